/**
 * `PF.explain`: why the cases of a match miss an input. It runs each clause one probe at a time, and turns the first
 * probe that fails into a path and a few words (`expected.ts`).
 */
import { type Clause, type Probe, probesOf } from '../compiler/clause.js'
import { isNode, type PatternNode } from '../compiler/node.js'
import { normalise } from '../compiler/normalise.js'
import type { Position } from '../compiler/position.js'
import { type Body, casesFor } from '../runtime/body.js'
import { type Bindings, type Callback, type Case, conclude, MISS, miss, setBinding } from '../runtime/case.js'
import { type Frame, frameOf, read } from '../runtime/frame.js'
import { testerOf } from '../runtime/link.js'
import { staged, type Strategy } from '../runtime/stages.js'
import { expectedOf, matching } from './expected.js'
import type { Inside } from './extractor.js'
import { force } from './lazy.js'
import { show } from './show.js'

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

type Failure = Omit<Explanation, 'pattern'>

// -------------------------------------------------------------------------------------
// from a position to a path in the user's data
// -------------------------------------------------------------------------------------

/** Where a slice starts in the array that it was cut from, through any slices between. It is 0 for all else. */
const offsetOf = (at: Position): number =>
  at.derivation?.kind === 'slice' ? (at.operand as number) + offsetOf(at.parent!) : 0

/** The key that a position adds to the path of its parent, if any. The casts go by the sort of position. */
const keyOf = ({ parent, operand, derivation }: Position, frame: Frame): PropertyKey | undefined => {
  const isFromEnd = derivation?.kind === 'fromEnd'
  if (derivation && !isFromEnd) return undefined
  // The key right below the answer of a case class is the `value` of its Option, which the input does not have.
  if (parent!.derivation?.kind === 'answer') return undefined

  const key = isFromEnd
    ? (read(parent!, frame) as ReadonlyArray<unknown>).length - (operand as number)
    : (operand as PropertyKey)
  return typeof key === 'number' ? offsetOf(parent!) + key : key
}

const pathTo = (at: Position, frame: Frame): Failure['path'] => {
  if (at.parent === undefined) return []
  const above = pathTo(at.parent, frame)
  const key = keyOf(at, frame)
  return key === undefined ? above : [...above, key]
}

/** Whether a pattern is that of a case class by itself, and not of a composition that starts with one. */
const isCaseClass = (origin: unknown): boolean => {
  const focus = isNode(origin) ? (origin.args[1] as Inside | undefined)?.focus : undefined
  return focus?.tag !== undefined && focus.get === focus.root
}

/**
 * No path leads into the answer of a view or an extractor, so a failure in there is blamed on the outermost of them.
 * This finds the probe that asked it. A case class does not count, since its fields have the keys of the input.
 */
const outermostAsking = (failedAt: Position, probes: ReadonlyArray<Probe>): Probe | undefined => {
  let outermost: Probe | undefined
  let below: Position | undefined
  for (let at: Position | undefined = failedAt; at !== undefined; at = at.parent) {
    if (at.derivation?.kind === 'answer') {
      // A view is asked by a probe at its answer, and an extractor by one at the tag of its answer.
      const asking = probes.find((probe) => probe.at === at || probe.at.parent === at)
      const isInFieldsOfCaseClass = isCaseClass(asking?.origin) && below?.operand === 'value'
      if (asking && !isInFieldsOfCaseClass) outermost = asking
    }
    below = at
  }
  return outermost
}

// -------------------------------------------------------------------------------------
// finding the first failure
// -------------------------------------------------------------------------------------

/** Does what `P.every` does with an array, but says at which element it stops. */
const failureInElements = (
  every: PatternNode,
  elements: Iterable<unknown>,
  bindings: Bindings
): Failure | undefined => {
  const clause = normalise(every.parts[0])
  const rows: Array<Bindings> = []
  for (const element of elements) {
    const row: Bindings = {}
    const failure = failureOf(clause, frameOf(element), row)
    if (failure) return { ...failure, path: [rows.length, ...failure.path] }
    rows.push(row)
  }
  for (const name of clause.names) {
    const column = rows.map((row) => row[name])
    setBinding(bindings, name, column)
  }
  return undefined
}

/**
 * Whether a path goes on into a pattern that has its own code. It stops at a record or a Map, whose keys may be
 * secrets.
 */
const isLookedInto = (origin: unknown): origin is PatternNode =>
  isNode(origin) && (origin.kind === 'P.every' || origin.kind === 'P.lazy')

/** The cast holds because a test for an array comes before `P.every`. */
const failureWithin = (origin: PatternNode, value: unknown, bindings: Bindings): Failure | undefined =>
  origin.kind === 'P.lazy'
    ? failureOf(force(origin), frameOf(value), {})
    : failureInElements(origin, value as Iterable<unknown>, bindings)

/** Describes a probe that has failed. `within` is the failure inside it, if it was looked into. */
const blame = (failed: Probe, probes: ReadonlyArray<Probe>, frame: Frame, within?: Failure): Failure => {
  const asking = outermostAsking(failed.at, probes)
  if (asking) return { path: pathTo(asking.at, frame), expected: matching(asking.origin) }
  if (within) return { path: [...pathTo(failed.at, frame), ...within.path], expected: within.expected }
  const { at, expected } = expectedOf(failed, probes)
  return { path: pathTo(at, frame), expected }
}

const failureOf = (clause: Clause, frame: Frame, bindings: Bindings): Failure | undefined => {
  const probes = probesOf(clause)
  for (const probe of probes) {
    if (isLookedInto(probe.origin)) {
      const within = failureWithin(probe.origin, read(probe.at, frame), bindings)
      if (within) return blame(probe, probes, frame, within)
    } else {
      const passes = testerOf([probe])
      if (!passes(frame.input, bindings, frame)) return blame(probe, probes, frame)
    }
  }
  return undefined
}

// -------------------------------------------------------------------------------------
// running a match
// -------------------------------------------------------------------------------------

/** Gives the result of a case. If the case does not apply, it adds the reason to `misses` and gives `MISS`. */
const tryCase = (tried: Case, frame: Frame, misses: Array<Explanation>): unknown => {
  const missFor = (failure: Failure): typeof MISS => {
    misses.push({ pattern: show(tried.pattern), ...failure })
    return MISS
  }

  const bindings: Bindings = {}
  const failure = failureOf(tried.clause, frame, bindings)
  if (failure) return missFor(failure)

  // The guard and the handler are called apart, to tell which of them has refused.
  const hasNames = tried.clause.names.length > 0
  const call = (handler: Callback, mayDecline: boolean) =>
    conclude({ guard: undefined, handler, mayDecline }, hasNames ? bindings : undefined, frame.input)

  if (tried.guard && !call(tried.guard, false)) return missFor({ path: [], expected: 'a value that passes the guard' })
  const outcome = call(tried.handler, tried.mayDecline)
  frame.isAfterHandler = true
  return outcome === MISS ? missFor({ path: [], expected: 'a value for which the handler gives some' }) : outcome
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
