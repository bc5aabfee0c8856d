/** What the kinds of pattern share for an inline match. */
import { refuseSecondUse } from '../compiler/mistakes.js'
import { normalise } from '../compiler/normalise.js'
import { INPUT } from '../compiler/position.js'
import { setBinding } from '../runtime/case.js'
import type { Reading } from '../runtime/direct.js'
import { type Tester, testerOf } from '../runtime/link.js'

export const bindName = (reading: Reading, name: string, value: unknown): void => {
  if (reading.bindings && Object.hasOwn(reading.bindings, name)) refuseSecondUse(name)
  setBinding((reading.bindings ??= {}), name, value)
}

/** Whether a value passes the shapes of a whole pattern. It leaves nothing in the reading. */
export const fitsAlone = ({ fits }: Reading, pattern: unknown, value: unknown): boolean =>
  ({ bindings: undefined, waiting: undefined, fits }).fits(pattern, value, 1)

interface Linked {
  readonly names: ReadonlyArray<string>
  readonly passesShapes: Tester
  readonly passesActions: Tester
}

/** A compiled stored match gives its copy of a pattern a `cache`, so that the clause is made once. */
export interface Cached {
  readonly cache?: { linked?: Linked }
}

const linkedClause = (pattern: unknown, depth: number): Linked => {
  const { shapes, actions, names } = normalise(pattern, INPUT, depth - 1)
  let linkedActions: Tester | undefined
  // Most values fail a shape, so the actions are linked only when one gets to them.
  const passesActions: Tester = (value, bindings) => (linkedActions ??= testerOf(actions))(value, bindings)
  return { names, passesShapes: testerOf(shapes), passesActions }
}

/** How an inline match reads a pattern that has no quicker way. */
export const throughClause = (pattern: object, value: unknown, reading: Reading, depth: number): boolean => {
  const { cache = {} }: Cached = pattern
  const { names, passesShapes, passesActions } = (cache.linked ??= linkedClause(pattern, depth))
  for (const name of names) bindName(reading, name, undefined)
  reading.waiting ??= []
  reading.waiting.push(() => passesActions(value, reading.bindings))
  return passesShapes(value)
}
