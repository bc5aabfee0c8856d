/**
 * Where to cut a sequence into gaps with fixed runs between them: the search behind several rests and behind templates.
 * Each gap takes as little as lets the whole match. Failures are remembered, so that no cut is tried twice.
 */
import type { Clause } from '../compiler/clause.js'
import type { Bindings } from '../runtime/case.js'
import type { Search } from './custom.js'

/** A gap and the fixed run after it. The last gap has an empty run. */
export interface Gap<Sequence> {
  readonly clause: Clause
  readonly matches: Search
  readonly runLength: number
  /** The part of the run's test that runs no user code. */
  readonly runFits: (sequence: Sequence, at: number) => boolean
  readonly runMatches: (sequence: Sequence, at: number, bindings: Bindings) => boolean
}

interface Sliceable {
  readonly length: number
  slice(from: number, to: number): unknown
}

/** The search's place in one gap. */
interface Cursor<Sequence> {
  readonly gap: Gap<Sequence>
  /** A gap that at most binds fits any slice, so its slice is made only at the end, if at all. */
  readonly isFree: boolean
  from: number
  to: number
  /** No end past this one can succeed. */
  limit: number
  /** The ends after which the rest of the pattern has failed. A free gap needs only its `limit`. */
  readonly dead: Set<number> | undefined
}

const cursorsFor = <Sequence>(gaps: ReadonlyArray<Gap<Sequence>>, end: number): ReadonlyArray<Cursor<Sequence>> => {
  let limit = gaps.reduce((room, { runLength }) => room - runLength, end)
  return gaps.map((gap) => {
    const isFree = gap.clause.shapes.length === 0 && gap.clause.actions.every(({ kind }) => kind === 'bind')
    const cursor = { gap, isFree, from: 0, to: 0, limit, dead: isFree ? undefined : new Set<number>() }
    limit += gap.runLength
    return cursor
  })
}

const gapMatches = <S extends Sliceable>({ gap, from, to }: Cursor<S>, sequence: S, bindings: Bindings): boolean =>
  gap.matches(sequence.slice(from, to), bindings)

/** Moves the end of a gap on to the next place at which it and its run match. */
const advance = <S extends Sliceable>(cursor: Cursor<S>, sequence: S, bindings: Bindings): boolean => {
  const { gap, isFree, dead } = cursor
  while (++cursor.to <= cursor.limit) {
    if (dead?.has(cursor.to) || !gap.runFits(sequence, cursor.to)) continue
    if (!isFree && !gapMatches(cursor, sequence, bindings)) continue
    // Should the search ever come back to this end, what follows it has failed.
    dead?.add(cursor.to)
    if (gap.runMatches(sequence, cursor.to, bindings)) return true
  }
  if (isFree) cursor.limit = Math.min(cursor.limit, cursor.from - 1)
  return false
}

/** Matches the gaps against `sequence` from `start` up to `end`. */
export const matchGaps = <S extends Sliceable>(
  gaps: ReadonlyArray<Gap<S>>,
  sequence: S,
  start: number,
  end: number,
  bindings: Bindings
): boolean => {
  const cursors = cursorsFor(gaps, end)
  const enter = (index: number, from: number): void => {
    const cursor = cursors[index]
    if (cursor === undefined) return
    cursor.from = from
    // The last gap must reach the end.
    cursor.to = (index === cursors.length - 1 ? Math.max(from, end) : from) - 1
  }
  enter(0, start)
  for (let index = 0; index < cursors.length;) {
    const cursor = cursors[index]!
    if (advance(cursor, sequence, bindings)) enter(++index, cursor.to + cursor.gap.runLength)
    else if (--index < 0) return false
  }
  for (const cursor of cursors) {
    if (cursor.isFree && cursor.gap.clause.names.length > 0) gapMatches(cursor, sequence, bindings)
  }
  return true
}
