/**
 * Takes apart and puts together what an array pattern or a template matches, for `print.ts` and `write.ts`. Such a
 * value is a row of _segments_, with one pattern for each: an element, the slice of a rest, or the text in a hole.
 *
 * Where a match has to search for the cuts, joined segments may be cut elsewhere when they are read: `'AC/DC'` and
 * `'Jailbreak'` around a `/` read back as `'AC'` and `'DC/Jailbreak'`. So each joined value is cut again, and compared.
 */
import { mistake } from '../base/arguments.js'
import { isRest, type PatternNode } from '../compiler/node.js'
import { normalise } from '../compiler/normalise.js'
import type { Bindings } from '../runtime/case.js'
import { BIND } from './bind.js'
import { searchOf } from './custom.js'
import { boundNames, listNames } from './names.js'
import { node, partOf, type Parts } from './nodes.js'
import { restOf } from './rests.js'

type Segments = ReadonlyArray<unknown>

export interface Sequence {
  /** The pattern of each segment. */
  readonly parts: Parts
  /** The segments of a value that matches. */
  readonly split: (whole: unknown) => Segments
  readonly join: (segments: Segments) => unknown
}

/** The function that tells whether a value matches a pattern. */
export const testOf = (pattern: unknown): ((value: unknown) => boolean) => {
  const matches = searchOf(normalise(pattern))
  return (value) => matches(value, {})
}

/** Cuts a value as the pattern does, by binding each segment. `around` makes the whole pattern from its parts. */
const cutterOf = (parts: Parts, around: (parts: Parts) => unknown): ((whole: unknown) => Segments | undefined) => {
  // The prefix makes these names longer than any of the user's, so that none can clash.
  const prefix = boundNames(parts).join()
  const names = parts.map((_, index) => `${prefix}#${index}`)
  const named = parts.map((part, index) => node('P.bind', BIND, [part], [names[index]]))
  const matches = searchOf(normalise(around(named)))
  return (whole) => {
    const found: Bindings = {}
    return matches(whole, found) ? names.map((name) => found[name]) : undefined
  }
}

/** A pattern whose cuts are searched for. */
interface Searched {
  readonly parts: Parts
  /** Makes the whole pattern from a pattern for each segment. */
  readonly around: (parts: Parts) => unknown
  readonly concat: (segments: Segments) => unknown
  /** How much of the whole the segment at an index takes. */
  readonly sizeOf: (segment: unknown, index: number) => number
  /** Whether a segment that its own pattern rejects is joined all the same. */
  readonly allowsMisfits: boolean
}

const searched = ({ parts, around, concat, sizeOf, allowsMisfits }: Searched): Sequence => {
  const cut = cutterOf(parts, around)
  const tests = parts.map(testOf)
  const names = parts.map(boundNames)

  /** Names the segment at an index, or else the next that has a name. It never shows a value, which may be a secret. */
  const blame = (index: number): string => {
    const culprits = names.slice(index).find((some) => some.length > 0) ?? names.flat()
    return culprits.length > 0 ? `The value of ${listNames(culprits)}` : 'A fixed part of the pattern'
  }

  const join = (segments: Segments): unknown => {
    const whole = concat(segments)
    const readBack = cut(whole)
    const isResized = (segment: unknown, index: number) => sizeOf(segment, index) !== sizeOf(segments[index], index)
    // If the whole does not match at all, the blame starts at the first segment.
    const moved = readBack?.findIndex(isResized) ?? 0
    if (moved === -1) return whole

    const misfit = tests.findIndex((test, index) => !test(segments[index]))
    if (misfit === -1) {
      mistake(`${blame(moved)} would read back as something else: escape it with a two-way extractor`)
    }
    return allowsMisfits ? whole : mistake(`${blame(misfit)} does not fit its pattern, so it would not read back`)
  }

  return { parts, split: (whole) => cut(whole)!, join }
}

const asSlice = (value: unknown): Segments =>
  Array.isArray(value) ? value : mistake(`A rest is printed from an array, not from a value of type ${typeof value}`)

const asText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : mistake(`A hole is printed from a string, not from a value of type ${typeof value}`)

/** An update sets `allowsMisfits`, since it may well leave an element that the pattern no longer matches. */
export const arraySequence = (items: Parts, allowsMisfits: boolean): Sequence => {
  const isSlice = Array.from(items, isRest)
  const parts = Array.from(items, (item) => (isRest(item) ? partOf(item) : item))
  const concat = (segments: Segments) =>
    segments.flatMap((segment, index) => (isSlice[index] ? Array.from(asSlice(segment)) : [segment]))

  const first = isSlice.indexOf(true)
  const hasSeveralRests = first !== isSlice.lastIndexOf(true)
  if (hasSeveralRests) {
    return searched({
      parts,
      around: (named) => named.map((part, index) => (isSlice[index] ? restOf([part]) : part)),
      concat,
      sizeOf: (segment, index) => (isSlice[index] ? (segment as Segments).length : 1),
      allowsMisfits
    })
  }

  const split = (whole: unknown): Segments => {
    const elements = Array.from(whole as Segments)
    if (first === -1) return elements
    const end = elements.length - (parts.length - first - 1)
    return [...elements.slice(0, first), elements.slice(first, end), ...elements.slice(end)]
  }
  return { parts, split, join: concat }
}

export const templateSequence = (template: PatternNode): Sequence =>
  searched({
    parts: template.parts,
    around: (parts) => ({ ...template, parts }),
    concat: (segments) => String.raw({ raw: template.args as Array<string> }, ...segments.map(asText)),
    sizeOf: (segment) => (segment as string).length,
    allowsMisfits: false
  })
