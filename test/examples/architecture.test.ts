/** `docs/internals/architecture.md` follows one match through the engine. This checks that it shows what the engine does. */
import assert from 'node:assert'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { format, resolveConfig } from 'prettier'
import { expect, onTestFinished, test, vi } from 'vitest'
import { COLD_CALLS } from '../../src/internal/runtime/matcher.js'
import { MAX_WEIGHT } from '../../src/internal/runtime/jit.js'

const PAGE = 'docs/internals/architecture.md'
const page = readFileSync(PAGE, 'utf8')

const firstBlock = (language: string) => page.split(`\`\`\`${language}\n`)[1].split('```')[0]

/** The arguments of each `new Function` while `code` runs as a module. */
const generatedBy = async (code: string) => {
  const folder = resolve(`test/generated/architecture-${process.pid}`)
  onTestFinished(() => {
    vi.unstubAllGlobals()
    rmSync(folder, { recursive: true })
  })
  mkdirSync(folder, { recursive: true })
  writeFileSync(`${folder}/example.ts`, code)
  const calls: Array<Array<string>> = []
  const construct = (target, args) => {
    calls.push(args)
    return Reflect.construct(target, args)
  }
  vi.stubGlobal('assert', assert)
  vi.stubGlobal('Function', new Proxy(Function, { construct }))
  await import(`${folder}/example.ts`)
  return calls
}

test('the page shows the code that its example generates', async () => {
  const calls = await generatedBy(firstBlock('ts'))
  expect(calls).toHaveLength(1)
  const [args] = calls
  const source = `function anonymous(${args.slice(0, -1).join()}) {${args.at(-1)}}`
  expect(firstBlock('js')).toBe(await format(source, { ...(await resolveConfig(PAGE)), parser: 'babel' }))
})

test('the page gives the thresholds of the engine', () => {
  expect(page).toContain(`first ${COLD_CALLS} calls`)
  expect(page).toContain(`more than ${MAX_WEIGHT}`)
})

test('the page names every module and folder of the source', () => {
  const names = ['src', 'src/internal', 'src/internal/data']
    .flatMap((folder) => readdirSync(folder))
    .map((entry) => entry.replace(/\.c?ts$/, ''))
  expect(names.filter((name) => !['index', 'internal'].includes(name) && !page.includes(`\`${name}\``))).toEqual([])
})

test('the files that the page names exist', () => {
  const roots = [
    '.',
    'test/support',
    'src/internal',
    ...readdirSync('src/internal', { recursive: true, encoding: 'utf8' }).map((folder) => `src/internal/${folder}`)
  ]
  const files = [...page.matchAll(/`([\w/.-]+\.ts)`/g)].map(([, file]) => file)
  expect(files.filter((file) => !roots.some((root) => existsSync(`${root}/${file}`)))).toEqual([])
})
