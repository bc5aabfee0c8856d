/** What checking the stored corpus of matches costs each compiler, with our built declarations and with ts-pattern's. */
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { COMPILERS, createWorkspace, tsc, writeProject } from '../../types/compilers.js'
import { corpus } from '../../types/corpus.js'
import { IMPORTS, matchOf, type Problem } from '../../types/problem.js'
import { OURS as OUR_SYNTAX, PRODUCTS, THEIRS as THEIR_SYNTAX } from '../../types/products.js'
import { growth } from '../../types/scale.js'
import { atMost } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'

const LIMIT = 0.35

/** A kind of match, two sizes of it, and how many times as much the larger may cost. */
const GROWTH = [
  ['rules', 6, 18, 12],
  ['tags', 30, 300, 15]
] as const

/** The sizes of an input and of a refinement's type, as an application with translation keys had them. */
const [INPUTS, KEYS] = [60, 1900]

/** Each match has a line of its own, so a line with an error is a wrong verdict. */
const sourceOf = (imports: string, problems: ReadonlyArray<Problem>, print: (problem: Problem) => string) =>
  imports +
  problems.map((problem) => `${problem.exhaustive ? '' : '// @ts-expect-error\n'}${print(problem)}\n`).join('')

const OURS = sourceOf(IMPORTS, corpus(), ({ type, cases }) => matchOf(type, cases, 'M.exhaustive'))

const THEIR_IMPORTS = `import { match, P } from 'ts-pattern'\n`

const THEIRS = sourceOf(
  THEIR_IMPORTS,
  corpus({ or: 'P.union', rest: '...P.array()' }),
  ({ type, cases }) =>
    `;(input: ${type}) => match(input)${cases.map((pattern) => `.with(${pattern}, () => 0)`).join('')}.exhaustive()`
)

const costOf = (compiler: string, project: string) => {
  const { output } = tsc(compiler, project, '--extendedDiagnostics')
  const figure = (label: string) => {
    const found = new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(output)
    if (found === null) throw new Error(`${compiler} did not report "${label}":\n${output}`)
    return Number(found[1])
  }
  const wrong = new Set(output.match(/^matches\.ts\(\d+/gm)).size
  return { instantiations: figure('Instantiations'), seconds: figure('Check time'), wrong }
}

export const measure: Measure = () => {
  const workspace = createWorkspace()
  try {
    const project = (name: string, source: string) =>
      writeProject(join(workspace, name), { 'matches.ts': source }, { noEmit: true, skipLibCheck: true })
    const [ours, theirs] = [project('ours', OURS), project('theirs', THEIRS)]
    const compilers = COMPILERS.map((compiler) => ({
      version: tsc(compiler, '.', '-v').output.trim().replace('Version', 'TypeScript'),
      costs: { 'unapply-ts': costOf(compiler, ours), 'ts-pattern': costOf(compiler, theirs) }
    }))
    const targets = compilers.map(({ version, costs }) => {
      if (costs['unapply-ts'].wrong > 0) throw new Error(`${version} gives wrong verdicts on our matches`)
      const measured = costs['unapply-ts'].instantiations / costs['ts-pattern'].instantiations
      return atMost(`${version}: instantiations against ts-pattern`, LIMIT, measured)
    })
    for (const [index, compiler] of COMPILERS.entries()) {
      const cost = (source: string) => {
        const { instantiations, wrong } = costOf(compiler, project('growth', IMPORTS + source))
        if (wrong > 0) throw new Error(`${compiler} refuses a large match`)
        return instantiations
      }
      const { version } = compilers[index]!
      const refinement = PRODUCTS['a refinement']!
      const peer = costOf(compiler, project('growth', THEIR_IMPORTS + refinement(THEIR_SYNTAX, INPUTS, KEYS)))
      const ratio = cost(refinement(OUR_SYNTAX, INPUTS, KEYS)) / peer.instantiations
      targets.push(atMost(`${version}: ${INPUTS} literals refined to ${KEYS}, against ts-pattern`, 1.5, ratio))
      for (const [kind, small, large, limit] of GROWTH) {
        const name = `${version}: ${large} ${kind} against ${small}`
        targets.push(atMost(name, limit, cost(growth[kind](large)) / cost(growth[kind](small))))
      }
    }
    const rows = compilers.flatMap(({ version, costs }) =>
      Object.entries(costs).map(([library, cost]) => [`${version}, ${library}`, ...Object.values(cost).map(String)])
    )
    const heading = [`${corpus().length} matches`, 'instantiations', 'seconds', 'wrong verdicts']
    return { figures: { compilers, targets }, text: `${table([heading, ...rows])}\n\n${verdictTable(targets)}` }
  } finally {
    rmSync(workspace, { recursive: true, force: true })
  }
}
