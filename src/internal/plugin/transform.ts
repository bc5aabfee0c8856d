/** Compiles the matches of one file. */
import { constantsIn } from './constants.js'
import { exportsOf } from './exports.js'
import { kindOfFinisher, matchFrom, startsIn } from './find.js'
import { mendImports } from './imports.js'
import { type Rewrite, rewriteMatch, rewriteSingle } from './matches.js'
import { type Build, namesIn, openBuild } from './names/names.js'
import { replaceSpan } from './output.js'
import { peer } from './peers.js'
import { analyse } from './scopes.js'
import { parseFile, reasonOf, type Syntax, type SyntaxOf, unproven } from './syntax.js'
import type { Unit } from './unit.js'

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
  /** The steps of compiled matches that the run time still runs. */
  readonly delegated: ReadonlyArray<Remark>
  /** The paths of the other modules that were read. The file must be compiled again when one of them changes. */
  readonly dependencies: ReadonlyArray<string>
}

/** Every way to get at a match names one of these two modules. */
export const OUR_IMPORT = /['"]unapply-ts(\/Match)?['"]/

type Finding = readonly [offset: number, reason: string]

const remarksOf = (code: string, file: string, findings: ReadonlyArray<Finding>): ReadonlyArray<Remark> => {
  const breaks = /\r\n|[\r\n\u2028\u2029]/g
  let [line, lineStart, next] = [1, 0, breaks.exec(code)]
  return findings
    .toSorted(([a], [b]) => a - b)
    .map(([offset, reason]) => {
      for (; next && next.index < offset; next = breaks.exec(code)) [line, lineStart] = [line + 1, breaks.lastIndex]
      return { file, line, column: offset - lineStart + 1, reason }
    })
}

const prefixFor = (code: string): string => {
  const taken = new Set(code.match(/_m[a-z]*(?=_)/g))
  let prefix = '_m'
  while (taken.has(prefix)) prefix += 'm'
  return `${prefix}_`
}

/** For each match at a call: where it starts, and how to rewrite it. That throws if it must be left alone. */
const attemptsAt = (unit: Unit, call: SyntaxOf<'CallExpression'>): ReadonlyArray<readonly [Syntax, () => Rewrite]> => {
  const kind = unit.exportOf(call.callee) ?? ''
  if (/^M\.(is|extract|extractOption)$/.test(kind)) return [[call, () => rewriteSingle(unit, kind, call)]]
  const starts = startsIn(unit, call)
  if (starts.length > 0)
    return starts.map((first) => [call.arguments[first]!, () => rewriteMatch(unit, matchFrom(unit, call, first))])
  const isFinished = (kind === 'pipe' || kind === 'flow') && call.arguments.some((one) => kindOfFinisher(unit, one))
  return isFinished ? [[call, () => unproven('it does not start here, with M.on or M.value')]] : []
}

export const transformFile = (code: string, file: string, build: Build = openBuild()): Transformed => {
  const dependencies = [...namesIn(build).dependencies]
  const unchanged = (left: ReadonlyArray<Finding>): Transformed => ({
    code,
    map: null,
    compiled: 0,
    left: remarksOf(code, file, left),
    delegated: [],
    dependencies
  })
  if (!OUR_IMPORT.test(code)) return unchanged([])
  const program = parseFile(code, file)
  if ('error' in program) return unchanged([[program.at, `the file does not parse: ${program.error}`]])

  const scopes = analyse(program)
  const unit: Unit = {
    ...scopes,
    ...exportsOf(scopes),
    ...constantsIn(scopes),
    code,
    prefix: prefixFor(code),
    budget: 5000 + code.length
  }
  const [rewrites, left]: [Array<Rewrite>, Array<Finding>] = [[], []]
  for (const [start, attempt] of scopes.calls.flatMap((call) => attemptsAt(unit, call))) {
    try {
      rewrites.push(attempt())
    } catch (error) {
      left.push([start.start, reasonOf(error)])
    }
  }
  if (rewrites.length === 0) return unchanged(left)

  const magic = new (peer('magic-string').MagicString)(code)
  for (const { span, text } of rewrites) replaceSpan(unit, magic, span, text)
  mendImports(unit, program, magic)
  const compiled = magic.toString()
  // A fault of ours must cost speed, and never a build or a file.
  const check = parseFile(compiled, file)
  if ('error' in check) return unchanged([[0, `the compiled file would not parse: ${check.error}`]])
  const { names, mappings } = magic.generateMap({ hires: 'boundary' })
  return {
    code: compiled,
    map: { version: 3, sources: [file], sourcesContent: [code], names, mappings },
    dependencies,
    compiled: rewrites.length,
    left: remarksOf(code, file, left),
    delegated: remarksOf(
      code,
      file,
      rewrites.flatMap(({ parts }) =>
        parts.flatMap(({ step, whyDelegated }): Array<Finding> => (whyDelegated ? [[step.start, whyDelegated]] : []))
      )
    )
  }
}
