/**
 * The built-in tests. Each is said as a function and as source, side by side, and the fuzzer holds the two together.
 */
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { probe } from '../compiler/clause.js'
import { isNode, type PatternNode } from '../compiler/node.js'
import { type Test, OBJECT, type Operator, passesTest } from '../compiler/operator.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { maker, node, NONE } from './nodes.js'

type Testing = RuntimeMeaning & Operator

const lowerTest: RuntimeMeaning['lower'] = (test: PatternNode<Testing>, draft, at) =>
  void draft.shapes.push(probe('test', at, test))

const testFits: RuntimeMeaning['fits'] = (test: PatternNode<Testing>, value) => passesTest(test, value)

const operator = <A = never>(
  op: string,
  holds: (value: unknown, first: A, second: A) => boolean,
  source: Operator['source']
): Testing => ({ op, holds: holds as Operator['holds'], source, lower: lowerTest, fits: testFits })

export const isTest = (pattern: unknown): pattern is PatternNode & Test => isNode(pattern) && 'holds' in pattern.meaning

/**
 * `P.string` and its like. The caller writes the `typeof`, since V8 is fast only where it sees the name of the type.
 */
export const ofType = (type: string, holds: (value: unknown) => boolean): never =>
  node(
    `P.${type}`,
    operator(type, holds, (value) => `typeof ${value} === "${type}"`),
    NONE
  )

export const STRING: PatternNode = /*#__PURE__*/ ofType('string', (value) => typeof value === 'string')

/** Only ever a probe, which makes a position be read. */
export const ANYTHING: Operator = { op: 'anything', holds: () => true, source: () => 'true' }

export const DEFINED: Testing = /*#__PURE__*/ operator(
  'defined',
  (value) => value !== undefined && value !== null,
  (value) => `${value} !== undefined && ${value} !== null`
)

export const INTEGER: Testing = /*#__PURE__*/ operator(
  'integer',
  (value) => Number.isInteger(value),
  (value) => `Number.isInteger(${value})`
)

export const FINITE: Testing = /*#__PURE__*/ operator(
  'finite',
  (value) => Number.isFinite(value),
  (value) => `Number.isFinite(${value})`
)

export const INSTANCE_OF: Testing = /*#__PURE__*/ operator<abstract new () => unknown>(
  'instanceOf',
  (value, constructor) => isObject(value) && value instanceof constructor,
  (value, constructor) => `${OBJECT.meaning.source(value)} && ${value} instanceof ${constructor}`
)

/** Of an object. Its argument has the keys that are allowed. */
export const NO_OTHER_KEY: Testing = /*#__PURE__*/ operator<object>(
  'noOtherKey',
  (value, allowed) => !Array.isArray(value) && Object.keys(value as object).every((key) => Object.hasOwn(allowed, key)),
  (value, allowed) => `!Array.isArray(${value}) && Object.keys(${value}).every((key) => Object.hasOwn(${allowed}, key))`
)

export const SIZED: Testing = /*#__PURE__*/ operator(
  'sized',
  (value) => typeof value === 'string' || Array.isArray(value),
  (value) => `typeof ${value} === "string" || Array.isArray(${value})`
)

/** A test that is too long to write as source, so the source calls it. `op` names what passes. */
export const calling = (op: string, test: (value: unknown) => boolean): Test => ({
  meaning: { op, holds: test, source: (value, callee) => `${callee}(${value})` },
  args: [test]
})

/** Of the length of an array. */
export const AT_LEAST: Testing = /*#__PURE__*/ operator<number>(
  'atLeast',
  (length, count) => (length as number) >= count,
  (length, count) => `${length} >= ${count}`
)

export const checkOperand = (kind: string, type: string, operand: unknown): unknown =>
  typeof operand === type ? operand : mistake(`${kind} takes a ${type} to compare with`)

interface Comparable {
  readonly string: string
  readonly number: number
}

/** Makes a test of strings or of numbers, with as many arguments of the same type as `holds` takes after the value. */
export const comparison = <Type extends keyof Comparable>(
  kind: string,
  type: Type,
  holds: (value: Comparable[Type], first: Comparable[Type], second: Comparable[Type]) => boolean,
  source: Operator['source']
): ((first: Comparable[Type], second?: Comparable[Type]) => never) => {
  const meaning = operator<Comparable[Type]>(
    kind.slice('P.'.length),
    (value, first, second) => typeof value === type && holds(value as Comparable[Type], first, second),
    (value, first, second) => `typeof ${value} === "${type}" && ${source(value, first, second)}`
  )
  return maker(kind, (first: unknown, second?: unknown) => {
    const args = holds.length > 2 ? [first, second] : [first]
    for (const operand of args) checkOperand(kind, type, operand)
    return node(kind, meaning, NONE, args)
  })
}
