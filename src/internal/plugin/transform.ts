/** Compiles the matches of one file: it finds what names refer to, reads each match, and generates its code. */
import type { Edit } from './generate/code.js'
import { firstAtLeast } from './generate/expand.js'
import { importEdits } from './generate/imports.js'
import { compileMatch } from './generate/placement.js'
import { printFile } from './generate/print.js'
import { purityEdits } from './generate/purity.js'
import type { Target } from './generate/writer.js'
import { type Module, parseModule } from './names/module.js'
import { type Build, type Names, namesIn, openBuild } from './names/names.js'
import { looksLikeMatching } from './read/lookalikes.js'
import { readMatch } from './read/matches.js'
import type { PendingRemark } from './read/model.js'
import { LeftAlone, type Source } from './read/reader.js'
import { surveyOf } from './read/survey.js'
import { lineStartsOf } from './syntax/lines.js'
import { parseText } from './syntax/parse.js'
import type { Remark, Transformed } from './transformed.js'

const remarksOf = (code: string, file: string, remarks: ReadonlyArray<PendingRemark>): ReadonlyArray<Remark> => {
  if (remarks.length === 0) return []
  const lineStarts = lineStartsOf(code)
  return remarks
    .toSorted((a, b) => a.offset - b.offset)
    .map(({ offset, reason }) => {
      const line = firstAtLeast(lineStarts, offset + 1)
      return { file, line, column: offset - lineStarts[line - 1]! + 1, reason }
    })
}

const prefixFor = (code: string): string => {
  const taken = new Set(code.match(/_m[a-z]*(?=_)/g))
  let prefix = '_m'
  while (taken.has(prefix)) prefix += 'm'
  return `${prefix}_`
}

/** How many parts of patterns a file may take from constants, besides one for each of its characters. */
const CONSTANTS_BUDGET = 5000

const compileMatches = (source: Source, target: Target) => {
  const { starts, strays } = surveyOf(source)
  const edits: Array<Edit> = []
  const left: Array<PendingRemark> = [...strays]
  const delegated: Array<PendingRemark> = []
  for (const { at, site } of starts) {
    try {
      const match = readMatch(source, site())
      edits.push(compileMatch(target, match))
      delegated.push(...match.remarks)
    } catch (error) {
      // A mistake in a pattern ends up here too. The match stays, so it is the run time that reports it.
      const offset = (error instanceof LeftAlone ? error.offset : undefined) ?? at.start
      left.push({ offset, reason: error instanceof Error ? error.message : String(error) })
    }
  }
  return { edits, left, delegated }
}

const unchanged = (code: string, file: string, left: ReadonlyArray<PendingRemark>, names?: Names): Transformed => ({
  code,
  map: null,
  compiled: 0,
  left: remarksOf(code, file, left),
  delegated: [],
  dependencies: [...(names?.dependencies ?? [])]
})

const transformModule = (module: Module, names: Names): Transformed => {
  const { code, file } = module
  const target: Target = { module, prefix: prefixFor(code), blocks: new Set() }
  const source: Source = { module, names, budget: CONSTANTS_BUDGET + code.length }
  const { edits, left, delegated } = compileMatches(source, target)
  const marks = purityEdits(source)
  if (edits.length + marks.length === 0) return unchanged(code, file, left, names)

  const printed = printFile(target, [...importEdits(target, names, edits), ...edits, ...marks])
  // A fault of ours must cost speed, and never a build or a file.
  const check = parseText(printed.code, file)
  if ('error' in check)
    return unchanged(code, file, [{ offset: 0, reason: `the compiled file would not parse: ${check.error}` }], names)
  return {
    code: printed.code,
    map: { version: 3, sources: [file], sourcesContent: [code], names: [], mappings: printed.mappings },
    compiled: edits.length,
    left: remarksOf(code, file, left),
    delegated: remarksOf(code, file, delegated),
    dependencies: [...names.dependencies]
  }
}

export const transformFile = (code: string, file: string, build: Build = openBuild()): Transformed => {
  if (!build.toMatches.mayImport(code, file) && !looksLikeMatching(code)) return unchanged(code, file, [])
  const module = parseModule(code, file)
  if ('error' in module)
    return unchanged(code, file, [{ offset: module.offset, reason: `the file does not parse: ${module.error}` }])
  return transformModule(module, namesIn(build))
}
