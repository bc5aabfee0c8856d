/** The types of `M.tags`, `M.tagsOn` and `M.literals`. */
import type { IsFinite, Printed, Shown } from './basics.js'
import type { Subject, ValueWithin } from './bounds.js'
import type { Refuse } from './checks.js'
import type { Has, IsKeyless } from './fields.js'
import type { Guarded, IfUnreachable, Value } from './cases.js'
import type { Concrete, Until } from './inference.js'
import type { Test } from './patterns.js'
import type { AnyMatch, Expected, Input } from './match.js'
import type { LeftSoFar, WithCases } from './steps.js'

type Tag = string | number | boolean | symbol

/** The key of `M.literals`, for which the input is its own tag. */
export type Itself = undefined

/** `TagsOf<Option<1>, '_tag'>` is `'None' | 'Some'`, and `TagsOf<1 | null, Itself>` is `1`. `any` may have any tag. */
type TagsOf<A, Key> = unknown extends A ? Tag : Key extends PropertyKey ? TagsUnder<A, Key> : TagsAmong<A>

/** `TagsUnder<{ a: 1 } | { b: 2 }, 'a'>` is `1`. */
type TagsUnder<A, Key> = A extends object ? (Key extends keyof A ? A[Key] & Tag : never) : never

/** `TagsAmong<1 | null>` is `1`, and `TagsAmong<{}>` is `Tag`. */
type TagsAmong<A> = A extends Tag ? A : Extract<Tag, A>

/** `NameOf<true>` is `'true'`. */
type NameOf<T> = T extends symbol ? T : Printed<T>

/** `TagNamed<1 | 2, '1'>` is `1`, and `TagNamed<string, 'a'>` is `'a'`. */
type TagNamed<T, Name> = T extends unknown
  ? NameOf<T> extends Name
    ? T
    : IsFinite<T> extends true
      ? never
      : Name extends NameOf<T>
        ? Parsed<T, Name>
        : never
  : never

/** `Parsed<number, '1'>` is `1`. */
type Parsed<T, Name> = T extends number ? (Name extends `${infer N extends number}` ? N & T : T) : Name & T

/** `TagPattern<'_tag', 'A' | 'B'>` matches the members with either tag. */
type TagPattern<Key, T> = Key extends PropertyKey ? { readonly [_ in Key]: Test<T, true> } : Test<T, true>

/** `ByName<Option<1>, '_tag'>` is `{ None: None; Some: Some<1> }`. */
type ByName<A, Key> = { [Member in A as NameOf<TagsOf<Member, Key>>]: Member }

/** Whether `ByName` holds every member that may have a tag. `IsIndexed<{ a: string }, 'a'>` is `false`. */
type IsIndexed<A, Key> = [IsFinite<NameOf<TagsOf<A, Key>>>, A extends object ? IsKeyless<A> : false] extends [
  true,
  false
]
  ? true
  : false

/**
 * The members that may have the tag `Name`. One index serves all names, where a search for each would take quadratic
 * time. `Candidates<Option<1>, '_tag', 'Some'>` is `Some<1>`.
 */
type Candidates<A, Key, Name> =
  IsIndexed<A, Key> extends true
    ? ByName<A, Key> extends Record<Name & PropertyKey, infer Member>
      ? Member
      : never
    : A

/** `EntryPattern<{ a: 1 | 2 }, 'a', '1'>` matches `{ a: 1 }`. */
type EntryPattern<A, Key, Name> = TagPattern<Key, TagNamed<TagsOf<Candidates<A, Key, Name>, Key>, Name>>

/** Where the tags of `M` come from. A type parameter with no bound has none to offer. */
type TagSource<M extends AnyMatch, Bound> = unknown extends Bound ? Concrete<Input<M>, Bound> : Subject<Input<M>, Bound>

/** What the handler for the tag `Name` is given. */
type TagValue<M extends AnyMatch, Key, Name, Bound, P = EntryPattern<TagSource<M, Bound>, Key, Name>> = [
  Bound
] extends [never]
  ? Value<Candidates<Input<M>, Key, Name>, Candidates<M['_missing'], Key, Name>, P>
  : ValueWithin<Input<M>, Bound, M['_cases'], P>

/**
 * The names that a table is typed by. A type such as `string` lists no names, so the `Written` ones stand for it, and
 * each handler gets its own literal. `HandlerNames<string, 'a'>` is `'a'`.
 */
type HandlerNames<Names, Written> = IsFinite<Names> extends true ? Names : Listed<Names> | Written

/** The names that an editor can offer. ``Listed<'a' | `${number}`>`` is `'a'`. */
type Listed<Name> = Name extends unknown ? (IsFinite<Name> extends true ? Name : never) : never

/**
 * The handlers that `M` can take for the discriminant `Key`. It is an `object`, so that a misspelt tag is left for
 * `CheckHandlers` to report. A step infers the `Written` keys from a mapped type of its own, before the handlers are
 * typed. That type has no alias, which errors would show.
 */
export type Handlers<M extends AnyMatch, Key, Bound, Written> = object & {
  readonly [Name in HandlerNames<NameOf<TagsOf<TagSource<M, Bound>, Key>>, Written> & PropertyKey]?: (
    value: Until<M, TagValue<M, Key, NameOf<Name>, Bound>>
  ) => Expected<M, unknown>
}

/** Refuses a handler for a tag that the input does not have. */
export type CheckHandlers<M extends AnyMatch, Key, H, Bound> = Refuse<
  NoSuchTag<Key, Shown<Exclude<NameOf<keyof H>, NameOf<TagsOf<TagSource<M, Bound>, Key>>>>>
>

/** `NoSuchTag<Itself, '1'>` is `'the input is never 1'`. */
type NoSuchTag<Key, Name extends string> = Key extends PropertyKey
  ? `the input has no tag ${Name} under ${Shown<Key>}`
  : `the input is never ${Name}`

/** `SureNames<{ a: F; b?: F }>` is `'a'`. */
type SureNames<H, K = keyof H> = K extends keyof H
  ? [H, IsFinite<K>] extends [Has<K>, true]
    ? undefined extends H[K]
      ? never
      : NameOf<K>
    : never
  : never

/** `ResultOf<() => 1>` is `1`. */
type ResultOf<Handler> = Handler extends (value: never) => infer B ? B : never

/** The tags that a table finds under a name, even outside its input. `TagsPrintedAs<'1'>` is `'1' | 1`. */
type TagsPrintedAs<Name> = Name extends `${infer T extends number | boolean}`
  ? Name | (`${T}` extends Name ? T : never)
  : Name

/** One case for the `Sure` names, and one that covers nothing for those whose handler may be absent. */
type TableCases<Tags, Key, Sure, Unsure> = [
  ...([Sure] extends [never] ? [] : [TagPattern<Key, TagNamed<Tags, Sure> | TagsPrintedAs<Sure>>]),
  ...([Unsure] extends [never] ? [] : [Guarded<TagPattern<Key, TagNamed<Tags, Unsure> | TagsPrintedAs<Unsure>>>])
]

/** `M` after the handlers `H`. */
export type WithTags<M extends AnyMatch, Key, H, Bound> = WithCases<
  M,
  TableCases<TagsOf<TagSource<M, Bound>, Key>, Key, SureNames<H>, Exclude<NameOf<keyof H>, SureNames<H>>>,
  ResultOf<H[keyof H]>,
  Bound,
  UnreachableTags<TagSource<M, Bound>, LeftSoFar<M, Bound>, Key, NameOf<keyof H>>
>

/** The pattern of each tag among `Name` that earlier cases have used up. */
type UnreachableTags<A, Left, Key, Name> = Name extends unknown
  ? IfUnreachable<Candidates<A, Key, Name>, Candidates<Left, Key, Name>, EntryPattern<A, Key, Name>>
  : never
