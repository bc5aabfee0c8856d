/** One step of an algebraic simplifier: rules with bindings and alternatives. */
import * as Effect from 'effect/Match'
import { pipe } from 'fp-ts/function'
import { match as tsMatch } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, pick, seeded } from './random.js'

type Expr =
  | { readonly _tag: 'Num'; readonly n: number }
  | { readonly _tag: 'Var'; readonly name: string }
  | { readonly _tag: 'Neg'; readonly e: Expr }
  | { readonly _tag: 'Add'; readonly l: Expr; readonly r: Expr }
  | { readonly _tag: 'Mul'; readonly l: Expr; readonly r: Expr }

const num = (n: number): Expr => ({ _tag: 'Num', n })
const ZERO = num(0)

const inputs = (): ReadonlyArray<Expr> => {
  const random = seeded(6)
  const expr = (depth: number): Expr => {
    const _tag = pick(random, depth === 0 ? (['Num', 'Var'] as const) : (['Num', 'Var', 'Neg', 'Add', 'Mul'] as const))
    if (_tag === 'Num') return num(random(3))
    if (_tag === 'Var') return { _tag, name: 'x' }
    return _tag === 'Neg' ? { _tag, e: expr(depth - 1) } : { _tag, l: expr(depth - 1), r: expr(depth - 1) }
  }
  return Array.from({ length: INPUT_COUNT }, () => expr(2))
}

const handWritten = (expr: Expr): Expr => {
  switch (expr._tag) {
    case 'Add': {
      const { l, r } = expr
      if (r._tag === 'Num' && r.n === 0) return l
      if (l._tag === 'Num' && l.n === 0) return r
      return l._tag === 'Num' && r._tag === 'Num' ? num(l.n + r.n) : expr
    }
    case 'Mul': {
      const { l, r } = expr
      if (r._tag === 'Num' && r.n === 1) return l
      if (l._tag === 'Num' && l.n === 1) return r
      if ((r._tag === 'Num' && r.n === 0) || (l._tag === 'Num' && l.n === 0)) return ZERO
      return l._tag === 'Num' && r._tag === 'Num' ? num(l.n * r.n) : expr
    }
    case 'Neg':
      return expr.e._tag === 'Neg' ? expr.e.e : expr.e._tag === 'Num' ? num(0 - expr.e.n) : expr
    default:
      return expr
  }
}

const zero = { _tag: 'Num', n: 0 } as const
const one = { _tag: 'Num', n: 1 } as const
/** The peers have their own, since the plugin cannot tell that they leave a pattern unchanged. */
const peers = { zero: { _tag: 'Num', n: 0 }, one: { _tag: 'Num', n: 1 } } as const
const [x, a, b] = [P.bind('x'), P.bind('a'), P.bind('b')]

const build = () =>
  pipe(
    M.on<Expr>(),
    M.when(P.or({ _tag: 'Add', l: x, r: zero }, { _tag: 'Add', l: zero, r: x }), ({ x }) => x),
    M.when(P.or({ _tag: 'Mul', l: x, r: one }, { _tag: 'Mul', l: one, r: x }), ({ x }) => x),
    M.when(P.or({ _tag: 'Mul', r: zero }, { _tag: 'Mul', l: zero }), () => ZERO),
    M.when({ _tag: 'Add', l: { _tag: 'Num', n: a }, r: { _tag: 'Num', n: b } }, ({ a, b }) => num(a + b)),
    M.when({ _tag: 'Mul', l: { _tag: 'Num', n: a }, r: { _tag: 'Num', n: b } }, ({ a, b }) => num(a * b)),
    M.when({ _tag: 'Neg', e: { _tag: 'Neg', e: x } }, ({ x }) => x),
    M.when({ _tag: 'Neg', e: { _tag: 'Num', n: a } }, ({ a }) => num(0 - a)),
    M.otherwise((expr): Expr => expr)
  )

export const rewrite: Workload<Expr, Expr> = {
  name: 'rewrite rules',
  inputs,
  // pattycake cannot compile a named pattern, or a handler that destructures.
  precompiled: ['inline, compiled', 'stored, compiled'],
  contenders: {
    'hand-written': () => handWritten,
    reusable: build,
    jitless: build,
    inline: () => (expr) =>
      pipe(
        M.value(expr),
        M.when(P.or({ _tag: 'Add', l: x, r: zero }, { _tag: 'Add', l: zero, r: x }), ({ x }) => x),
        M.when(P.or({ _tag: 'Mul', l: x, r: one }, { _tag: 'Mul', l: one, r: x }), ({ x }) => x),
        M.when(P.or({ _tag: 'Mul', r: zero }, { _tag: 'Mul', l: zero }), () => ZERO),
        M.when({ _tag: 'Add', l: { _tag: 'Num', n: a }, r: { _tag: 'Num', n: b } }, ({ a, b }) => num(a + b)),
        M.when({ _tag: 'Mul', l: { _tag: 'Num', n: a }, r: { _tag: 'Num', n: b } }, ({ a, b }) => num(a * b)),
        M.when({ _tag: 'Neg', e: { _tag: 'Neg', e: x } }, ({ x }) => x),
        M.when({ _tag: 'Neg', e: { _tag: 'Num', n: a } }, ({ a }) => num(0 - a)),
        M.otherwise(() => expr)
      ),
    'ts-pattern': () => (expr) =>
      tsMatch(expr)
        .with({ _tag: 'Add', r: peers.zero }, ({ l }) => l)
        .with({ _tag: 'Add', l: peers.zero }, ({ r }) => r)
        .with({ _tag: 'Mul', r: peers.one }, ({ l }) => l)
        .with({ _tag: 'Mul', l: peers.one }, ({ r }) => r)
        .with({ _tag: 'Mul', r: peers.zero }, { _tag: 'Mul', l: peers.zero }, () => ZERO)
        .with({ _tag: 'Add', l: { _tag: 'Num' }, r: { _tag: 'Num' } }, ({ l, r }) => num(l.n + r.n))
        .with({ _tag: 'Mul', l: { _tag: 'Num' }, r: { _tag: 'Num' } }, ({ l, r }) => num(l.n * r.n))
        .with({ _tag: 'Neg', e: { _tag: 'Neg' } }, ({ e }) => e.e)
        .with({ _tag: 'Neg', e: { _tag: 'Num' } }, ({ e }) => num(0 - e.n))
        .otherwise(() => expr),
    effect: () =>
      Effect.type<Expr>().pipe(
        Effect.when({ _tag: 'Add', r: peers.zero }, ({ l }): Expr => l),
        Effect.when({ _tag: 'Add', l: peers.zero }, ({ r }): Expr => r),
        Effect.when({ _tag: 'Mul', r: peers.one }, ({ l }): Expr => l),
        Effect.when({ _tag: 'Mul', l: peers.one }, ({ r }): Expr => r),
        Effect.whenOr({ _tag: 'Mul', r: peers.zero }, { _tag: 'Mul', l: peers.zero }, () => ZERO),
        Effect.when({ _tag: 'Add', l: { _tag: 'Num' }, r: { _tag: 'Num' } }, ({ l, r }) => num(l.n + r.n)),
        Effect.when({ _tag: 'Mul', l: { _tag: 'Num' }, r: { _tag: 'Num' } }, ({ l, r }) => num(l.n * r.n)),
        Effect.when({ _tag: 'Neg', e: { _tag: 'Neg' } }, ({ e }): Expr => e.e),
        Effect.when({ _tag: 'Neg', e: { _tag: 'Num' } }, ({ e }) => num(0 - e.n)),
        Effect.orElse((expr): Expr => expr)
      )
  }
}

/** One input for each rule, and two that no rule takes. */
const cycle = (): ReadonlyArray<Expr> => {
  const variable: Expr = { _tag: 'Var', name: 'x' }
  return [
    { _tag: 'Add', l: variable, r: num(0) },
    { _tag: 'Mul', l: num(1), r: variable },
    { _tag: 'Mul', l: variable, r: num(0) },
    { _tag: 'Add', l: num(1), r: num(2) },
    { _tag: 'Mul', l: num(2), r: num(2) },
    { _tag: 'Neg', e: { _tag: 'Neg', e: variable } },
    { _tag: 'Neg', e: num(2) },
    { _tag: 'Add', l: variable, r: num(2) },
    variable
  ]
}

/** The processor learns a short cycle, so no mispredicted branch hides what the match adds. */
export const predictable: Workload<Expr, Expr> = {
  name: 'predictable inputs',
  inputs: () => {
    const exprs = cycle()
    return Array.from({ length: INPUT_COUNT }, (_, index) => exprs[index % exprs.length]!)
  },
  contenders: { 'hand-written': () => handWritten, reusable: build }
}

/** The same expression, but with another object layout. */
const reshaped = (expr: unknown, extra: string): unknown =>
  typeof expr === 'object' && expr !== null
    ? Object.fromEntries([[extra, 0], ...Object.entries(expr).map(([key, field]) => [key, reshaped(field, extra)])])
    : expr

const NEIGHBOURS = 8

/** Matches of one structure must not share what V8 learns about their inputs. */
export const afterNeighbours: Workload<Expr, Expr> = {
  name: 'after eight others',
  inputs,
  contenders: {
    'hand-written': () => handWritten,
    reusable: () => {
      for (let index = 0; index < NEIGHBOURS; index++) {
        const neighbour = build()
        const others = inputs().map((expr) => reshaped(expr, `extra${index}`) as Expr)
        for (let pass = 0; pass < 20; pass++) others.forEach((expr) => neighbour(expr))
      }
      return build()
    }
  }
}
