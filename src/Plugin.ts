/**
 * Compiles matches when a program is built.
 *
 * @since 0.2.0
 */
import { type Transformed, transformFile } from './internal/plugin/transform.js'

export type { Remark, SourceMap, Transformed } from './internal/plugin/transform.js'

/**
 * Compiles the matches in the text of one file. The extension of `filename` says whether it is TypeScript.
 *
 * @example
 * import { transform } from 'unapply-ts/Plugin'
 *
 * const { compiled, left } = transform(`import { is } from 'unapply-ts/Match'; export const isOne = is(1)`, 'one.js')
 *
 * assert.deepStrictEqual([compiled, left], [1, []])
 *
 * @category destructors
 * @since 0.2.0
 */
export const transform = (code: string, filename: string): Transformed => transformFile(code, filename)
