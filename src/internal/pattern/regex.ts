/** Matching a regular expression against the whole of a string. */
import { none, type Option, some } from 'fp-ts/Option'
import { mistake } from '../base/arguments.js'

/**
 * The sticky flag anchors the start, and a lookahead the end. Under the flag `m`, `^` and `$` would match at any line.
 */
const anchored = ({ source, flags }: RegExp): RegExp =>
  new RegExp(`(?:${source})(?![\\s\\S])`, `${flags.replace(/[dgy]/g, '')}y`)

export const matchWhole = <A>(re: RegExp, focus: (found: RegExpExecArray) => A): ((value: unknown) => Option<A>) => {
  if (typeof re?.exec !== 'function') mistake('Expected a RegExp: write X.regex(/…/) or X.regex(new RegExp(text))')
  const whole = anchored(re)
  return (value) => {
    // A sticky expression starts at `lastIndex`. Setting it is safe, since no other code has this copy.
    whole.lastIndex = 0
    const found = typeof value === 'string' ? whole.exec(value) : null
    return found === null ? none : some(focus(found))
  }
}
