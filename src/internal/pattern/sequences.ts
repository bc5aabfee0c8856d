/**
 * Array patterns and templates, seen as a row of pieces with one pattern for each. A piece is an element, the slice of a
 * rest, or the text of a hole.
 *
 * Where a match has to search for the cuts, pieces that are joined may be cut elsewhere when they are read: `'AC/DC'` and
 * `'Jailbreak'` around a `/` read back as `'AC'` and `'DC/Jailbreak'`. So what is joined is cut again, and compared.
 */
import { mistake } from '../base/arguments.js'
import { isRest, type PatternNode } from '../compiler/node.js'
import { normalise } from '../compiler/normalise.js'
import type { Bindings } from '../runtime/case.js'
import { BIND } from './bind.js'
import { listNames, boundNames } from './names.js'
import { node, partOf, type Parts } from './nodes.js'
import { searchOf } from './custom.js'
import { restOf } from './rests.js'

export interface Sequence {
  /** The pattern of each piece. */
  readonly parts: Parts
  /** The pieces of a value that matches. */
  readonly split: (whole: unknown) => Parts
  readonly join: (pieces: Parts) => unknown
}

/** Whether a value matches a pattern. */
export const testOf = (pattern: unknown): ((value: unknown) => boolean) => {
  const matches = searchOf(normalise(pattern))
  return (value) => matches(value, {})
}

/** Cuts a value as the pattern does, by binding each piece. `around` makes the whole pattern from its parts. */
const cutterOf = (parts: Parts, around: (parts: Parts) => unknown): ((whole: unknown) => Parts | undefined) => {
  // These are longer than any of the user's names, and so differ from them.
  const prefix = boundNames(parts).join()
  const names = parts.map((_, index) => `${prefix}#${index}`)
  const matches = searchOf(normalise(around(parts.map((part, index) => node('P.bind', BIND, [part], [names[index]])))))
  return (whole) => {
    const found: Bindings = {}
    return matches(whole, found) ? names.map((name) => found[name]) : undefined
  }
}

interface Searched {
  readonly parts: Parts
  readonly around: (parts: Parts) => unknown
  readonly concat: (pieces: Parts) => unknown
  /** How much of the whole the piece at an index takes. */
  readonly sizeOf: (piece: unknown, index: number) => number
  /** Whether a piece that its own pattern rejects is joined all the same. */
  readonly allowsMisfits: boolean
}

const searched = ({ parts, around, concat, sizeOf, allowsMisfits }: Searched): Sequence => {
  const cut = cutterOf(parts, around)
  const tests = parts.map(testOf)
  const names = parts.map(boundNames)

  /** A piece with no name is moved by the next one that has. The value is left out, since it may be a secret. */
  const blame = (index: number): string => {
    const culprits = names.slice(index).find((some) => some.length > 0) ?? names.flat()
    return culprits.length > 0 ? `The value of ${listNames(culprits)}` : 'A fixed part of the pattern'
  }

  const join = (pieces: Parts): unknown => {
    const whole = concat(pieces)
    const moved = cut(whole)?.findIndex((piece, index) => sizeOf(piece, index) !== sizeOf(pieces[index], index))
    if (moved === -1) return whole
    const misfit = tests.findIndex((test, index) => !test(pieces[index]))
    if (misfit === -1) {
      mistake(`${blame(moved ?? 0)} would read back as something else: escape it with a two-way extractor`)
    }
    return allowsMisfits ? whole : mistake(`${blame(misfit)} does not fit its pattern, so it would not read back`)
  }

  return { parts, split: (whole) => cut(whole)!, join }
}

const asSlice = (value: unknown): Parts =>
  Array.isArray(value) ? value : mistake(`A rest is printed from an array, not from a value of type ${typeof value}`)

const asText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : mistake(`A hole is printed from a string, not from a value of type ${typeof value}`)

/** `allowsMisfits` is for an update, which may well leave an element that the pattern no longer finds. */
export const arraySequence = (items: Parts, allowsMisfits: boolean): Sequence => {
  const isSlice = Array.from(items, isRest)
  const parts = Array.from(items, (item) => (isRest(item) ? partOf(item) : item))
  const concat = (pieces: Parts) =>
    pieces.flatMap((piece, index) => (isSlice[index] ? Array.from(asSlice(piece)) : [piece]))

  const first = isSlice.indexOf(true)
  if (first !== isSlice.lastIndexOf(true)) {
    return searched({
      parts,
      around: (named) => named.map((part, index) => (isSlice[index] ? restOf([part]) : part)),
      concat,
      sizeOf: (piece, index) => (isSlice[index] ? (piece as Parts).length : 1),
      allowsMisfits
    })
  }

  const split = (whole: unknown): Parts => {
    const elements = Array.from(whole as Parts)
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
    concat: (pieces) => String.raw({ raw: template.args as Array<string> }, ...pieces.map(asText)),
    sizeOf: (piece) => (piece as string).length,
    allowsMisfits: false
  })
