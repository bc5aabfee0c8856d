/** Why a message was not sent, or not taken. */

/**
 * The box had no room, and no waiting `take` took the message.
 *
 * @category errors
 * @since 0.1.0
 */
export interface Full {
  readonly _tag: 'Full'
}

/**
 * The box is closed: it accepts nothing more, and holds nothing that the `take` is defined at.
 *
 * @category errors
 * @since 0.1.0
 */
export interface Closed {
  readonly _tag: 'Closed'
}

/**
 * No message that the `take` is defined at came in time.
 *
 * @category errors
 * @since 0.1.0
 */
export interface Timeout {
  readonly _tag: 'Timeout'
}

/**
 * A pattern, guard or handler of the `take` threw `error`. The message was not taken.
 *
 * @category errors
 * @since 0.1.0
 */
export interface Failed {
  readonly _tag: 'Failed'
  readonly error: unknown
}
