/** One error for two, where the code that ran after a failure has failed too. */

/**
 * The result has the name and the fields of the `SuppressedError` that `using` throws, a class that Node 20 lacks. The
 * fields are enumerable, so that a log shows both errors. An error that was merely thrown again is given back as it is.
 */
export const suppressing = (message: string, error: unknown, suppressed: unknown): unknown =>
  Object.is(error, suppressed)
    ? error
    : Object.assign(new Error(message), { name: 'SuppressedError', error, suppressed })
