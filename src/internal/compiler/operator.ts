/** Built-in tests as data. Each is taken to be total and to have no effect, and as a shape it fails on `undefined`. */
import { isObject } from '../base/objects.js'

/** One test, said twice: as a function, and as source for a variable and the source of the arguments. */
export interface Operator {
  readonly op: string
  holds(value: unknown, first: unknown, second: unknown): boolean
  source(value: string, ...args: ReadonlyArray<string>): string
}

/** An operator with its arguments. The node of a built-in test is one. */
export interface Test {
  readonly meaning: Operator
  readonly args: ReadonlyArray<unknown>
}

export const passesTest = ({ meaning, args }: Test, value: unknown): boolean => meaning.holds(value, args[0], args[1])

export const sameTest = (a: Test, b: Test): boolean =>
  a.meaning.op === b.meaning.op && a.args.every((argument, index) => argument === b.args[index])

export const OBJECT: Test = {
  meaning: {
    op: 'object',
    holds: isObject,
    source: (value) => `(typeof ${value} === "object" ? ${value} !== null : typeof ${value} === "function")`
  },
  args: []
}

export const ARRAY: Test = {
  meaning: { op: 'array', holds: (value) => Array.isArray(value), source: (value) => `Array.isArray(${value})` },
  args: []
}
