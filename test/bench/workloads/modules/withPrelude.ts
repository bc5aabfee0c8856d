import type { Visit } from './model.js'
import { M, P, pipe } from './prelude.js'

export const reexported = ({ post }: Visit): number =>
  pipe(
    M.value(post),
    M.when({ status: 0, words: P.bind('words') }, ({ words }) => words),
    M.when({ status: 1, isLocked: false }, ({ words }) => -words),
    M.otherwise(() => 0)
  )
