/** `P.template`: fixed texts with holes between them. Each hole is a gap for the search in `gaps.ts`. */
import { constTrue } from 'fp-ts/function'
import { mistake } from '../base/arguments.js'
import { lower } from '../compiler/normalise.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { lowerCustom, type Prepare, searchOf } from './custom.js'
import { type Gap, matchGaps } from './gaps.js'
import { node } from './nodes.js'
import { throughClause } from './reading.js'
import { STRING } from './tests.js'

/** Whether a cut at an index would fall inside a surrogate pair, which is one character. */
const splitsPair = (text: string, at: number): boolean => at > 0 && text.codePointAt(at - 1)! > 0xffff

/** Whether `fixed` stands at `at`, and leaves whole characters to the holes on both sides. */
const standsAt = (fixed: string, text: string, at: number): boolean =>
  text.startsWith(fixed, at) && !splitsPair(text, at) && !splitsPair(text, at + fixed.length)

/**
 * There is one text more than there are holes. The first and the last are matched at the ends, and the others searched.
 */
const prepare =
  (texts: ReadonlyArray<string>, holes: ReadonlyArray<unknown>): Prepare =>
  (clauseOf) => {
    const first = texts[0]!
    const last = texts.at(-1)!
    if (holes.length === 0) return (value) => value === first
    const gaps = holes.map((hole, index): Gap<string> => {
      const separator = index === holes.length - 1 ? '' : texts[index + 1]!
      const clause = clauseOf(hole)
      return {
        clause,
        matches: searchOf(clause),
        separatorLength: separator.length,
        separatorFits: (text, at) => standsAt(separator, text, at),
        separatorMatches: constTrue
      }
    })
    return (text, bindings) =>
      typeof text === 'string' &&
      standsAt(first, text, 0) &&
      standsAt(last, text, text.length - last.length) &&
      matchGaps(gaps, text, first.length, text.length - last.length, bindings)
  }

/** The arguments of the node are the texts, and its parts are the patterns in the holes. */
const TEMPLATE: RuntimeMeaning = {
  fits: throughClause,
  lower: (template, draft, at, depth) => {
    lower(STRING, draft, at, depth)
    lowerCustom(template, prepare(template.args as ReadonlyArray<string>, template.parts), draft, at, depth)
  }
}

export const templateOf = (texts: ReadonlyArray<string>, ...holes: ReadonlyArray<unknown>): never => {
  if (!Array.isArray(texts) || texts.length !== holes.length + 1)
    mistake('P.template is a tag: write P.template`/users/${p}`')
  // JavaScript gives a tag `undefined` for a text with an invalid escape.
  if (texts.some((text) => typeof text !== 'string'))
    mistake('P.template has an invalid escape: write \\\\ for a backslash')
  return node('P.template', TEMPLATE, holes, [...texts])
}
