/**
 * The built-in tests. Each is written twice, side by side: as a function for the machine and for inline matches, and as
 * source for generated code. The fuzzer checks that the two agree.
 */
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { probe } from '../compiler/clause.js'
import { isNode, type PatternNode } from '../compiler/node.js'
import { OBJECT, type Operator, passesTest, type Test } from '../compiler/operator.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { maker, node, NONE } from './nodes.js'

/** The meaning of a node that is one test. */
type TestMeaning = RuntimeMeaning & Operator

const lowerTest: RuntimeMeaning['lower'] = (test: PatternNode<TestMeaning>, draft, at) =>
  void draft.shapes.push(probe('test', at, test))

const testFits: RuntimeMeaning['fits'] = (test: PatternNode<TestMeaning>, value) => passesTest(test, value)

const operator = <A = never>(
  op: string,
  holds: (value: unknown, first: A, second: A) => boolean,
  source: Operator['source']
): TestMeaning => ({ op, holds: holds as Operator['holds'], source, lower: lowerTest, fits: testFits })

export const isTest = (pattern: unknown): pattern is PatternNode & Test => isNode(pattern) && 'holds' in pattern.meaning

/** Makes `P.string` and the like. The caller writes `holds`, since V8 is fast only at a `typeof` against a literal. */
export const ofType = (type: string, holds: (value: unknown) => boolean): never =>
  node(
    `P.${type}`,
    operator(type, holds, (value) => `typeof ${value} === "${type}"`),
    NONE
  )

export const STRING: PatternNode = /*#__PURE__*/ ofType('string', (value) => typeof value === 'string')

/** Always passes. As an action, it makes a view be asked even if no other probe looks at the answer. */
export const ANYTHING: Operator = { op: 'anything', holds: () => true, source: () => 'true' }

export const DEFINED: TestMeaning = /*#__PURE__*/ operator(
  'defined',
  (value) => value !== undefined && value !== null,
  (value) => `${value} !== undefined && ${value} !== null`
)

export const INTEGER: TestMeaning = /*#__PURE__*/ operator(
  'integer',
  (value) => Number.isInteger(value),
  (value) => `Number.isInteger(${value})`
)

export const FINITE: TestMeaning = /*#__PURE__*/ operator(
  'finite',
  (value) => Number.isFinite(value),
  (value) => `Number.isFinite(${value})`
)

export const INSTANCE_OF: TestMeaning = /*#__PURE__*/ operator<abstract new () => unknown>(
  'instanceOf',
  (value, constructor) => isObject(value) && value instanceof constructor,
  (value, constructor) => `${OBJECT.meaning.source(value)} && ${value} instanceof ${constructor}`
)

/**
 * The test that `P.exact` adds, for a value that is known to be an object. Its argument has the keys that are allowed.
 */
export const NO_OTHER_KEY: TestMeaning = /*#__PURE__*/ operator<object>(
  'noOtherKey',
  (value, allowed) => !Array.isArray(value) && Object.keys(value as object).every((key) => Object.hasOwn(allowed, key)),
  (value, allowed) => `!Array.isArray(${value}) && Object.keys(${value}).every((key) => Object.hasOwn(${allowed}, key))`
)

/** Passes for what `P.length` can measure. */
export const SIZED: TestMeaning = /*#__PURE__*/ operator(
  'sized',
  (value) => typeof value === 'string' || Array.isArray(value),
  (value) => `typeof ${value} === "string" || Array.isArray(${value})`
)

/** A test whose source is a call of its function. `op` names what passes, as in "a Map". */
export const calling = (op: string, test: (value: unknown) => boolean): Test => ({
  meaning: { op, holds: test, source: (value, callee) => `${callee}(${value})` },
  args: [test]
})

/** A test for the length of an array with rests. */
export const AT_LEAST: TestMeaning = /*#__PURE__*/ operator<number>(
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

/**
 * The maker of a test such as `P.gt` or `P.startsWith`, which compares a value of `type` with one or two arguments of
 * that type. The number of parameters of `holds` says how many.
 */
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
