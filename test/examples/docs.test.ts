import assert from 'node:assert'
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, test, vi } from 'vitest'
import { pages, snippets } from '../support/snippets.js'
import { tsc } from '../types/compilers.js'

const FOLDER = resolve(`test/generated/snippets-${process.pid}`)

const all = snippets().map((snippet) => ({
  ...snippet,
  file: join(FOLDER, `${snippet.origin.replace(/\W/g, '_')}.ts`)
}))

beforeAll(() => {
  mkdirSync(FOLDER, { recursive: true })
  for (const { file, code } of all) writeFileSync(file, `${code}\nexport {}\n`)
  writeFileSync(join(FOLDER, 'globals.d.ts'), "declare const assert: typeof import('node:assert')\n")
  const compilerOptions = { noUnusedLocals: false, noUncheckedIndexedAccess: false }
  writeFileSync(
    join(FOLDER, 'tsconfig.json'),
    JSON.stringify({ extends: '../../../tsconfig.json', compilerOptions, include: ['.'] })
  )
  vi.stubGlobal('assert', assert)
})

afterAll(() => rmSync(FOLDER, { recursive: true }))

describe('the code in the manual', () => {
  test('is found in the README, the docs and the JSDoc', () => {
    expect(new Set(all.map(({ origin }) => origin.split(/[/:]/)[0]))).toEqual(new Set(['README.md', 'docs', 'src']))
  })

  test('imports assert on the pages, where it is there to be pasted', () => {
    const onPages = all.filter(({ origin }) => /^(README|docs)/.test(origin))
    const lacking = onPages.filter(({ code }) => /\bassert\b/.test(code) && !code.includes("from 'node:assert'"))
    expect(lacking.map(({ origin }) => origin)).toEqual([])
  })

  test('is built with the plugin in the project for that, and only there', async () => {
    const file = join(FOLDER, 'probe.js')
    writeFileSync(file, `import * as M from 'unapply-ts/Match'\nexport const isOne = M.is(1)`)
    expect(String((await import(file)).isOne).includes('=== 1')).toBe(inject('isCompiled') === true)
  })

  test.skipIf(inject('isCompiled'))('compiles', () => {
    expect(tsc('typescript-7', '.', '-p', FOLDER)).toEqual({ passed: true, output: '' })
  })

  test.each(all)('$origin runs, and gives the results that it shows', async ({ file, code }) => {
    expect(code).toMatch(/\bassert\b|@ts-expect-error/)
    await import(file)
  })
})

const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replace(/ /g, '-')

const isBroken = (page: string, link: string) => {
  const [path, anchor] = link.split('#')
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(target)) return true
  const headings = anchor ? [...readFileSync(target, 'utf8').matchAll(/^#+ (.*)/gm)] : []
  return anchor !== undefined && !headings.some(([, heading]) => anchorOf(heading) === anchor)
}

test.each(pages())('the links of %s lead somewhere', (page) => {
  const prose = readFileSync(page, 'utf8').replace(/```.*?```|`[^`\n]*`/gs, '')
  const links = [...prose.matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link)
  expect(links.filter((link) => isBroken(page, link))).toEqual([])
})
