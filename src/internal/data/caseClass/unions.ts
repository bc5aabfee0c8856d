/**
 * Makes a `t.union` of case-class codecs report as a tagged union of io-ts does. The union joins the errors of all its
 * members, so a member with the wrong tag gives none. Showing io-ts the tags would be shorter, but `t.union` then runs
 * each `t.recursion` among its members at once, before the class that it names is defined.
 */
import * as t from 'io-ts'
import { isComposite } from './kinds.js'
import { isOptionalProp } from './optional.js'

/** What io-ts's combinators leave on a codec. */
interface Codec {
  readonly name: string
  readonly _tag?: string
  readonly type?: Codec
  readonly types?: ReadonlyArray<Codec>
  readonly props?: { readonly _tag?: { readonly is: (tag: unknown) => boolean } }
}

const WRAPPERS: ReadonlyArray<unknown> = ['RecursiveType', 'ReadonlyType', 'RefinementType', 'ExactType']

const unwrap = (codec: Codec): Codec =>
  (WRAPPERS.includes(codec._tag) || isOptionalProp(codec)) && codec.type ? unwrap(codec.type) : codec

const membersOf = (codec: Codec): ReadonlyArray<Codec> | undefined =>
  codec._tag === 'UnionType' ? codec.types : undefined

/** The tags that each of our codecs decodes, and each union that has been asked about. */
const claims = /*#__PURE__*/ new WeakMap<Codec, ReadonlySet<unknown>>()

export const claimTags = (codec: Codec, tags: Iterable<unknown>): ReadonlySet<unknown> => {
  const claimed = new Set(tags)
  claims.set(codec, claimed)
  return claimed
}

const tagsOf = (codec: Codec): ReadonlySet<unknown> =>
  claims.get(codec) ?? claimTags(codec, membersOf(codec)?.flatMap((member) => [...tagsOf(unwrap(member))]) ?? [])

/** Whether a plain struct of io-ts in the codec takes the tag, and so will report what else is wrong. */
const hasStructFor = (tag: unknown, codec: Codec): boolean => {
  const parts = codec._tag === 'IntersectionType' ? codec.types : membersOf(codec)
  return parts?.some((part) => hasStructFor(tag, unwrap(part))) ?? codec.props?._tag?.is(tag) ?? false
}

/** The part of a context that leads to the outermost of the unions that are trying its last codec. */
const upToUnion = (context: t.Context): t.Context | undefined => {
  const above = context.slice(0, -1)
  const parent = above.at(-1)
  return parent && membersOf(unwrap(parent.type)) && (upToUnion(above) ?? above)
}

/** The error for an input with none of the tags. Of an object it reports the tag alone, since a field may be a secret. */
export const unknownTag = (tags: Iterable<unknown>, input: unknown, context: t.Context): t.ValidationError => {
  if (!isComposite(input)) return { value: input, context }
  const tag: unknown = Reflect.get(input, '_tag')
  const known = t.keyof(Object.fromEntries(Array.from(tags, (one) => [String(one), null])))
  return { value: tag, context: t.appendContext(context, '_tag', known, tag) }
}

/**
 * What a codec reports of an input with none of its tags: no error if another member reports, and one if it speaks for
 * the union, whose errors are thus never empty. Outside a union it is `undefined`, and the codec reports as usual.
 */
export const errorsInUnion = (firstTag: unknown, input: unknown, context: t.Context): t.Errors | undefined => {
  const path = upToUnion(context)
  const union = path?.at(-1)
  if (!path || !union) return undefined
  const tags = tagsOf(unwrap(union.type))
  if (!tags.has(firstTag)) return undefined
  // If no member has the tag, the first of ours says so for all.
  const [first] = tags
  if (firstTag !== first) return []
  const isTaken = t.UnknownRecord.is(input) && (tags.has(input._tag) || hasStructFor(input._tag, unwrap(union.type)))
  return isTaken ? [] : [unknownTag(tags, input, path)]
}
