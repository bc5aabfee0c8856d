/** How the time of `unapply-ts migrate` grows with the files of a project. */
import { match } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { atMost, LINEAR } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'

const N = 1000
const MATCHES_PER_FILE = 3
const COMMAND = resolve('dist/lib/internal/plugin/hosts/bin.js')

const SHARED = `import { P } from 'ts-pattern'
export const Kind = { File: 'file', Folder: 'folder' }
export const named = { name: P.string.minLength(1) }
`

/** Every file uses the shared pattern, and exports one of its own to the next. */
const fileOf = (index: number): string => `import { isMatching, match, P } from 'ts-pattern'
import { Kind, named } from '../shared'
import { sized${Math.max(index - 1, 0)} as sized } from './file${Math.max(index - 1, 0)}'

export const sized${index} = { size: P.number.gt(${index}) }

export const label = (entry: Entry) =>
  match(entry)
    .with({ kind: Kind.File, path: P.select() }, (path) => path)
    .with(named, sized, () => 'known')
    .otherwise(() => '')

export const weight = (level: Level) =>
  match(level)
    .with('low', () => 1)
    .with('middle', () => 2)
    .with('high', () => 3)
    .exhaustive()

export const isSized = isMatching(sized${index})
`

const costOf = (files: number) => {
  const root = mkdtempSync(join(tmpdir(), 'unapply-bench-'))
  try {
    mkdirSync(join(root, 'src'))
    writeFileSync(join(root, 'shared.ts'), SHARED)
    for (let index = 0; index < files; index++) writeFileSync(join(root, `src/file${index}.ts`), fileOf(index))
    const start = performance.now()
    const output = execFileSync(process.execPath, [COMMAND, 'migrate', root], { encoding: 'utf8', stdio: 'pipe' })
    const seconds = (performance.now() - start) / 1000
    match(output, new RegExp(`^${files * MATCHES_PER_FILE} matches moved in ${files + 1} files, 0 left`))
    return { files, seconds }
  } finally {
    rmSync(root, { recursive: true })
  }
}

export const measure: Measure = () => {
  const costs = [costOf(N), costOf(10 * N)] as const
  const targets = [atMost('ten times the files', LINEAR, costs[1].seconds / costs[0].seconds)]
  const rows = costs.map(({ files, seconds }) => [`${files}`, seconds.toFixed(2)])
  return { figures: { costs, targets }, text: `${table([['files', 's'], ...rows])}\n\n${verdictTable(targets)}` }
}
