// Node cannot import `fp-ts/Option` as an ES module, so it gets CommonJS; bundlers get ES modules, which they can shake.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { buildSync } from 'esbuild'
import { bundleLibraries } from './bundle-libraries.mjs'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

const compile = (outDir, manifest, ...flags) => {
  execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--outDir', outDir, ...flags], { stdio: 'inherit' })
  writeFileSync(`${outDir}/package.json`, `${JSON.stringify({ ...manifest, sideEffects: false })}\n`)
}

rmSync('dist', { recursive: true, force: true })
compile('dist/lib', { type: 'commonjs' }, '--module', 'commonjs', '--declaration')
compile('dist/es6', {}, '--noCheck')
// Where the root is an ES module, publint wants its types to be one too. They stay the same declarations.
writeFileSync('dist/es6/index.d.mts', "export * from '../lib/index.js'\n")

// tsc sets each export to undefined first, which only an import cycle needs. V8 then never takes one for a constant.
for (const file of readdirSync('dist/lib', { recursive: true, encoding: 'utf8' }).filter((name) =>
  name.endsWith('.js')
)) {
  const path = `dist/lib/${file}`
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^(?:exports\.\w+ = )+void 0;\n/gm, ''))
}

bundleLibraries('dist/lib')

// This library is an ES module only. Jest cannot require one, and would fail on the root entry, so CommonJS gets a copy.
const ENCODINGS = 'internal/data/xml/encodings.js'
buildSync({
  entryPoints: [`dist/es6/${ENCODINGS}`],
  outfile: `dist/lib/${ENCODINGS}`,
  bundle: true,
  format: 'cjs',
  platform: 'neutral',
  banner: { js: `/*! @exodus/bytes\n\n${readFileSync('node_modules/@exodus/bytes/LICENSE', 'utf8')}*/` }
})
