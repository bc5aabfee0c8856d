/**
 * Settings for the `is` of case classes: how deep to check, and whether to list the literals that it meets. They cannot
 * be arguments, since any codec may lie between two classes and `is` takes just the value. So they are kept in a
 * variable while a test runs. Tests are synchronous, and `runUnder` restores the variable whatever happens.
 */
import type { Stamper } from '../../base/stamp.js'

/** A value that a class accepted, and had not made. */
export type NestedLiteral = readonly [value: object, stamper: Stamper]

interface Check {
  /** How many more levels of case classes have their fields checked. Below those, the tag is enough. */
  levelsLeft: number
  /** If someone asked for them, the literals so far, each after those inside it. */
  readonly literals: Array<NestedLiteral> | undefined
}

let current: Check = { levelsLeft: Infinity, literals: undefined }

export const currentCheck = (): Check => current

const runUnder = (check: Check, test: (value: unknown) => boolean, value: unknown): boolean => {
  const outer = current
  current = check
  try {
    return test(value)
  } finally {
    current = outer
  }
}

/** Runs a test in which a case class checks its own fields, and only the tags of the case classes in them. */
export const testOneLevel = (test: (value: unknown) => boolean, value: unknown): boolean =>
  runUnder({ levelsLeft: 1, literals: undefined }, test, value)

/** The literals that case classes accept while the test runs, innermost first. Nothing, if the test fails. */
export const literalsIn = (
  test: (value: unknown) => boolean,
  value: unknown
): ReadonlyArray<NestedLiteral> | undefined => {
  const literals: Array<NestedLiteral> = []
  return runUnder({ levelsLeft: Infinity, literals }, test, value) ? literals : undefined
}
