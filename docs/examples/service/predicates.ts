/** Plain functions, each of which is also a pattern. */
import { O } from './prelude.js'
import { percentDecoded } from './routes.js'

export const hasBadEscape = (path: string): boolean => O.isNone(percentDecoded(path))

/** JSON can carry half of a surrogate pair, but no URL can. */
export const isName = (text: string): boolean => /^\P{Surrogate}+$/u.test(text)
