/**
 * Matches as data, in the notation of `data/matches.json`, and the user code that they may name. A kind of pattern has
 * one entry in each of `build.ts`, `reference.ts` and `problems.ts`.
 */
import * as O from 'fp-ts/Option'
import { spy } from './calls.js'
import { meddle } from './watched.js'

/** A kind and its operands, such as `['bind', 'x', ['any']]`. */
export type Syntax = readonly [kind: string, ...operands: Array<any>]

/** A predicate's name, and the name of the binding that it tests. Without the latter it tests the input. */
export type Condition = readonly [predicate: string, binding?: string]

export interface CaseSyntax {
  readonly pattern: Syntax
  readonly guard?: Condition
  /** Makes the case a `whenSome`, whose handler declines unless this holds. */
  readonly accepts?: Condition
  /** Makes the case a step of `M.tagsOn(key)`, or of `M.literals`, with one handler. `pattern` says what that means. */
  readonly tag?: readonly [key: PropertyKey | undefined, name: PropertyKey]
  /** Puts the case behind a stage that passes on its result unchanged. */
  readonly stage?: 'map' | 'andThen'
}

const isEven = (value) => typeof value === 'number' && value % 2 === 0

const tests = {
  isEven,
  isText: (value) => typeof value === 'string',
  isNotNull: (value) => value !== null && value !== undefined,
  isTruthy: (value) => value,
  always: () => true,
  never: () => false,
  frozen: (value) => value !== 1,
  throwsOnFour: (value) => {
    if (value === 4) throw new Error('four')
    return true
  }
}

const spies = (functions) =>
  Object.fromEntries(Object.keys(functions).map((name) => [name, spy(name, functions[name])]))

export const predicates = {
  ...spies(tests),
  // Freezing makes its prototype as fixed as that of a class.
  frozen: Object.freeze(function frozen(value) {
    return spy('frozen', tests.frozen)(value)
  })
}

/** For `P.instanceOf`. */
export class Thing {}

export const extractors = spies({
  half: (value) => (isEven(value) ? O.some(value / 2) : O.none),
  toInt: (value) => (typeof value === 'string' && /^\d+$/.test(value) ? O.some(Number(value)) : O.none),
  words: (value) => (typeof value === 'string' ? O.some(value.split(' ')) : O.none),
  size: (value) => (Array.isArray(value) ? O.some(value.length) : O.none),
  boxed: (value) => O.some(value._tag === 'Some' ? value.value : value)
})

export const views = spies({
  same: (value) => value,
  wrapped: (value) => [value],
  sort: (value) => typeof value
})

export const sameValue = { equals: spy('equals', Object.is) }

const holds = ([predicate, binding]: Condition, args: ReadonlyArray<any>) =>
  tests[predicate](binding === undefined ? args.at(-1) : args[0][binding])

/** The guard and the handler of the case at `index`. The handler's result says which case won, and with what. */
export const callbacksOf = ({ guard, accepts }: CaseSyntax, index: number) => ({
  guard: guard && spy(`guard ${index}`, (...args) => holds(guard, args)),
  handler: spy(`handler ${index}`, (...args) => {
    const result = { case: index, bindings: args.length === 2 ? args[0] : {} }
    if (accepts === undefined) return result
    if (holds(accepts, args)) return O.some(result)
    meddle()
    return O.none
  })
})

/** Keeps symbol keys, which `Object.entries` drops. */
export const mapFields = (fields: object, f: (field: any) => unknown) =>
  Object.fromEntries(Reflect.ownKeys(fields).map((key) => [key, f(fields[key])]))
