/**
 * The cases of a match may give Tries of different types, which make a union that the compiler does not infer through.
 */
import type { Right } from 'fp-ts/Either'
import type { Task } from 'fp-ts/Task'

/** `SuccessOf<Try<1> | Try<2>>` is `1 | 2`, and so is `SuccessOf<TaskTry<1> | TaskTry<2>>`. */
export type SuccessOf<T> = T extends Right<infer A> ? A : T extends Task<infer Outcome> ? SuccessOf<Outcome> : never
