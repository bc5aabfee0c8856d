// M.reachable on open types, where a case takes nothing off what is missing.
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { zero } from './support.js'

const reply = pipe(
  M.on<{ status: number; body: string }>(),
  M.when({ status: 404 }, zero),
  M.when({ status: 500 }, zero)
)
declare const status: number

const dead = {
  same: pipe(reply, M.when({ status: 404 }, zero)),
  narrower: pipe(reply, M.when({ status: 404, body: P.bind('body') }, zero)),
  alternatives: pipe(reply, M.when({ status: P.or(500, 404) }, zero)),
  guarded: pipe(
    reply,
    M.when({ status: 404 }, () => true, zero)
  ),
  beforeOthers: pipe(reply, M.when({ status: 404 }, zero), M.when(P._, zero)),
  joined: pipe(reply, M.orElse(reply)),
  afterTable: pipe(M.on<string>(), M.literals({ a: zero, b: zero }), M.when('b', zero)),
  ofUnknown: pipe(M.on<unknown>(), M.when([1, P._], zero), M.when([1, 2], zero))
}
// @ts-expect-error
pipe(dead.same, M.reachable)
// @ts-expect-error
pipe(dead.narrower, M.reachable)
// @ts-expect-error
pipe(dead.alternatives, M.reachable)
// @ts-expect-error
pipe(dead.guarded, M.reachable)
// @ts-expect-error
pipe(dead.beforeOthers, M.reachable)
// @ts-expect-error
pipe(dead.joined, M.reachable)
// @ts-expect-error
pipe(dead.afterTable, M.reachable)
// @ts-expect-error
pipe(dead.ofUnknown, M.reachable)

pipe(reply, M.when({ status: P.or(404, 410) }, zero), M.when({ status }, zero), M.when({ status }, zero), M.reachable)
pipe(
  M.on<number>(),
  M.when(1, () => true, zero),
  M.when(1, zero),
  M.reachable
)
pipe(M.on<[number, number]>(), M.when([1, 2], zero), M.when([1, P._], zero), M.reachable)
