// What would compile and never do what was meant, each beside its twin that is right.
import { type } from 'arktype'
import { pipe } from 'fp-ts/function'
import * as G from 'io-ts/Guard'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as v from 'valibot'
import { z } from 'zod'
import { exactly, type Shape, type Square, zero } from './support.js'

const anything = M.on<unknown>()

pipe(anything, M.when(G.string.is, zero), M.when({ is: G.string.is }, zero))
// @ts-expect-error
pipe(anything, M.when(G.string, zero))
// @ts-expect-error
pipe(anything, M.when({ user: P.some(G.struct({ id: G.number })) }, zero))
// @ts-expect-error
M.is(G.string)
// @ts-expect-error
pipe(anything, M.when(type('string'), zero))
// @ts-expect-error
pipe(anything, M.when([z.string()], zero))
// @ts-expect-error
pipe(anything, M.when(v.string(), zero))

// A pattern that is made alone serves many inputs, so only a near miss of a key is a mistake.
declare const [shape, square, error]: [Shape, Square, Error]
M.is({ radius: 1 })(shape)
M.is({ radius: 1 })(square)
M.is({ code: 'ENOENT' })(error)
// @ts-expect-error a letter too few
M.is({ radus: 1 })(shape)
// @ts-expect-error a letter too many
M.is({ _tag: 'Circle', radiuss: 1 })(shape)
// @ts-expect-error a wrong letter
M.extract({ raduus: P.bind('r') })(shape)
// @ts-expect-error two letters swapped
M.extractOption([{ raidus: P.bind('r') }])([shape])
// @ts-expect-error the wrong case
M.is({ inner: { SIDE: 1 } })({ inner: square })
// @ts-expect-error
M.is({ tag: 'Circle' })(shape)

// A number and its digits are one key.
pipe(
  M.on<{ '200': 'a' | 'b'; 404?: string }>(),
  M.when({ '404': P.bind('text', P.string) }, ({ text }) => exactly<string>()(text)),
  M.when({ 200: 'a' }, zero),
  M.when({ 200: P.bind('b') }, ({ b }) => exactly<'b'>()(b)),
  M.exhaustive
)
