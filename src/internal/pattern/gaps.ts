/**
 * The search behind templates, and behind array patterns with several rests. Both are a row of _gaps_, which take a
 * slice of any length, with a _separator_ of fixed length after each. The search finds where to cut the input.
 *
 * Each gap takes the shortest slice that lets the whole pattern match. Take the template `${a}-${b}`, where `b`
 * accepts only digits, and the input 'x-y-1':
 *
 * 1. `a` ends at the first '-', and takes 'x'.
 * 2. `b` must reach the end, and rejects 'y-1'. The search goes back to `a`.
 * 3. `a` ends at the next '-', and takes 'x-y'. Then `b` accepts '1'.
 *
 * What follows a gap depends only on where the gap ends. So an end that has failed once is never tried again, which
 * keeps the search from taking exponential time.
 */
import type { Clause } from '../compiler/clause.js'
import type { Bindings } from '../runtime/case.js'
import type { Search } from './custom.js'

/** A gap and the separator after it. The separator of the last gap is empty. */
export interface Gap<Sequence> {
  /** The clause for the slice that the gap takes. */
  readonly clause: Clause
  /** Runs that clause. */
  readonly matches: Search
  readonly separatorLength: number
  /** Whether the shapes of the separator pass at an index. It calls no user code. */
  readonly separatorFits: (sequence: Sequence, at: number) => boolean
  /** Whether the actions of the separator pass at an index. */
  readonly separatorMatches: (sequence: Sequence, at: number, bindings: Bindings) => boolean
}

interface Sliceable {
  readonly length: number
  slice(from: number, to: number): unknown
}

/** Where the search stands in one gap. The gap takes the slice `from` one index up `to` another. */
interface Cursor<Sequence> {
  readonly gap: Gap<Sequence>
  /** Whether the gap takes any slice, and at most binds it. Such a slice is not made until the search has ended. */
  readonly isFree: boolean
  from: number
  to: number
  /** The last end that can still succeed. */
  limit: number
  /** The ends after which the rest of the pattern has been tried. A free gap lowers its `limit` instead. */
  readonly triedEnds: Set<number> | undefined
}

const takesAnySlice = ({ shapes, actions }: Clause): boolean =>
  shapes.length === 0 && actions.every(({ kind }) => kind === 'bind')

const cursorsFor = <Sequence>(gaps: ReadonlyArray<Gap<Sequence>>, end: number): ReadonlyArray<Cursor<Sequence>> => {
  // A gap must leave room for its own separator and all the later ones.
  let reserved = gaps.reduce((total, { separatorLength }) => total + separatorLength, 0)
  return gaps.map((gap) => {
    const limit = end - reserved
    reserved -= gap.separatorLength
    const isFree = takesAnySlice(gap.clause)
    return { gap, isFree, from: 0, to: 0, limit, triedEnds: isFree ? undefined : new Set<number>() }
  })
}

const sliceMatches = <S extends Sliceable>({ gap, from, to }: Cursor<S>, sequence: S, bindings: Bindings): boolean =>
  gap.matches(sequence.slice(from, to), bindings)

/** Moves the end of a gap on to the next index at which the gap and its separator match. It tells if there is one. */
const advance = <S extends Sliceable>(cursor: Cursor<S>, sequence: S, bindings: Bindings): boolean => {
  const { gap, isFree, triedEnds } = cursor
  for (let end = cursor.to + 1; end <= cursor.limit; end++) {
    if (triedEnds?.has(end) || !gap.separatorFits(sequence, end)) continue
    cursor.to = end
    if (!isFree && !sliceMatches(cursor, sequence, bindings)) continue
    // The search only comes back to this end if what follows it has failed.
    triedEnds?.add(end)
    if (gap.separatorMatches(sequence, end, bindings)) return true
  }
  // Every end from `from` on has failed. For a free gap they would fail again, wherever it started.
  if (isFree) cursor.limit = Math.min(cursor.limit, cursor.from - 1)
  return false
}

/** Whether the gaps match `sequence` from `start` up to `end`. If they do, their names are set in `bindings`. */
export const matchGaps = <S extends Sliceable>(
  gaps: ReadonlyArray<Gap<S>>,
  sequence: S,
  start: number,
  end: number,
  bindings: Bindings
): boolean => {
  const cursors = cursorsFor(gaps, end)
  const last = cursors.at(-1)

  /** Starts a gap at an index, with its end just before the first one to try. The last gap must reach the end. */
  const enter = (cursor: Cursor<S>, from: number): void => {
    const firstEnd = cursor === last ? Math.max(from, end) : from
    cursor.from = from
    cursor.to = firstEnd - 1
  }

  let index = 0
  enter(cursors[0]!, start)
  for (;;) {
    const cursor = cursors[index]!
    if (advance(cursor, sequence, bindings)) {
      if (cursor === last) break
      index++
      enter(cursors[index]!, cursor.to + cursor.gap.separatorLength)
    } else {
      if (index === 0) return false
      index--
    }
  }

  for (const cursor of cursors) {
    const isStillToBind = cursor.isFree && cursor.gap.clause.names.length > 0
    if (isStillToBind) sliceMatches(cursor, sequence, bindings)
  }
  return true
}
