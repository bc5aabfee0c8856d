import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

export const Half = X.unapply((n: number) => (n % 2 === 0 ? O.some(n / 2) : O.none))
export const Digits = X.regex(/\d+/)

export const halved = Half(P.bind('half'))
export const digits = Digits([P.bind('group')])
export const nonEmpty = [P.bind('head'), P.rest(P.bind('tail'))] as const
export const someText = P.some(P.bind('text', P.string))
export const assorted = {
  a: P.or(P.nullish, P.not(P.defined), P.instanceOf(Date)),
  b: P.optional(P.and(P.number, (n) => n > 0)),
  c: P.left()
}
export const rare = {
  a: P.view((text: string) => text.length, P.between(1, 9)),
  b: P.template`/users/${P.bind('id')}`,
  c: P.record(P.string, P.every(P.length(1))),
  d: P.lazy(() => P.exact({ size: P.integer }))
}

export const Sized = X.fromPattern<{ size: number }>()({ size: P.bind('size') })
export const sized = Sized({ size: 1 })

export const taking = <A>(pattern: P.Pattern<A>) =>
  pipe(
    M.on<A>(),
    M.when(pattern, () => 1),
    M.otherwise(() => 0)
  )
export const startingWith = (pattern: P.Pattern<boolean>) =>
  pipe(
    M.on<boolean>(),
    M.when(pattern, () => 1)
  )
export const takingNumbers = (pattern: P.Pattern<number>) => ({ size: P.not(pattern) })
export const returning = (): P.Pattern<{ size: number }> => ({ size: P.or(1, 2) })
export const wrapping = <const Q>(q: Q) => P.some(q)
export const naming = <const Q>(q: Q) => P.bind('it', P.or(q, null))

export const lists = pipe(
  M.on<O.Option<ReadonlyArray<number>>>(),
  M.when(P.some([Half(P.bind('half'))]), ({ half }) => half),
  M.when(P.some([P.bind('head'), P.rest()]), ({ head }) => head),
  M.whenSome(P.some([]), () => O.none)
)

export const isNamed = M.is({ name: P.string })
export const isLong = M.is(P.and(P.string, (text) => text.length > 9))
export const radiusOf = M.extract({ radius: P.bind('radius') })
export const headOf = M.extractOption([P.bind('head'), P.rest()])
export const extracted = radiusOf({ radius: 1 })
export const longOnes = ['a', 1].filter(isLong)
