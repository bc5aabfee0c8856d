/** A string pattern with holes. */
import { constTrue } from 'fp-ts/function'
import { custom } from './logic.js'
import { mistake } from '../base/arguments.js'
import type { Node, Prepare } from '../compiler/node.js'
import { type Gap, matchGaps } from './splits.js'

const splitsPair = (text: string, at: number): boolean => at > 0 && text.codePointAt(at - 1)! > 0xffff

/** Whether `fixed` stands at `at`, and leaves whole characters to the holes on both sides. */
const standsAt = (fixed: string, text: string, at: number): boolean =>
  text.startsWith(fixed, at) && !splitsPair(text, at) && !splitsPair(text, at + fixed.length)

/** There is one text more than there are holes. */
const prepare =
  (texts: ReadonlyArray<string>, holes: ReadonlyArray<unknown>): Prepare =>
  (part) => {
    const [first, last] = [texts[0]!, texts.at(-1)!]
    if (holes.length === 0) return (value) => value === first
    const gaps = holes.map((hole, index): Gap<string> => {
      const run = index === holes.length - 1 ? '' : texts[index + 1]!
      return {
        clause: part(hole),
        runLength: run.length,
        runFits: (text, at) => standsAt(run, text, at),
        runMatches: constTrue
      }
    })
    return (text, bindings) =>
      typeof text === 'string' &&
      standsAt(first, text, 0) &&
      standsAt(last, text, text.length - last.length) &&
      matchGaps(gaps, text, first.length, text.length - last.length, bindings)
  }

/** The printer of a two-way pattern reads `texts` and `holes`. */
export type Template = Node & { readonly texts: ReadonlyArray<string>; readonly holes: ReadonlyArray<unknown> }

export const templateOf = (given: ReadonlyArray<string>, holes: ReadonlyArray<unknown>): Template => {
  if (!Array.isArray(given) || given.length !== holes.length + 1)
    mistake('P.template is a tag: write P.template`/users/${p}`')
  const texts = [...given]
  if (texts.some((text) => typeof text !== 'string'))
    mistake('P.template has an invalid escape: write \\\\ for a backslash')
  return Object.assign(custom(prepare(texts, holes)), { texts, holes })
}
