/**
 * Writes bindings back into a value that a pattern matches. `types/optics.ts` tells the type checker when that can be
 * done.
 *
 * Each pattern within the whole has a writer, which gives back the very value that it was given if nothing in it
 * changes. So only the objects and arrays on the way to a change are copied.
 */
import { identity } from 'fp-ts/function'
import { mistake } from '../base/arguments.js'
import { holderOf } from '../base/inherited.js'
import { isObject } from '../base/objects.js'
import { isNode, isRest, type PatternNode, takesAbsence } from '../compiler/node.js'
import type { Bindings } from '../runtime/case.js'
import { type FieldChange, withChanges } from './copy.js'
import { type Inside, rewriteFocus } from './extractor.js'
import { boundNames, keysOfPattern, listNames } from './names.js'
import { ANY, isShorthand, partOf, type Parts } from './nodes.js'
import { arraySequence, type Sequence, templateSequence, testOf } from './sequences.js'

/** Gives a source with the bindings written into it. The source must match the pattern. */
type PatternWriter = (source: unknown, bindings: Bindings) => unknown

/** The writer of a pattern that binds nothing. */
const KEEP: PatternWriter = identity

/** The writer for a pattern that has passed `normalise`, or `undefined` if some name has no one place in the value. */
export const writerOf = (pattern: unknown): PatternWriter | undefined => {
  if (!isObject(pattern) || typeof pattern === 'function') return KEEP
  if (Array.isArray(pattern)) return arrayWriter(pattern)
  return isNode(pattern) ? nodeWriter(pattern) : objectWriter(pattern)
}

/** Makes one writer from those of several patterns, if they all have one. It is `KEEP` if none of them binds a name. */
const combine = (
  patterns: Parts,
  make: (writers: ReadonlyArray<PatternWriter>) => PatternWriter | undefined
): PatternWriter | undefined => {
  const writers = patterns.map(writerOf)
  if (!writers.every((writer) => writer !== undefined)) return undefined
  return writers.every((writer) => writer === KEEP) ? KEEP : make(writers)
}

const objectWriter = (pattern: Readonly<Record<PropertyKey, unknown>>): PatternWriter | undefined => {
  const keys = keysOfPattern(pattern)
  const parts = keys.map((key) => pattern[key])
  return combine(parts, (writers) => {
    const named = keys
      .map((key, index) => ({ key, write: writers[index]!, mayBeAbsent: takesAbsence(parts[index]) }))
      .filter(({ write }) => write !== KEEP)
    return (source, bindings) => {
      const changes: Array<FieldChange> = []
      for (const { key, write, mayBeAbsent } of named) {
        const old = holderOf(source as Bindings, key)[key]
        const value = write(old, bindings)
        if (!Object.is(value, old)) changes.push({ key, value, isRemoval: mayBeAbsent && value === undefined })
      }
      return changes.length === 0 ? source : withChanges(source, changes)
    }
  })
}

const sameElements = (a: ReadonlyArray<unknown>, b: unknown): boolean =>
  Array.isArray(b) && a.length === b.length && a.every((element, index) => Object.is(element, b[index]))

/** `isSame` says whether the segment at an index is unchanged. */
const sequenceWriter = (
  { parts, split, join }: Sequence,
  isSame: (old: unknown, segment: unknown, index: number) => boolean
): PatternWriter | undefined =>
  combine(parts, (writers) => (source, bindings) => {
    const old = split(source)
    const segments = writers.map((write, index) => write(old[index], bindings))
    return segments.every((segment, index) => isSame(old[index], segment, index)) ? source : join(segments)
  })

const arrayWriter = (items: Parts): PatternWriter | undefined => {
  const isSlice = Array.from(items, isRest)
  // Each match makes its own copy of a slice, so only the elements tell whether one has changed.
  return sequenceWriter(arraySequence(items, true), (old, segment, index) =>
    isSlice[index] ? sameElements(Array.from(old as ReadonlyArray<unknown>), segment) : Object.is(old, segment)
  )
}

/**
 * Writes through several patterns for one value, from left to right. A pattern whose names are unchanged is passed
 * over, so that it does not undo what another has written.
 */
const inTurn = (patterns: Parts, writers: ReadonlyArray<PatternWriter>): PatternWriter => {
  const named = patterns.flatMap((pattern, index) =>
    writers[index] === KEEP ? [] : [{ write: writers[index]!, fits: testOf(pattern), names: boundNames(pattern) }]
  )
  return (source, bindings) => {
    let result = source
    for (const { write, fits, names } of named) {
      // Writing into the untouched source tells whether the names of this pattern have changed.
      const alone = write(source, bindings)
      if (Object.is(alone, source)) continue
      if (Object.is(result, source)) result = alone
      else if (fits(result)) result = write(result, bindings)
      else mistake(`The other bindings have left no place for ${listNames(names)}: set them one at a time`)
    }
    return result
  }
}

/** The casts give the arguments of each kind back their types. */
const nodeWriter = (node: PatternNode): PatternWriter | undefined => {
  const { kind, args, parts } = node
  switch (kind) {
    case 'P.bind': {
      const whole: PatternWriter = (_, bindings) => bindings[args[0] as string]
      const within = writerOf(partOf(node))
      if (within === undefined) return undefined
      return within === KEEP ? whole : inTurn([ANY, partOf(node)], [whole, within])
    }
    case 'P.and':
      return combine(parts, (writers) => inTurn(parts, writers))
    case 'P.template':
      return sequenceWriter(templateSequence(node), Object.is)
    case 'extraction':
    case 'case class': {
      const inside = args[1] as Inside
      return combine([partOf(node)], ([writeFocus]) => {
        if (inside.write === undefined) return undefined
        return (source, bindings) => rewriteFocus(inside, source, (focus) => writeFocus!(focus, bindings))
      })
    }
    default:
      if (isShorthand(node)) return writerOf(node.meaning.expand(node))
      return boundNames(node).length === 0 ? KEEP : undefined
  }
}
