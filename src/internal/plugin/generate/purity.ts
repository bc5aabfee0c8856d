/**
 * Marks the patterns in a file's constants as free of effects. Compiled matches have no use for such a constant, but a
 * bundler would keep its calls, and with them the run time.
 */
import { readWholly } from '../read/patterns.js'
import { exportAt, type Source } from '../read/reader.js'
import type { Syntax } from '../syntax/nodes.js'
import { walkSyntax } from '../syntax/parse.js'
import { clauseOf } from './clauses.js'
import type { Edit } from './code.js'

const MARK = '/*#__PURE__*/ '

/** A pattern with a mistake throws as it is made, which is an effect. */
const isSoundPattern = (source: Source, syntax: Syntax): boolean => {
  try {
    const pattern = readWholly(source, syntax)
    return pattern !== undefined && clauseOf({ kind: 'array', items: [pattern] }, new Map()) !== undefined
  } catch {
    return false
  }
}

const makerCallsIn = (source: Source, root: Syntax): ReadonlyArray<Syntax> => {
  const calls: Array<Syntax> = []
  walkSyntax(root, (syntax) => {
    const isMaker = syntax.type === 'CallExpression' && exportAt(source, syntax.callee)?.startsWith('P.')
    if (isMaker) calls.push(syntax)
    return isMaker || !/Function|^CallExpression$/.test(syntax.type)
  })
  return calls
}

export const purityEdits = (source: Source): ReadonlyArray<Edit> => {
  const { code, program } = source.module
  const declarations = program.body.map((one) => (one.type === 'ExportNamedDeclaration' ? one.declaration : one))
  const values = declarations.flatMap((one) => (one?.type === 'VariableDeclaration' ? one.declarations : []))
  return values.flatMap(({ init }) => {
    const calls = init ? makerCallsIn(source, init).filter(({ start }) => !code.endsWith(MARK, start)) : []
    const marked = calls.length > 0 && isSoundPattern(source, init!) ? calls : []
    return marked.map(({ start }) => ({ span: { start, end: start }, code: MARK }))
  })
}
