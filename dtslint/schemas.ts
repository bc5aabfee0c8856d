// Extractors from Standard Schemas.
import { type } from 'arktype'
import { pipe } from 'fp-ts/function'
import * as D from 'io-ts/Decoder'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as v from 'valibot'
import { z } from 'zod'
import { exactly, type Shape, zero } from './support.js'

const length = (text: string): number => text.length

const Zod = X.fromSchema(z.object({ size: z.string().transform(length), port: z.number().default(80) }))
const Valibot = X.fromSchema(
  v.object({ size: v.pipe(v.string(), v.transform(length)), port: v.optional(v.number(), 80) })
)
const Ark = X.fromSchema(type({ size: type('string').pipe(length), port: 'number = 80' }))

// The focus is the output, and the source is anything.
type Server = X.Extractor<unknown, { size: number; port: number }>

exactly<Server>()(Zod)
exactly<Server>()(Valibot)
exactly<Server>()(Ark)
exactly<X.Extractor<unknown, 'a' | 'b' | undefined>>()(pipe(X.fromSchema(z.enum(['a', 'b']).optional())))
exactly<X.Extractor<unknown, string | null>>()(pipe(X.fromSchema(v.nullable(v.string()))))

// A schema need not declare `types`.
declare const validate: (value: unknown) => { value: Date } | { issues: Array<{ message: string }> }

exactly<X.Extractor<unknown, Date>>()(pipe(X.fromSchema({ '~standard': { version: 1, vendor: 'own', validate } })))

pipe(
  M.on<{ body: unknown; shape: Shape; text: string | null }>(),
  M.when({ body: Zod({ size: P.bind('size') }) }, ({ size }) => exactly<number>()(size)),
  M.when({ shape: Valibot({ port: P.bind('port') }) }, ({ port }) => exactly<number>()(port)),
  M.when({ text: Ark({ size: (size) => exactly<number>()(size) === 0 }) }, zero)
)

// @ts-expect-error a schema covers nothing
pipe(M.on<string>(), M.when(X.fromSchema(z.string())(), zero), M.exhaustive)
// @ts-expect-error the pattern is for the output, where the size is a number
pipe(M.on<unknown>(), M.when(Zod({ size: 'abc' }), zero))
// @ts-expect-error it is one-way
Zod.reverseGet({ size: 1, port: 1 })
// @ts-expect-error a decoder is no schema
X.fromSchema(D.string)
// @ts-expect-error nor is a maker of schemas
X.fromSchema(z.string)
