/** What the plugin adds to `vite build`. Each build is a new process, as a user's is. */
import { strictEqual } from 'node:assert'
import { execFileSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { atMost } from '../harness/figures.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { median } from '../harness/timer.js'
import { applicationFiles, MATCHES, MODULES } from '../workloads/application.js'

const ROUNDS = 9

const configuration = (plugin: string) => `export default { resolve: { tsconfigPaths: true }, plugins: [${plugin}] }`

const CONFIGURATIONS = {
  'plain.mjs': configuration(''),
  // Any plugin that looks at each file makes Rolldown call out to JavaScript for it.
  'idle.mjs': configuration(
    `{ name: 'idle', transform: { filter: { id: { exclude: /node_modules/ } }, handler() {} } }`
  ),
  'plugin.mjs': `import { vite } from 'unapply-ts/Plugin'\n${configuration('vite()')}`
}

const install = (root: string): void => {
  for (const [name, text] of [...applicationFiles(), ...Object.entries(CONFIGURATIONS)]) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  // A link to the clone would count as source, and be searched for matches.
  for (const name of ['dist', 'package.json'])
    cpSync(name, join(root, 'node_modules/unapply-ts', name), { recursive: true })
  for (const name of ['fp-ts', 'io-ts', 'monocle-ts', 'oxc-parser'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name), 'junction')
}

/** The milliseconds of one build, in which `left` matches must stay uncompiled. */
const build = (root: string, config: keyof typeof CONFIGURATIONS, left: number): number => {
  const start = performance.now()
  const vite = resolve('node_modules/vite/bin/vite.js')
  execFileSync(process.execPath, [vite, 'build', '--config', config, '--logLevel', 'error'], { cwd: root })
  const ms = performance.now() - start
  const [bundle] = readdirSync(join(root, 'dist/assets'))
  const code = readFileSync(join(root, 'dist/assets', bundle!), 'utf8')
  strictEqual(code.match(/owner:\{name:/g)?.length ?? 0, left)
  return ms
}

export const measure: Measure = () => {
  const root = mkdtempSync(join(tmpdir(), 'unapply-build-'))
  try {
    install(root)
    const rounds = Array.from({ length: ROUNDS }, () => ({
      plain: build(root, 'plain.mjs', MATCHES),
      idle: build(root, 'idle.mjs', MATCHES),
      plugin: build(root, 'plugin.mjs', 0)
    }))
    const figureOf = (name: keyof (typeof rounds)[number]) => ({
      ms: median(rounds.map((round) => round[name])),
      ratio: median(rounds.map((round) => round[name] / round.plain))
    })
    const times = {
      'no plugin': figureOf('plain'),
      'a plugin that does nothing': figureOf('idle'),
      'the plugin': figureOf('plugin')
    }
    const title = `${MODULES} modules, ${MATCHES} with a match: time against no plugin`
    const targets = [atMost(title, 1.1, times['the plugin'].ratio)]
    const rows = [
      ['vite build', 'ms', 'ratio'],
      ...Object.entries(times).map(([name, { ms, ratio }]) => [name, ms.toFixed(0), `${ratio.toFixed(2)}×`])
    ]
    return { figures: { times, targets }, text: `${table(rows)}\n\n${verdictTable(targets)}` }
  } finally {
    rmSync(root, { recursive: true })
  }
}
