// The plugin's small libraries are shipped inside the package, so that users neither install them nor clash with them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { buildSync } from 'esbuild'

/** The same names as in `Bundled`, in src/internal/plugin/peers.ts. */
const LIBRARIES = [
  '@jridgewell/gen-mapping',
  '@jridgewell/remapping',
  '@jridgewell/trace-mapping',
  'get-tsconfig',
  'magic-string',
  'picomatch',
  'resolve-pkg-maps'
]

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/

const noticeOf = (folder) => {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file))
  if (licence === undefined) throw new Error(`${name} has no licence file, so it cannot be bundled`)
  return `# ${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`
}

const redirectLoading = (peers) => {
  const text = readFileSync(peers, 'utf8')
  const redirected = text.replace("BUNDLED_IN = ''", "BUNDLED_IN = '../../bundled/'")
  if (redirected === text) throw new Error(`${peers} no longer says where the bundled libraries are`)
  writeFileSync(peers, redirected)
}

/** `lib` is the folder of the CommonJS build. */
export const bundleLibraries = (lib) => {
  const outdir = join(lib, 'bundled')
  const { resolve } = createRequire(import.meta.url)
  const { metafile } = buildSync({
    entryPoints: LIBRARIES.map((name) => ({ in: resolve(name), out: name })),
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    metafile: true
  })
  const folders = new Set(Object.keys(metafile.inputs).map((file) => PACKAGE_FOLDER.exec(file)[0]))
  writeFileSync(join(outdir, 'LICENSES.md'), [...folders].sort().map(noticeOf).join('\n'))
  redirectLoading(join(lib, 'internal/plugin/peers.js'))
}
