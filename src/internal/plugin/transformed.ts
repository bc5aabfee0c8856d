/** What `transform` gives. Users' compilers read this file, so it imports nothing that leads to the parser's types. */

/**
 * Something that was not compiled. The line and the column start at 1.
 *
 * @category model
 * @since 0.2.0
 */
export interface Remark {
  readonly file: string
  readonly line: number
  readonly column: number
  readonly reason: string
}

/**
 * A source map, of version 3.
 *
 * @category model
 * @since 0.2.0
 */
export interface SourceMap {
  version: number
  sources: Array<string>
  sourcesContent: Array<string>
  names: Array<string>
  mappings: string
}

/**
 * One file after `transform`.
 *
 * @category model
 * @since 0.2.0
 */
export interface Transformed {
  readonly code: string
  /** `null` if the code is unchanged. */
  readonly map: SourceMap | null
  /** How many matches were compiled, wholly or in part. */
  readonly compiled: number
  /** The matches that were left alone. A file that does not parse counts as one. */
  readonly left: ReadonlyArray<Remark>
  /** The parts of compiled matches that stay as they are written, and are run in their place. */
  readonly delegated: ReadonlyArray<Remark>
  /** The paths of the other modules that were read. The file must be compiled again when one of them changes. */
  readonly dependencies: ReadonlyArray<string>
}
