export { pipe } from 'fp-ts/function'
export * as M from 'unapply-ts/Match'
export * as P from 'unapply-ts/Pattern'
