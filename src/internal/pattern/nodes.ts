/** Makers of pattern nodes. */
import { custom } from './logic.js'
import { mistake } from '../base/arguments.js'
import { BRAND, maker, type Node, type Prepare, type Test } from '../compiler/node.js'

/** The way out to the public pattern types, whose fields exist for the compiler alone. */
export const seal = (node: Node): never => node as never

/** A built-in test. It counts as a shape, so it must be total and run no user code. */
export const test = (holds: Test): never => seal({ brand: BRAND, kind: 'test', test: holds })

export const allOf = (...patterns: ReadonlyArray<unknown>): never => seal({ brand: BRAND, kind: 'and', patterns })

/** A pattern that brings its own matching code, which sees only values that pass the test. */
export const collection = (holds: Test, prepare: Prepare): never => allOf(test(holds), custom(prepare))

interface Types {
  readonly string: string
  readonly number: number
}

/** Makes a test of strings or of numbers, whose arguments are of the same type. */
export const comparison = <Type extends keyof Types>(
  name: string,
  type: Type,
  holds: (value: Types[Type], first: Types[Type], second: Types[Type]) => boolean,
  arity = 1
): ((first: Types[Type], second?: Types[Type]) => never) =>
  maker(name, (first: Types[Type], second?: Types[Type]) => {
    const given = [first, second].slice(0, arity)
    if (given.some((argument) => typeof argument !== type)) mistake(`${name} takes a ${type} to compare with`)
    // The `typeof` tests are what make the casts hold.
    return test((value) => typeof value === type && holds(value as Types[Type], first, second!))
  })
