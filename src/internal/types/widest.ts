/** The type of a match's result, as the type checker gives one to a conditional expression. */
import type { Plain } from './fields.js'
import type { Concrete, Until } from './inference.js'

/**
 * The results without those that another takes in. `Widest<never[] | string[], 0>` is `string[]`. The type checker
 * drops them by itself when it has two candidates for one `infer`.
 */
export type Widest<Results, Gate> =
  Until<Gate, Candidates<Results, never>> extends Candidates<infer Kept, infer Kept>
    ? Kept | Concrete<WithOwnKeys<Results, KeySet<Concrete<Kept, Gate>>>, Gate>
    : Results

interface Candidates<First, Second> {
  readonly first: First
  readonly second: Second
}

/**
 * A conditional expression keeps an object literal that has more keys. `WithOwnKeys<{ a: 1 }, KeySet<{}>>` is
 * `{ a: 1 }`.
 */
type WithOwnKeys<Results, Known> = Results extends Plain ? (KeySet<Results> extends Known ? never : Results) : never

/** Two of these are related only if their keys are the same. `KeySet<{ a: 1 }>` is `(key: 'a') => 'a'`. */
type KeySet<A> = A extends object ? (key: keyof A) => keyof A : never
