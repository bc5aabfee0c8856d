/** Why cases miss. It runs their clauses as a cold match does, and notes the probe at which each one stops. */
import { type Clause, type Probe, probesOf } from '../compiler/clause.js'
import { isNode, type PatternNode } from '../compiler/node.js'
import { normalise } from '../compiler/normalise.js'
import type { Position } from '../compiler/position.js'
import { type Body, casesFor } from '../runtime/body.js'
import { type Bindings, type Case, conclude, MISS, miss, setBinding } from '../runtime/case.js'
import { type Frame, frameOf, read } from '../runtime/frame.js'
import { testerOf } from '../runtime/link.js'
import { staged, type Strategy } from '../runtime/stages.js'
import { expectedOf, matching } from './expected.js'
import type { Inside } from './extractor.js'
import { force } from './lazy.js'
import { show } from './show.js'

type Keys = ReadonlyArray<PropertyKey>

interface Failure {
  readonly path: Keys
  readonly expected: string
}

/**
 * Why one case did not apply.
 *
 * @category model
 * @since 0.2.0
 */
export interface Explanation {
  /** The pattern of the case, as `P.show` gives it. */
  readonly pattern: string
  /** The keys and indices from the input down to the first failure. For a guard it is empty. */
  readonly path: ReadonlyArray<PropertyKey>
  /** What was wanted there, in words. */
  readonly expected: string
}

/** An element of a slice goes by its index in the whole array. Each cast is of an operand, by its sort of position. */
const keysTo = (at: Position, frame: Frame): Keys => {
  if (at.parent === undefined) return []
  const above = keysTo(at.parent, frame)
  if (at.derivation && at.derivation.kind !== 'fromEnd') return above
  // The first key below the view of a case class is that of its Option.
  if (at.parent.derivation?.kind === 'answer') return above
  let key = at.operand as PropertyKey
  if (at.derivation?.kind === 'fromEnd') key = (read(at.parent, frame) as Keys).length - (key as number)
  for (
    let parent: Position | undefined = at.parent;
    parent?.derivation?.kind === 'slice' && typeof key === 'number';
    parent = parent.parent
  )
    key += parent.operand as number
  return [...above, key]
}

/** Of a composition, only the first part may be one. */
const isCaseClass = (origin: unknown): boolean => {
  const focus = isNode(origin) ? (origin.args[1] as Inside | undefined)?.focus : undefined
  return focus?.tag !== undefined && focus.get === focus.root
}

/** The outermost view above a position whose answer has other keys than the input, with the probe that asked it. */
const viewAbove = (at: Position | undefined, probes: ReadonlyArray<Probe>, below?: Position): Probe | undefined => {
  if (at === undefined) return undefined
  const asked = probes.find((probe) => at.derivation?.kind === 'answer' && [probe.at, probe.at.parent].includes(at))
  const isSeenThrough = isCaseClass(asked?.origin) && below?.operand === 'value'
  return viewAbove(at.parent, probes, at) ?? (isSeenThrough ? undefined : asked)
}

/** The keys of other collections are the input's, and may be secrets. */
const isLookedInto = (origin: unknown): origin is PatternNode =>
  isNode(origin) && ['P.every', 'P.lazy'].includes(origin.kind)

/** Does what the node's own code does, but says where it stops. A test for an array comes before `P.every`. */
const failureWithin = (origin: PatternNode, whole: unknown, bindings: Bindings): Failure | undefined => {
  if (origin.kind === 'P.lazy') return failureOf(force(origin), frameOf(whole), {})
  const [item, rows] = [normalise(origin.parts[0]), [] as Array<Bindings>]
  for (const value of whole as Iterable<unknown>) {
    const failure = failureOf(item, frameOf(value), (rows[rows.length] = {}))
    if (failure) return { ...failure, path: [rows.length - 1, ...failure.path] }
  }
  for (const name of item.names)
    setBinding(
      bindings,
      name,
      rows.map((row) => row[name])
    )
  return undefined
}

const failureOf = (clause: Clause, frame: Frame, bindings: Bindings): Failure | undefined => {
  const probes = probesOf(clause)
  for (const probe of probes) {
    const origin = isLookedInto(probe.origin) ? probe.origin : undefined
    const within = origin && failureWithin(origin, read(probe.at, frame), bindings)
    if (origin ? !within : testerOf([probe])(frame.input, bindings, frame)) continue
    const view = viewAbove(probe.at, probes)
    if (view) return { path: keysTo(view.at, frame), expected: matching(view.origin) }
    if (within) return { ...within, path: [...keysTo(probe.at, frame), ...within.path] }
    const { at, expected } = expectedOf(probe, probes)
    return { path: keysTo(at, frame), expected }
  }
  return undefined
}

const tryCase = ({ pattern, clause, guard, handler, mayDecline }: Case, frame: Frame, misses: Array<Explanation>) => {
  const note = (failure: Failure): typeof MISS => (misses.push({ pattern: show(pattern), ...failure }), MISS)
  const bindings = clause.names.length > 0 ? {} : undefined
  const failure = failureOf(clause, frame, bindings ?? {})
  if (failure) return note(failure)
  const { input } = frame
  if (guard && !conclude({ guard: undefined, handler: guard, mayDecline: false }, bindings, input))
    return note({ path: [], expected: 'a value that passes the guard' })
  const outcome = conclude({ guard: undefined, handler, mayDecline }, bindings, input)
  frame.isAfterHandler = true
  return outcome === MISS ? note({ path: [], expected: 'a value for which the handler gives some' }) : outcome
}

export const explain = (body: Body, input: unknown): ReadonlyArray<Explanation> => {
  const misses: Array<Explanation> = []
  const explaining: Strategy = {
    ofBody: (inner, goal) => staged(inner.members(), goal, explaining),
    ofCases: (cases, goal) => ({
      run: (value, onMiss) => {
        const frame = frameOf(value)
        for (const next of casesFor(cases, goal)) {
          const outcome = tryCase(next, frame, misses)
          if (outcome !== MISS) return outcome
        }
        return onMiss(value)
      }
    })
  }
  explaining.ofBody(body, 'domain').run(input, miss)
  return misses
}
