/** The mistakes in a pattern, each as a message. Each test is put so that a yes does not depend on a type parameter. */
import type { Names } from './bindings.js'
import type { Box, IsUnion, Primitive } from './basics.js'
import type { IsKeyless, Objects } from './fields.js'
import type { Narrow } from './narrow.js'
import type { Focused, Named, OfKind, Parent } from './patterns.js'
import type { FieldAt, Leaf, Positions } from './positions.js'
import type { HasKnownKeys, IsOpaque, Space } from './space.js'
import type { Arrays, Tuple } from './tuples.js'

/** Nothing is assignable to it, and the compiler prints its message. */
export interface Mistake<Message> {
  readonly _mistake: Message
}

/** `Refuse<never>` takes anything, and `Refuse<'why'>` nothing. */
export type Refuse<Messages> = [Messages] extends [never] ? unknown : Mistake<Messages>

/** `Check<{ a: 1 }, { b: 1 }>` is `Mistake<'the input has no key b'>`. `P` is `unknown` while it is being inferred. */
export type Check<A, P> = unknown extends P ? unknown : Refuse<Mistakes<A, P> | NameMistakes<P>>

type Mistakes<A, P> = [P] extends [Primitive]
  ? LiteralMistakes<A, P>
  : IsOpaque<P> extends true
    ? never
    : MistakesOfOne<A, P>

type MistakesOfOne<A, P> = P extends Primitive
  ? never
  : P extends OfKind<string>
    ? NodeMistakes<A, P>
    : P extends Stranger
      ? Advice<P>
      : P extends (value: never) => unknown
        ? PredicateMistakes<A, P>
        : P extends Tuple
          ? ArrayMistakes<A, P>
          : HasKnownKeys<P> extends true
            ? ObjectMistakes<Objects<A>, P>
            : never

type MistakesAt<Position> = Position extends [infer A, infer P] ? Mistakes<A, P> : never

/** `Shown<'a'>` is `'"a"'`. */
type Shown<P> = P extends string ? `"${P}"` : P extends Exclude<Primitive, symbol> ? `${P}` : 'this symbol'

type LiteralMistakes<A, P> =
  Box<P> extends Box<A> ? never : [Narrow<A, Space<P>>] extends [never] ? `the input is never ${Shown<P>}` : never

/** What is easily taken for a pattern. */
type Stranger = Decodes | Previews | RegExp | Date | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>

interface Decodes {
  readonly decode: (input: never) => unknown
}

interface Previews {
  readonly getOption: (source: never) => unknown
}

type Advice<P> = P extends Decodes
  ? 'a codec is not a pattern: write X.fromCodec(codec)()'
  : P extends Previews
    ? 'an extractor must be called, and an optic wrapped: write X.fromPrism(prism)()'
    : P extends RegExp
      ? 'a RegExp is not a pattern: write X.regex(re)()'
      : 'a class instance is not a pattern: write P.equals(eq, value)'

type PredicateMistakes<A, P> =
  Box<P> extends Box<(value: A) => boolean>
    ? never
    : P extends (value: never) => boolean
      ? 'a predicate does not take every value that its position holds'
      : 'a function in a pattern must return a boolean: was a call forgotten?'

type NodeMistakes<A, P> = P extends Parent
  ? P extends Parent<'rest'>
    ? 'P.rest belongs directly in an array pattern'
    : (P extends Focused ? SourceMistakes<A, P> : never) | MistakesAt<Positions<A, P>>
  : never

/** An extractor never sees null or undefined. */
type SourceMistakes<A, P extends Focused> =
  Box<P['_reads']> extends Box<(source: P extends OfKind<'extract'> ? A & {} : A) => void>
    ? never
    : 'an extractor or view reads another type than its position holds'

type ArrayMistakes<A, Items extends Tuple> =
  Box<true> extends Box<HasLength<Arrays<A>, Items>>
    ? MistakesAt<Positions<OfLength<Arrays<A>, Items>, Items>>
    : 'the input is never an array of this length'

/** `Outline<[1, Rest<P>]>` is the space of all arrays that are not empty. */
type Outline<Items> = Space<{
  [I in keyof Items]: Items[I] extends Parent<'rest'> ? { _pattern: 'rest'; _parts: [OfKind<'any'>] } : OfKind<'any'>
}>

type HasLength<A, Items> = A extends unknown ? ([Narrow<A, Outline<Items>>] extends [never] ? never : true) : never

/** The members that are long enough, and whose tags agree with the pattern's. */
type OfLength<A, Items> = Preferring<A extends unknown ? (true extends HasLength<A, Items> ? A : never) : never, Items>

type ObjectMistakes<A, P> =
  Box<true> extends Box<A extends unknown ? true : never>
    ? FieldMistakes<Preferring<A, P>, P>
    : 'the input is never an object'

/**
 * The members whose fields agree with the pattern's literals, so that its other keys are checked against the right
 * ones. If none agrees it is all of them, and the literal at fault is found there.
 */
type Preferring<A, P> = [LiteralKeys<P>] extends [never]
  ? A
  : Box<true> extends Box<Agreement<A, P>>
    ? Agreeing<A, P>
    : A

type LiteralKeys<P> = P extends Tuple ? never : { [K in keyof P]: [P[K]] extends [Primitive] ? K : never }[keyof P]

type Agreement<A, P> = A extends unknown
  ? [Disagreements<A, P, LiteralKeys<P>>] extends [never]
    ? true
    : never
  : never

type Agreeing<A, P> = A extends unknown ? (true extends Agreement<A, P> ? A : never) : never

type Disagreements<A, P, K> = K extends keyof P ? LiteralMistakes<FieldAt<A, K, P[K]>, P[K]> : never

type KeysOf<A> = A extends unknown ? (IsKeyless<A> extends true ? PropertyKey : keyof A) : never

type FieldMistakes<A, P> = {
  [K in keyof P]: Box<K> extends Box<KeysOf<A>>
    ? Mistakes<FieldAt<A, K, P[K]>, P[K]>
    : `the input has no key ${Shown<K>}`
}[keyof P]

/** Mistakes that have nothing to do with the input. */
type NameMistakes<P> = [Names<P>] extends [never]
  ? never
  : (IsUnion<P> extends true ? UnequalNames<Names<P>, P> : never) | NameMistakesOfOne<P>

type NameMistakesOfOne<P> = P extends Leaf
  ? never
  : P extends Parent
    ? NodeNameMistakes<P> | NameMistakesIn<P['_parts'], P extends Parent<'or'> ? false : true>
    : NameMistakesIn<P, true>

type NodeNameMistakes<P extends Parent> = P extends Named
  ? string extends P['_name']
    ? 'a name must be one string literal'
    : IsUnion<P['_name']> extends true
      ? 'a name must be one string literal'
      : BoundTwice<P['_name'] & Names<P['_parts']>>
  : P extends Parent<'or'>
    ? UnequalNames<Names<P>, P['_parts'][number]>
    : P extends Parent<'not' | 'lazy'>
      ? `${Shown<Names<P>>} is bound under P.${P['_pattern']}`
      : never

/** The mistakes within each part, and, where the parts all match together, the names that two of them bind. */
type NameMistakesIn<Parts, Together, K = KeysOfParts<Parts>, All = K> = K extends keyof Parts
  ? | NameMistakes<Parts[K]>
    | (Together extends true ? BoundTwice<Names<Parts[K]> & NamesAt<Parts, Exclude<All, K>>> : never)
  : never

type KeysOfParts<Parts> = Parts extends Tuple ? Extract<keyof Parts, `${number}`> : keyof Parts

type NamesAt<Parts, K> = K extends keyof Parts ? Names<Parts[K]> : never

type BoundTwice<Name> = Name extends string ? `${Shown<Name>} is bound twice` : never

type UnequalNames<All, Alternative> = Alternative extends unknown
  ? `only some alternatives bind ${Shown<Exclude<All, Names<Alternative>>>}`
  : never
