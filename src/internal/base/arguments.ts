/** Refuses the arguments that JavaScript, a cast or an `any` lets past the types. */

/** Throws for a mistake of the programmer. The message should say what to write instead. */
export const mistake = (message: string): never => {
  throw new TypeError(message)
}

export const typeName = (value: unknown): string => (value === null ? 'null' : typeof value)

/** Gives `f` back if it is a function. `role` starts the message, as in "A handler". */
export const checkFunction = <F>(role: string, f: F): F =>
  typeof f === 'function' ? f : mistake(`${role} must be a function, not ${typeName(f)}`)

/** `rule` says what is allowed, as the start of a sentence. */
export const checkNumber = (rule: string, n: unknown, isAllowed: (n: number) => boolean): void => {
  if (typeof n !== 'number') mistake(`${rule}, not ${typeName(n)}`)
  else if (!isAllowed(n)) throw new RangeError(`${rule}, not ${n}`)
}
