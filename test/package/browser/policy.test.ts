/** Hot matches in Chromium, on a page with a strict Content-Security-Policy and on one without. */
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { fileURLToPath } from 'node:url'
import { build, type Plugin } from 'esbuild'
import type { Browser } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { esbuild } from '../../../src/Plugin.js'
import corpus from '../../support/data/matches.json'
import { launch } from './chromium.js'

const script = async (name: string, plugins: Array<Plugin> = []) => {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(name, import.meta.url))],
    bundle: true,
    platform: 'browser',
    // The program's own tsconfig.json does not lead to the source of the package.
    tsconfig: fileURLToPath(new URL('tsconfig.json', import.meta.url)),
    alias: { 'unapply-ts/compiled': './src/internal/plugin/helpers/all.ts' },
    write: false,
    plugins
  })
  return { headers: { 'content-type': 'text/javascript; charset=utf-8' }, body: outputFiles[0]!.text }
}

const page = (headers = {}) => ({
  headers: { 'content-type': 'text/html; charset=utf-8', ...headers },
  body: '<!doctype html><title>Conformance</title><body><script src="script.js"></script>'
})

const SCRIPTS = {
  '': await script('page.ts'),
  '/plain': await script('program.ts'),
  '/compiled': await script('program.ts', [esbuild()])
}

const FILES = new Map(
  Object.entries(SCRIPTS).flatMap(([folder, code]) => [
    [`${folder}/script.js`, code],
    [`${folder}/open`, page()],
    [`${folder}/strict`, page({ 'content-security-policy': "default-src 'self'" })],
    [
      `${folder}/trusted-types`,
      page({ 'content-security-policy': "style-src 'self'; require-trusted-types-for 'script'" })
    ]
  ])
)

const server = createServer(({ url = '' }, response) => {
  const file = FILES.get(url.split('?')[0]!)
  response.writeHead(file ? 200 : 404, file?.headers).end(file?.body)
})

let browser: Browser | undefined

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  browser = await launch()
}, 120_000)

afterAll(async () => {
  await browser?.close()
  server.close()
}, 120_000)

/** The page's own script does all the work, since the policy does not bind code that the driver injects. */
const visit = async (path: string, form = '') => {
  const tab = await browser!.newPage()
  const errors: Array<Error> = []
  tab.on('pageerror', (error) => errors.push(error))
  await tab.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}?form=${form}`, { timeout: 0 })
  expect(errors).toEqual([])
  return tab
}

/** All answers right, in both layouts, after so many attempts to generate code in each. */
const allRight = (form: string, attempts: readonly [number, number], generated: number) =>
  ['one match', 'joined cases'].map((layout, index) => ({
    form,
    layout,
    answers: 5000,
    failures: [],
    attempts: attempts[index],
    generated
  }))

test('without a policy, every answer comes from generated code', async () => {
  const tab = await visit('/open', 'generated')
  expect(await tab.evaluate('reports')).toEqual(allRight('generated', [corpus.length, corpus.length], 5000))
})

const POLICIES = [
  ['/strict', 'script-src eval'],
  ['/trusted-types', 'require-trusted-types-for trusted-types-sink']
]

test.each(POLICIES)('%s refuses one attempt, and reports %s once', async (path, violation) => {
  const tab = await visit(path, 'generated')
  expect(await tab.evaluate('reports')).toEqual(allRight('generated', [1, 0], 0))
  expect(await tab.evaluate('violations')).toEqual([violation])
})

test.each(POLICIES)('%s reports no violation with jitless', async (path) => {
  const tab = await visit(path, 'jitless')
  expect(await tab.evaluate('reports')).toEqual(allRight('jitless', [0, 0], 0))
  expect(await tab.evaluate('violations')).toEqual([])
})

test.each(POLICIES)('%s reports a program only if it was built without the plugin', async (path, violation) => {
  for (const [folder, violations] of Object.entries({ '/plain': [violation], '/compiled': [] })) {
    const tab = await visit(folder + path)
    expect(await tab.evaluate('reports')).toEqual(['18, starts with 7'])
    expect(await tab.evaluate('violations')).toEqual(violations)
  }
})
