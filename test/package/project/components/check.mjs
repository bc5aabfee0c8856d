// The components of Vue and Svelte, in Vite's development server and in its build.
import { deepStrictEqual, doesNotMatch, match, strictEqual } from 'node:assert'
import { readFileSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { basename, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { svelte } from '@sveltejs/vite-plugin-svelte'
import vue from '@vitejs/plugin-vue'
import { vite as unapply } from 'unapply-ts/Plugin'
import { build, createServer } from 'vite'

const FILES = ['Plain.vue', 'Runes.svelte', 'Typed.vue']
const PATTERN = /_tag: ?["'`]Circle/

const lineOf = (file, text) => readFileSync(`components/${file}`, 'utf8').split(text)[0].split('\n').length

let remarks
const configuration = () => {
  remarks = new Set()
  const report = ({ file, line }) => remarks.add(`${basename(file)}:${line}`)
  const plugins = [unapply({ report }), vue(), svelte({ configFile: false })]
  return { configFile: false, logLevel: 'error', plugins }
}

/** `inMarkup` has the files with a match in their markup that is left alone. Its remark points at the first line. */
const checkOutcome = ({ pages }, inMarkup) => {
  strictEqual(pages.filter((page) => page.includes('<p>round true</p>')).length, 3, String(pages))
  const inScripts = FILES.map((file) => `${file}:${lineOf(file, '// left alone')}`)
  deepStrictEqual(remarks, new Set([...inScripts, ...inMarkup.map((file) => `${file}:1`)]))
}

const server = await createServer({
  ...configuration(),
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true }
})
for (const file of FILES) {
  const { code, map } = await server.transformRequest(`/components/${file}`)
  doesNotMatch(code, PATTERN)
  const before = code.split('angular')[0].split('\n')
  const { originalLine } = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length)
  strictEqual(originalLine + 1, lineOf(file, 'angular'), file)
}
// In development, a template of Vue reads its imports from an object.
checkOutcome(await server.ssrLoadModule('/components/render.js'), ['Plain.vue', 'Typed.vue'])
await server.close()

// The server has set this for the whole process.
process.env.NODE_ENV = 'production'
await build({ ...configuration(), build: { ssr: 'components/render.js', outDir: 'out/components' } })
const built = readFileSync('out/components/render.js', 'utf8')
match(built, /angular/)
doesNotMatch(built, PATTERN)
checkOutcome(await import(pathToFileURL(resolve('out/components/render.js')).href), [])
