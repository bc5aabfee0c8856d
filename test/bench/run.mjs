// `npm run bench [-- suite...]`: bundles each suite and runs it in a process of its own, on plain Node.
// A TypeScript loader would distort the figures, since it wraps closures to name them and turns imports into getters.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { basename, join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { COMPILERS } from './compilers.mjs'

const here = fileURLToPath(new URL('.', import.meta.url))
const outdir = join(here, '../../node_modules/.cache/unapply-ts-bench')
const require = createRequire(import.meta.url)

/**
 * Leaves packages out of the bundle, so that they run as Node users get them. Ours is found through its own `exports`,
 * not through the `paths` of tsconfig.json. Only `require` can find a module of fp-ts.
 */
const packagesAsInstalled = {
  name: 'packages-as-installed',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[@a-z]/ }, ({ kind, path }) =>
      kind === 'entry-point'
        ? undefined
        : {
            external: true,
            path: path.startsWith('fp-ts/') ? pathToFileURL(require.resolve(path)).href : import.meta.resolve(path)
          }
    )
}

/** The suites whose workloads have `precompiled` contenders. */
const WITH_PRECOMPILED = ['cases', 'core', 'modules', 'rich', 'small']

const known = readdirSync(join(here, 'suites')).map((file) => basename(file, '.ts'))
const suites = process.argv.length > 2 ? process.argv.slice(2) : known
const unknown = suites.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`There is no suite "${unknown}". The suites are: ${known.join(', ')}.`)
  process.exit(2)
}

const bundle = (files, folder, plugins) =>
  build({
    entryPoints: files.map((file) => join(here, `${file}.ts`)),
    outbase: here,
    outdir: join(outdir, folder),
    outExtension: { '.js': '.mjs' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    plugins: [...plugins, packagesAsInstalled]
  })

const fileOf = (name) => `suites/${name}`
await bundle(['harness/main', ...suites.map(fileOf)], '.', [])
const precompiled = suites.filter((name) => WITH_PRECOMPILED.includes(name)).map(fileOf)
for (const [name, compiler] of Object.entries(COMPILERS)) await bundle(precompiled, name, [compiler])

for (const name of suites) {
  const { status } = spawnSync(process.execPath, [join(outdir, 'harness/main.mjs'), name], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
