/**
 * What compiled code imports, as `unapply-ts/compiled`. Nobody writes these names by hand, but a library may have been
 * published with them in it, so they are as frozen as any other export.
 */
import type { Option } from 'fp-ts/Option'
import { type Clause, stepsOf } from '../compiler/clause.js'
import type { Position } from '../compiler/position.js'
import { type Focus, INSIDE, type Inside } from '../pattern/extractor.js'
import { type Body, bodyOf, EMPTY, single } from '../runtime/body.js'
import { type Inline, start } from '../runtime/inline.js'
import type { Ongoing } from '../runtime/ongoing.js'
import { lifted, toOption } from '../runtime/outcome.js'
import { nameOf } from '../runtime/tables.js'

export { none } from 'fp-ts/Option'
export { checkFunction } from '../base/arguments.js'
export { checkGetter } from '../pattern/extractor.js'
export { checkOperand } from '../pattern/tests.js'
export { bindingsOf, checkGuard } from '../runtime/steps.js'
export { start }

/** What compiled code needs of an extractor, or `undefined` for anything else. */
export const focusOf = (callee: { readonly [INSIDE]?: Inside } | undefined): Focus | undefined =>
  callee?.[INSIDE]?.focus

/** Whether a table's handler under the computed `key` is the one for `value`. */
export const isNamed = (value: unknown, key: unknown): boolean =>
  typeof value === typeof key && (typeof key === 'string' || Number.isInteger(key))
    ? value === key
    : nameOf(value) === (typeof key === 'symbol' ? key : String(key))

export const outcomeOf = (match: Inline): Option<unknown> => toOption(match.outcome)

/** A part of a stored match that the run time runs. */
interface Delegate<A> {
  readonly body: Body
  readonly run: (input: unknown) => A
}

export const storedPart = (step: (match: Ongoing) => Ongoing): Delegate<Option<unknown>> => {
  const body = bodyOf(step(EMPTY))
  return { body, run: lifted(body) }
}

// A probe runs the pattern of one case. It gives the arguments for the guard and the handler, or else `false`.

const asArguments = (...args: ReadonlyArray<unknown>) => args

export const storedProbe = (pattern: unknown): Delegate<unknown> & { readonly pattern: unknown } => {
  const body = single(pattern, asArguments)
  return { body, pattern, run: body.finish(() => false) }
}

export const inlineProbe = (pattern: unknown): { readonly run: (input: unknown) => unknown } => ({
  run: (input) =>
    start(input)
      .add(pattern, undefined, asArguments, false)
      .finish(() => false)
})

const functionsAt = (at: Position | undefined): ReadonlyArray<unknown> =>
  at?.derivation?.kind === 'answer'
    ? [at.operand]
    : at?.parent?.derivation?.kind === 'answer'
      ? [at.parent.operand]
      : []

const functionsIn = (clause: Clause): ReadonlyArray<unknown> =>
  stepsOf(clause).flatMap(({ kind, at, operand }) =>
    kind === 'or' || kind === 'not' ? operand.flatMap(functionsIn) : functionsAt(at)
  )

/**
 * Whether two parts of a stored match have an extractor or a case in common. `roots` are the extractors of its compiled
 * cases. A stage ends all sharing of answers, so it counts as having every extractor.
 */
export const areEntangled = (
  roots: ReadonlyArray<unknown>,
  parts: ReadonlyArray<Delegate<unknown> | undefined>
): boolean => {
  const all: Array<unknown> = roots.filter((root) => root !== undefined)
  const compiled = [...all]
  for (const part of parts) {
    const members = part?.body.members() ?? []
    for (const own of new Set(
      members.flatMap((one) => [one, ...(one.kind === 'stage' ? compiled : functionsIn(one.clause))])
    ))
      all.push(own)
  }
  return new Set(all).size < all.length
}
