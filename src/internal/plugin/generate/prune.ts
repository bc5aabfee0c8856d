/** Takes out of a clause the tests that compiled code can do without. */
import { type Probe, probe } from '../../compiler/clause.js'
import { INPUT, type Position, samePosition } from '../../compiler/position.js'
import { fieldVariableAt, type Subject } from './scope.js'

const isTest = (one: Probe, op: string): boolean => one.kind === 'test' && one.operand.meaning.op === op

/** Whether a probe is sure to pass for a subject that is written as `[a, b]` or `{ a, b }`. */
const isSettledBy = (subject: Subject, one: Probe): boolean => {
  const { fields } = subject
  if (fields === undefined) return false
  if (one.at === INPUT) return isTest(one, 'object') || (fields.isArray && isTest(one, 'array'))
  if (fieldVariableAt({ subject }, one.at) === undefined) return false
  const isLength = fields.isArray && one.at.operand === 'length'
  return one.kind === 'present' || (isLength && one.kind === 'literal' && one.operand.includes(fields.variables.size))
}

/** `x === 'a' || x === 'b'` as one probe, which the tree can switch on. */
const mergeLiterals = (one: Probe): Probe => {
  if (one.kind !== 'or') return one
  const literals = one.operand.flatMap(({ shapes: [only, other], actions }) => {
    return only?.kind === 'literal' && other === undefined && actions.length === 0 ? [only] : []
  })
  const at = literals[0]?.at
  const canMerge = literals.length === one.operand.length && literals.every((literal) => samePosition(literal.at, at))
  const values = literals.flatMap(({ operand }) => operand)
  return at && canMerge ? probe('literal', at, values) : one
}

/** Whether a probe passes only for a value other than `undefined`. */
export const needsValue = (one: Probe): boolean =>
  one.kind === 'literal' ? !one.operand.includes(undefined) : one.kind === 'test' && !isTest(one, 'anything')

const PRIMITIVES: ReadonlyArray<object> = /*#__PURE__*/ ['', 0, true, 0n, Symbol.iterator].map((value) => Object(value))

/** `'abc'[0]` and `'abc'.length` have values. So has the name of a method, also of one that only newer engines know. */
const mayBeKeyOfPrimitive = (key: string): boolean =>
  /^(\d+$|(is|to)[A-Z])/.test(key) || PRIMITIVES.some((one) => key in one)

/** `x?.tag === 'a'` fails for every `x` that is no object, so it needs no test for one before it. */
const impliesObject = (at: Position, next: Probe | undefined): boolean => {
  if (next === undefined || !needsValue(next)) return false
  for (let below = next.at; below.parent && !below.derivation; below = below.parent)
    if (samePosition(below.parent, at)) return !mayBeKeyOfPrimitive(String(below.operand))
  return false
}

export const pruned = (subject: Subject, probes: ReadonlyArray<Probe>): ReadonlyArray<Probe> => {
  const kept: Array<Probe> = []
  // It goes backwards, since a test for an object is implied by what is left after it.
  for (const one of probes.toReversed()) {
    const isImplied = isTest(one, 'object') && impliesObject(one.at, kept.at(-1))
    if (!isImplied && !isSettledBy(subject, one)) kept.push(mergeLiterals(one))
  }
  return kept.reverse()
}
