/**
 * Marks the patterns in a file's constants as free of effects. Compiled matches have no use for such a constant, but a
 * bundler would keep its calls, and with them the run time.
 */
import { readStaticPattern } from '../read/patterns.js'
import { exportAt, type Source } from '../read/reader.js'
import type { Syntax } from '../syntax/nodes.js'
import { walkSyntax } from '../syntax/parse.js'
import { clauseOf } from './clauses.js'
import { type Edit, insertion } from './code.js'

/** A pattern with a mistake throws as it is made, which is an effect. */
const isSoundPattern = (source: Source, syntax: Syntax): boolean => {
  try {
    const pattern = readStaticPattern(source, syntax)
    return pattern !== undefined && clauseOf({ kind: 'array', items: [pattern] }, new Map()) !== undefined
  } catch {
    return false
  }
}

const callsMaker = (source: Source, root: Syntax): boolean => {
  let isFound = false
  walkSyntax(root, (syntax) => {
    isFound ||= syntax.type === 'CallExpression' && exportAt(source, syntax.callee)?.startsWith('P.') === true
    // Only the objects and arrays of a pattern are searched, so a constant that is marked already is passed over.
    return !isFound && !/Function|^CallExpression$/.test(syntax.type)
  })
  return isFound
}

export const purityEdits = (source: Source): ReadonlyArray<Edit> => {
  const declarations = source.module.program.body.map((one) =>
    one.type === 'ExportNamedDeclaration' ? one.declaration : one
  )
  const values = declarations.flatMap((one) => (one?.type === 'VariableDeclaration' ? one.declarations : []))
  return values.flatMap(({ init }) => {
    if (!init || !callsMaker(source, init) || !isSoundPattern(source, init)) return []
    // A mark on each call would not do: to a bundler, reading `Role.Admin` for an argument may be an effect too.
    return [insertion(init.start, '/*#__PURE__*/ (() => ('), insertion(init.end, '))()')]
  })
}
