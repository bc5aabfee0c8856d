/** Applies the edits of one file, and mends its imports. */
import type { Module } from '../../plugin/names/module.js'
import type { Syntax } from '../../plugin/syntax/nodes.js'
import type { CodeBase } from '../project/codeBase.js'
import { code, type Needed, type Snippet, type SourceEdit, spanOf } from './code.js'
import { tsPatternBindings } from './importedNames.js'
import { importOf, localNamesFor, neighbourOfPipe, pipeAs } from './newImports.js'
import { unusedImports, withoutUnused } from './oldImports.js'
import { commentsWithin, keptIn, layOut, printLaid } from './print.js'
import { LINE_END } from './style.js'

/** The first statement that is no directive, with the comments that stand directly above it. */
const firstStatementOf = (module: Module): Syntax => {
  const { body, hashbang } = module.program
  const statement = body.find((one) => !('directive' in one && one.directive))!
  let { start } = statement
  for (const comment of commentsWithin(module, spanOf(hashbang?.end ?? 0, start)).toReversed()) {
    const isAdjacent = module.code.slice(comment.end, start).split(LINE_END).length <= 2
    if (isAdjacent) start = comment.start
  }
  return { ...statement, start }
}

/** Puts some lines in the place of a statement. If there are none, its own line goes too. */
const editOfLines = (module: Module, statement: Syntax, given: ReadonlyArray<Snippet>): SourceEdit => {
  const lines = given.filter((line) => line.length > 0)
  const [restOfLine = ''] = /^[ \t]*(?:\r\n?|\n)/.exec(module.code.slice(statement.end)) ?? []
  const syntax = lines.length > 0 ? statement : { ...statement, end: statement.end + restOfLine.length }
  return { module, syntax, layer: Infinity, code: lines.flatMap((line, index) => (index > 0 ? ['\n', ...line] : line)) }
}

export const rewriteModule = (codeBase: CodeBase, module: Module, edits: ReadonlyArray<SourceEdit>): string => {
  const laid = layOut(module, edits)
  const unused = unusedImports(codeBase, module, keptIn(laid))
  const names = localNamesFor(module, unused)
  const isMissing = (needed: Needed) =>
    names[needed].isNew && laid.some((one) => typeof one !== 'string' && 'needs' in one && one.needs === needed)

  const neighbour = isMissing('pipe') ? neighbourOfPipe(module) : undefined
  const isForTypes = edits.every(({ syntax }) => syntax.type === 'TSQualifiedName')
  const added = (['pipe', 'M', 'P'] as const)
    .filter((needed) => isMissing(needed) && !(needed === 'pipe' && neighbour))
    .map((needed) => [importOf(codeBase, module, needed, names[needed].local, isForTypes)])

  // The new imports go after that of ts-pattern, or else after the last one, or else at the top.
  const lastImport = module.program.body.findLast(({ type }) => type === 'ImportDeclaration')
  const anchor = tsPatternBindings(codeBase, module)[0]?.statement ?? lastImport
  const statements = new Set([...unused.map(({ statement }) => statement), ...(anchor ? [anchor] : [])])
  const ofImports = [...statements].map((statement) =>
    editOfLines(module, statement, [withoutUnused(module, statement, unused), ...(statement === anchor ? added : [])])
  )
  if (anchor === undefined && added.length > 0) {
    const first = firstStatementOf(module)
    ofImports.push(editOfLines(module, first, [...added, code`\n${first}`]))
  }
  if (neighbour)
    ofImports.push({
      module,
      syntax: neighbour,
      layer: 0,
      code: code`${neighbour}, ${pipeAs(module, names.pipe.local)}`
    })
  return printLaid(module, layOut(module, [...edits, ...ofImports]), (needed) => names[needed].local)
}
