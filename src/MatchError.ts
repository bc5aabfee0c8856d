/**
 * The error of a match that has no case for its input.
 *
 * @since 0.1.0
 */
import { typeName } from './internal/base/arguments.js'

/**
 * Thrown where a match must give a result and no case applies. Inputs may hold secrets, so the message names only the
 * type of the input, unless it is given another `description`. `M.exhaustive` gives it the literal or the tag. The input
 * itself is in `value`, which loggers do not list.
 *
 * @example
 * import { MatchError } from 'unapply-ts/MatchError'
 *
 * const error = new MatchError('hunter2')
 *
 * assert.strictEqual(error.message, 'No case matches a value of type string')
 * assert.strictEqual(error.value, 'hunter2')
 *
 * @category model
 * @since 0.1.0
 */
export class MatchError extends Error {
  declare readonly name: 'MatchError'
  /** The input that no case matched. */
  declare readonly value: unknown

  constructor(value: unknown, description: string = `a value of type ${typeName(value)}`) {
    super(`No case matches ${description}`)
    Object.defineProperties(this, {
      name: { value: 'MatchError', writable: true, configurable: true },
      value: { value }
    })
  }
}
