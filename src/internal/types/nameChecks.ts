/** The mistakes in how a pattern binds names. They have nothing to do with the input. */
import type { IsFinite, IsUnion, Shown } from './basics.js'
import type { Names } from './bindings.js'
import type { Named, Parent } from './patterns.js'
import type { Childless } from './positions.js'
import type { HasKnownKeys } from './space.js'
import type { Tuple } from './tuples.js'

/** `NameMistakes<[Bind<'x', P>, Bind<'x', Q>]>` is `"'x' is bound twice"`. */
export type NameMistakes<P> = [Names<P>] extends [never]
  ? never
  : (true extends IsUnion<P> ? UnequalNames<Names<P>, P> : never) | NameMistakesOfOne<P>

/** `NameMistakesOfOne<Bind<'x', Bind<'x', Wildcard>>>` is `"'x' is bound twice"`. */
type NameMistakesOfOne<P> = P extends Childless
  ? never
  : P extends Parent
    ? NodeNameMistakes<P> | NameMistakesIn<P['_parts'], P extends Parent<'or'> ? false : true>
    : HasKnownParts<P> extends true
      ? NameMistakesIn<P, true>
      : true extends HasComputedKey<P>
        ? `${Shown<Names<P>>} is bound under a computed key, whose type must be one literal: else read the key in the handler`
        : `${Shown<Names<P>>} is bound by a part that may or may not be there: a stored pattern needs \`as const\``

/** The type checker types such a key as an index signature. `HasComputedKey<{ [key: string]: 1 }>` is `true`. */
type HasComputedKey<P> = P extends Tuple ? false : IsFinite<keyof P> extends true ? false : true

/** `HasKnownParts<[1]>` is `true`, and `HasKnownParts<1[]>` is `false`. */
type HasKnownParts<P> = P extends Tuple
  ? number extends P['length']
    ? false
    : P extends Required<P>
      ? true
      : false
  : HasKnownKeys<P>

/** `NodeNameMistakes<Not<Bind<'x', Wildcard>>>` is `"'x' is bound under P.not"`. */
type NodeNameMistakes<P extends Parent> = P extends Named
  ? string extends P['_name']
    ? 'a name must be one string literal'
    : true extends IsUnion<P['_name']>
      ? 'a name must be one string literal'
      : BoundTwice<P['_name'] & Names<P['_parts']>>
  : P extends Parent<'or'>
    ? UnequalNames<Names<P>, P['_parts'][number]>
    : P extends Parent<'not' | 'lazy'>
      ? `${Shown<Names<P>>} is bound under P.${P['_pattern']}`
      : never

/**
 * The mistakes within each part, and, where the parts all match together, the names that two of them bind.
 * `NameMistakesIn<[Bind<'x', Wildcard>, Bind<'x', Wildcard>], false>` is `never`.
 */
type NameMistakesIn<Parts, Together, K = KeysOfParts<Parts>, All = K> = K extends keyof Parts
  ? | NameMistakes<Parts[K]>
    | (Together extends true ? BoundTwice<Names<Parts[K]> & NamesAt<Parts, Exclude<All, K>>> : never)
  : never

/** `KeysOfParts<[1, 2]>` is `'0' | '1'`. */
type KeysOfParts<Parts> = Parts extends Tuple ? Extract<keyof Parts, `${number}`> : keyof Parts

/** `NamesAt<[1, Bind<'x', Wildcard>], '1'>` is `'x'`. */
type NamesAt<Parts, K> = K extends keyof Parts ? Names<Parts[K]> : never

type BoundTwice<Name> = Name extends string ? `${Shown<Name>} is bound twice` : never

/** `UnequalNames<'x', 1>` is `"only some alternatives bind 'x'"`. */
type UnequalNames<All, Alternative> = Alternative extends unknown
  ? `only some alternatives bind ${Shown<Exclude<All, Names<Alternative>>>}`
  : never
