/** From text to syntax, and from a piece of syntax to those inside it. */
import type { Comment, Program } from 'oxc-parser'
import { peer } from '../peers.js'
import type { Syntax } from './nodes.js'

export interface ParseFailure {
  readonly error: string
  readonly offset: number
}

interface Parsed {
  readonly program: Program
  readonly comments: ReadonlyArray<Comment>
}

/** The extensions of the files that the parser reads. */
export const SCRIPT = /\.[cm]?[jt]sx?$/i

/** A bundler may add a query to the name of a file. Vue's ends in the extension of the script that it asks for. */
const languageOf = (filename: string) => {
  const name = SCRIPT.test(filename) ? filename : filename.replace(/\?.*/s, '')
  if (/\.tsx$/i.test(name)) return 'tsx'
  return /\.[cm]?ts$/i.test(name) ? 'ts' : 'jsx'
}

/** The tree is made only when `program` is read, so it costs little to ask whether a text parses. */
export const parseText = (code: string, filename: string): Parsed | ParseFailure => {
  const { parseSync } = peer('oxc-parser')
  const lang = languageOf(filename)
  const parsed = parseSync(filename, code, { lang, sourceType: 'unambiguous' })
  const [first] = parsed.errors
  if (first === undefined) return parsed
  // Only CommonJS may return at its top level.
  const asCommonJs = parseSync(filename, code, { lang, sourceType: 'commonjs' })
  return asCommonJs.errors.length === 0 ? asCommonJs : { error: first.message, offset: first.labels[0]?.start ?? 0 }
}

/**
 * Visits `root` and all the syntax inside it, each piece before its parts. It does not enter a piece for which `visit`
 * gives `false`. It is a loop, since a long chain of operators would be too deep for the stack.
 */
export const walkSyntax = (root: Syntax, visit: (syntax: Syntax, parent: Syntax | undefined) => unknown): void => {
  const { visitorKeys } = peer('oxc-parser')
  const pending: Array<Syntax> = visit(root, undefined) === false ? [] : [root]
  const enter = (child: Syntax | null | undefined, parent: Syntax) => {
    if (child && visit(child, parent) !== false) pending.push(child)
  }
  while (pending.length > 0) {
    const parent = pending.pop()!
    for (const key of visitorKeys[parent.type] ?? []) {
      // The parser lists just the keys that hold syntax.
      const held = parent[key as keyof Syntax] as unknown as Syntax | null | Array<Syntax | null>
      if (Array.isArray(held)) for (const child of held) enter(child, parent)
      else enter(held, parent)
    }
  }
}
