/** How the plugins and the command word what was not compiled. */
import type { Remark, Transformed } from './transformed.js'

/**
 * A remark, with what it is about: a whole match that was `left` alone, or a part of a compiled match that is
 * `delegated`, and so stays as it is written.
 *
 * @category model
 * @since 0.2.0
 */
export interface Reported extends Remark {
  readonly kind: 'left' | 'delegated'
}

/** In the order of the file. */
export const reportOf = ({ left, delegated }: Transformed): ReadonlyArray<Reported> =>
  [
    ...left.map((remark): Reported => ({ ...remark, kind: 'left' })),
    ...delegated.map((remark): Reported => ({ ...remark, kind: 'delegated' }))
  ].sort((a, b) => a.line - b.line || a.column - b.column)

export const showRemark = ({ file, line, column, kind, reason }: Reported): string =>
  `${file}:${line}:${column}: ${kind === 'left' ? 'left alone' : 'part left as written'}: ${reason}`
