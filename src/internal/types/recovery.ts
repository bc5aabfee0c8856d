/** The types that every `recover` shares. */
import type { LeftByAll } from './cases.js'
import type { PartialFunction } from './partialFunction.js'
import type { CheckServes } from './domains.js'

/**
 * The errors of `E` that a match with these cases may leave. `Unhandled<'a' | 'b', ['a']>` is `'b'`.
 *
 * @category model
 * @since 0.1.0
 */
export type Unhandled<E, Cases> = E extends unknown ? Within<LeftByAll<E, Cases>, E> : never

/** `Within<1, 1 | 2>` is `1`. It lets the type checker see an `E` in what is left of a type parameter `E`. */
type Within<Left, E> = Left extends E ? Left : E

/** A match lists its cases, and a `Slice` has a summary of them. */
interface Listing<out Cases> {
  readonly _cases?: Cases
  readonly _summary?: Cases
}

/** A partial function with the cases that its type lists. One that is no match has none that the type checker knows. */
export type Recovery<Domain, B, Cases> = PartialFunction<Domain, B> & Listing<Cases>

/**
 * The `Effect` itself, if a match on the `Domain` with these cases may be given its errors `E`. It stays in the type of
 * a stored `recover`. The last two parameters are for the type checker alone.
 *
 * @category model
 * @since 0.2.0
 */
export type Recoverable<Effect, E, Domain, Cases, Gate, WithinDomain = never> = [Gate] extends [unknown]
  ? NoInfer<CheckServes<E, Domain, Cases, Gate, WithinDomain>> & Effect
  : never
