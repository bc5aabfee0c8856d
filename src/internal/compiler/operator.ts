/**
 * Built-in tests as data, so that the tree can see that two of them are the same. A test must never throw or have an
 * effect. One that is used as a shape must also fail for `undefined`, since it stands in for the test that a key is
 * there.
 */
import { isObject } from '../base/objects.js'

/** A kind of test, written twice: to be run, and to be printed. The two must agree. */
export interface Operator {
  /** The name of the operator. Two with one name are taken to be the same. */
  readonly op: string
  holds(value: unknown, first: unknown, second: unknown): boolean
  /** Prints the test, given the variable with the value and an expression for each argument. */
  source(value: string, ...args: ReadonlyArray<string>): string
}

/** An operator with its arguments. A node such as `P.gt(0)` has these members, and so is its own test. */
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
