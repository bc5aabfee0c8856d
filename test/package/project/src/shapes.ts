import * as P from 'unapply-ts/Pattern'
import { M, pipe } from './prelude.ts'
import { SQUARE } from './tags.ts'

// The types take up lines that the output does not have.
export type Shape =
  | { readonly _tag: 'Circle'; readonly radius: number }
  | { readonly _tag: 'Square'; readonly side: number }
  | { readonly _tag: 'Blob'; readonly name: string }

export const area = (shape: Shape, scale: number): number =>
  pipe(
    M.value(shape),
    M.when({ _tag: 'Circle', radius: P.bind('r') }, ({ r }) => 3 * r * r * scale),
    M.when({ _tag: SQUARE, side: P.bind('side') }, ({ side }) => side * side * scale),
    M.when({ _tag: 'Blob' }, (): number => {
      throw new Error('A blob has no area') // the handler throws
    }),
    M.exhaustive // no case matches
  )

export const describe: (items: ReadonlyArray<number>) => string = pipe(
  M.on<ReadonlyArray<number>>(),
  M.when([], () => 'empty'),
  M.when([P.bind('head'), P._], ({ head }) => `starts with ${head}`),
  M.otherwise(() => 'other')
)
