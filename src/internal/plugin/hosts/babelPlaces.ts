/** Gives the syntax of compiled code the places that it has in the source. Babel makes its map from those. */
import { peer } from '../peers.js'
import { lineStartsOf } from '../syntax/lines.js'
import type { SourceMap } from '../transformed.js'

/** The line starts at 1, and the column and the index at 0. */
interface Position {
  readonly line: number
  readonly column: number
  readonly index: number
}

/** A node, a comment or a token. */
interface Placed {
  start: number
  end: number
  range?: [number, number]
  loc: { readonly start: Position; readonly end: Position }
}

const isPlaced = (value: object): value is Placed => 'loc' in value && 'start' in value && Boolean(value.loc)

/** Makes the function that traces a position in the compiled code to its position in `source`. */
const positionsIn = (source: string, map: SourceMap): ((position: Position) => Position | undefined) => {
  const { TraceMap, traceSegment } = peer('@jridgewell/trace-mapping')
  const traced = new TraceMap({ ...map, version: 3 })
  const lineStarts = lineStartsOf(source)
  return ({ line, column }) => {
    const [segmentColumn, , sourceLine, sourceColumn] = traceSegment(traced, line - 1, column) ?? []
    if (segmentColumn === undefined || sourceLine === undefined || sourceColumn === undefined) return undefined
    // A position may lie inside a segment, as the end of a name does, but not beyond the line.
    const lineStart = lineStarts[sourceLine] ?? source.length
    const lineEnd = (lineStarts[sourceLine + 1] ?? source.length + 1) - 1
    const index = Math.min(lineStart + sourceColumn + column - segmentColumn, lineEnd)
    return { line: sourceLine + 1, column: index - lineStart, index }
  }
}

const FILE_START: Position = { line: 1, column: 0, index: 0 }

/** Every object in the tree, once each, although two nodes may share a comment. */
const objectsIn = (tree: object): ReadonlySet<object> => {
  const found = new Set([tree])
  // The loop also visits what is added to the set while it runs.
  for (const value of found) {
    for (const [key, inner] of Object.entries(value))
      if (key !== 'loc' && typeof inner === 'object' && inner !== null) found.add(inner)
  }
  return found
}

/** Rewrites the positions in `tree`. The mutation is safe, since Babel has not been given the tree yet. */
export const moveToSource = (tree: object, source: string, map: SourceMap): void => {
  const inSource = positionsIn(source, map)
  for (const value of objectsIn(tree)) {
    if (!isPlaced(value)) continue
    const start = inSource(value.loc.start) ?? FILE_START
    // The end is traced by the last character, since the next one may come from elsewhere.
    const last = inSource({ ...value.loc.end, column: Math.max(value.loc.end.column - 1, 0) })
    const end = last && last.index >= start.index ? { ...last, column: last.column + 1, index: last.index + 1 } : start
    value.loc = { ...value.loc, start, end }
    value.start = start.index
    value.end = end.index
    if (value.range) value.range = [start.index, end.index]
  }
}
