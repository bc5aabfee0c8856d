import * as M from 'unapply-ts/Match'

export { pipe } from 'fp-ts/lib/function.js'
export { M }
