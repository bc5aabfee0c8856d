/** What meanings use to write their `fits`, by which an inline match reads a node (see `runtime/direct.ts`). */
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

/** Whether a value passes the shapes of a pattern. It uses a reading of its own, and so binds and queues nothing. */
export const fitsAlone = ({ fits }: Reading, pattern: unknown, value: unknown): boolean => {
  const scratch: Reading = { bindings: undefined, waiting: undefined, fits }
  return scratch.fits(pattern, value, 1)
}

/** A clause that is ready to run, in its two halves. */
interface Linked {
  readonly names: ReadonlyArray<string>
  readonly passesShapes: Tester
  readonly passesActions: Tester
}

/** A stored match that the plugin has compiled reads the same pattern at each call, and gives its copy a `cache`. */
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

/**
 * The `fits` that is right for any kind of node, though slow: it makes the clause of the pattern, runs the shapes now,
 * and leaves the actions waiting.
 */
export const throughClause = (pattern: object, value: unknown, reading: Reading, depth: number): boolean => {
  const { cache = {} }: Cached = pattern
  const { names, passesShapes, passesActions } = (cache.linked ??= linkedClause(pattern, depth))
  // Binding the names now fixes their order, and finds one that is used twice. The actions set their values.
  for (const name of names) bindName(reading, name, undefined)
  reading.waiting ??= []
  reading.waiting.push(() => passesActions(value, reading.bindings))
  return passesShapes(value)
}
