import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { Id } from './extractors.js'
import type { Visit } from './model.js'

export const extractor = ({ path }: Visit): number =>
  pipe(
    M.value(path),
    M.when(['posts'], () => 0),
    M.when(['posts', Id(P.bind('id'))], ({ id }) => id),
    M.otherwise(() => -1)
  )
