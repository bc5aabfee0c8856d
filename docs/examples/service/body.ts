/** From the bytes of a request to a value of a codec's type, or to the reason why there is none. */
import * as J from 'fp-ts/Json'
import type * as t from 'io-ts'
import { E, flow, pipe, RTE, TE } from './prelude.js'

export const MAX_BYTES = 16_384

export type Body = AsyncIterable<Uint8Array>

interface Fault {
  /** A path such as `authors.1`. It is empty for the body as a whole. */
  readonly field: string
  readonly expected: string
}

export type BodyError =
  | { readonly _tag: 'TooLarge'; readonly limit: number }
  | { readonly _tag: 'NotJson' }
  | { readonly _tag: 'BadFields'; readonly faults: ReadonlyArray<Fault> }

const notJson = (): BodyError => ({ _tag: 'NotJson' })

/** Bytes past the limit are read and dropped: to stop reading would close the socket before the client has its answer. */
const read = async (body: Body): Promise<E.Either<BodyError, Uint8Array>> => {
  const chunks: Array<Uint8Array> = []
  let size = 0
  for await (const chunk of body) {
    size += chunk.length
    if (size <= MAX_BYTES) chunks.push(chunk)
  }
  return size <= MAX_BYTES ? E.right(Buffer.concat(chunks)) : E.left({ _tag: 'TooLarge', limit: MAX_BYTES })
}

/** `TextDecoder` drops a byte-order mark, which `JSON.parse` would refuse. */
const toText = E.tryCatchK((bytes: Uint8Array) => new TextDecoder('utf-8', { fatal: true }).decode(bytes), notJson)

const toJson = flow(J.parse, E.mapLeft(notJson))

const faultOf = ({ context }: t.ValidationError): Fault => ({
  field: context
    .slice(1)
    .map(({ key }) => key)
    .join('.'),
  expected: context.at(-1)?.type.name ?? 'another value'
})

const badFields = (errors: t.Errors): BodyError => ({ _tag: 'BadFields', faults: errors.map(faultOf) })

export const decodeBody = <A>(codec: t.Decoder<unknown, A>, body: Body) =>
  pipe(
    // A body that breaks off is not JSON either.
    TE.tryCatch(() => read(body), notJson),
    TE.flatMapEither(flow(E.flatMap(toText), E.flatMap(toJson))),
    TE.flatMapEither((json) => pipe(codec.decode(json), E.mapLeft(badFields))),
    RTE.fromTaskEither
  )
