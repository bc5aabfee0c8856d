// Views and isos cannot miss, and so cover what their patterns do.
import { pipe } from 'fp-ts/function'
import type * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly, zero } from './support.js'

type Pair = [boolean, string]
declare const Swapped: X.Irrefutable<Pair, [string, boolean]>
declare const Flag: X.Irrefutable<Pair, boolean>
declare const Partial: X.TwoWay<Pair, [string, boolean]>
declare const Sign: X.Irrefutable<number, '+' | '-' | 0>

const year = (date: Date) => date.getFullYear()
const isPast = (date: Date) => year(date) < 2000
const isMonday = (date: Date) => date.getDay() === 1

pipe(
  M.on<Date>(),
  M.when(P.view(year, P.bind('year')), ({ year }) => year),
  M.exhaustive
)
pipe(M.on<{ at: Date }>(), M.when({ at: P.view(isPast, P.boolean) }, zero), M.exhaustive)
pipe(M.on<Pair>(), M.when(Swapped(), zero), M.exhaustive)
pipe(
  M.on<Pair>(),
  M.when(Swapped([P.bind('text'), P._]), ({ text }) => exactly<string>()(text)),
  M.exhaustive
)
pipe(
  M.on<Pair | null>(),
  M.when(Swapped(), zero),
  M.otherwise((rest) => exactly<null>()(rest))
)

// The cases of one iso cover between them, at any position, and no handler sees how that is tracked.
const trues = pipe(M.on<Pair>(), M.when(Swapped([P._, true]), zero))
pipe(
  trues,
  M.when(Swapped([P._, false]), (pair) => exactly<Pair>()(pair)),
  M.exhaustive
)
pipe(M.on<number>(), M.when(Sign('+'), zero), M.when(P.or(Sign('-'), Sign(0)), zero), M.exhaustive)
pipe(
  M.on<{ n: number | null }>(),
  M.when({ n: Sign(P.string) }, zero),
  M.when({ n: null }, zero),
  M.when({ n: Sign(0) }, zero),
  M.exhaustive
)

const incomplete = {
  view: pipe(M.on<Date>(), M.when(P.view(year, 2000), zero)),
  // Two functions of one type cannot be told apart.
  views: pipe(M.on<Date>(), M.when(P.view(isPast, true), zero), M.when(P.view(isMonday, false), zero)),
  isos: pipe(trues, M.when(Flag(false), zero)),
  twice: pipe(trues, M.when(Swapped([P._, true]), zero)),
  guarded: pipe(
    trues,
    M.when(Swapped([P._, false]), () => true, zero)
  ),
  partial: pipe(M.on<Pair>(), M.when(Partial(), zero)),
  nullable: pipe(M.on<Pair | null>(), M.when(Swapped([P._, true]), zero), M.when(Swapped([P._, false]), zero)),
  fields: pipe(M.on<{ a: Pair; b: Pair }>(), M.when({ a: Flag(true) }, zero), M.when({ b: Flag(false) }, zero))
}
// @ts-expect-error
pipe(incomplete.view, M.exhaustive)
// @ts-expect-error
pipe(incomplete.views, M.exhaustive)
// @ts-expect-error
pipe(incomplete.isos, M.exhaustive)
// @ts-expect-error
pipe(incomplete.twice, M.exhaustive)
// @ts-expect-error
pipe(incomplete.guarded, M.exhaustive)
// @ts-expect-error
pipe(incomplete.partial, M.exhaustive)
// @ts-expect-error
pipe(incomplete.nullable, M.exhaustive)
// @ts-expect-error
pipe(incomplete.fields, M.exhaustive)

export const generic = <A>(Boxed: X.Irrefutable<Array<A>, { items: Array<A> }>): ((items: Array<A>) => Array<A>) =>
  pipe(
    M.on<Array<A>>(),
    M.when(Boxed({ items: P.bind('items') }), ({ items }) => items),
    M.exhaustive
  )
