import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { COMPILERS, createWorkspace, tsc, writeProject } from './compilers.js'
import { IMPORTS } from './problem.js'

const numbers = Array.from({ length: 30 }, (_, n) => n)

const PRELUDE = `${IMPORTS}
type Shape = { _tag: 'Circle'; radius: number } | { _tag: 'Square'; side: number }
const zero = () => 0
const shapes = M.on<Shape>()
const circles = pipe(shapes, M.when({ _tag: 'Circle' }, zero))
const longUnion = M.on<${numbers.map((n) => `{ _tag: 'Event${n}'; payload${n}: string }`).join(' | ')}>()
const longRecord = M.on<{ ${numbers.map((n) => `field${n}: string; `).join('')}state: 'on' | 'off'; box: { size: 1 } }>()
`

const allButOne = `M.tags({ ${numbers.flatMap((n) => (n === 17 ? [] : `Event${n}: zero`)).join(', ')} })`
const manyFields = numbers.map((n) => `field${n}: P.string`).join(', ')

const LONG_RECORD = 'a missing case of a long record'

/** The steps of a match with one mistake, and what the first line of its error must hold. */
const MISTAKES: Record<string, readonly [steps: string, named: string]> = {
  'a missing case': ['circles, M.exhaustive', 'Missing<{ _tag: "Square"; side: number; }>'],
  'a missing case, with a fallback': ['circles, M.exhaustiveOr(zero)', 'missing: { _tag: "Square"; side: number; }'],
  'a missing pair': [
    'M.on<[boolean, boolean]>(), M.when([true, P._], zero), M.when([P._, true], zero), M.exhaustive',
    'Missing<[false, false]>'
  ],
  'a missing case of a long union': [`longUnion, ${allButOne}, M.exhaustive`, 'Missing<{ _tag: "Event17";'],
  [LONG_RECORD]: [`longRecord, M.when({ state: 'on' }, zero), M.exhaustive`, 'Missing<{ state: "off";'],
  'a misspelt key': [`shapes, M.when({ _tag: 'Circle', radiu: 1 }, zero)`, `the input has no key 'radiu'`],
  'a misspelt key before a guard': [`shapes, M.when({ sid: 1 }, () => true, zero)`, `the input has no key 'sid'`],
  'a nested misspelt key': [
    `M.on<{ all: Array<Shape> }>(), M.when({ all: [P.rest(), { radiu: P.bind('r') }] }, zero)`,
    `the input has no key 'radiu'`
  ],
  'a misspelt key in a long pattern': [
    `longRecord, M.when({ ${manyFields}, box: { sise: 1 } }, zero)`,
    `the input has no key 'sise'`
  ],
  'a misspelt literal': [`longUnion, M.when({ _tag: 'Evnt1' }, zero)`, `the input is never 'Evnt1'`],
  'a misspelt tag': ['shapes, M.tags({ Circle: zero, Sqare: zero })', `the input has no tag 'Sqare'`],
  'an unreachable case': [`circles, M.when({ radius: 1 }, zero), M.reachable`, 'Unreachable<{ readonly radius: 1; }>'],
  'an unreachable case of a long union': [
    `longUnion, M.tags({ Event3: zero }), M.when({ _tag: 'Event3' }, zero), M.reachable`,
    'Unreachable<{ readonly _tag: "Event3"; }>'
  ]
}

const workspace = createWorkspace()
afterAll(() => rmSync(workspace, { recursive: true, force: true }))

const source =
  PRELUDE +
  Object.values(MISTAKES)
    .map(([steps]) => `pipe(${steps})\n`)
    .join('')
const project = writeProject(join(workspace, 'project'), { 'main.ts': source }, { noEmit: true, skipLibCheck: true })

describe.each(COMPILERS)('on %s', (compiler) => {
  let output = ''
  beforeAll(() => {
    output = tsc(compiler, project).output
  }, 120_000)

  it.each(Object.keys(MISTAKES))('the first line names %s', (name) => {
    const line = PRELUDE.split('\n').length + Object.keys(MISTAKES).indexOf(name)
    const firstLines = output.split('\n').filter((text) => text.startsWith(`main.ts(${line},`))
    expect(firstLines).toHaveLength(1)
    const firstLine = firstLines[0]!.replace(/^.*?: error /, '')
    expect(firstLine).toMatchSnapshot()
    // TypeScript 7 prints fields in the order of their declaration, so it cuts this one off.
    if (name !== LONG_RECORD || compiler !== 'typescript-7') expect(firstLine).toContain(MISTAKES[name]![1])
  })
})
