import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { COMPILERS, createWorkspace, tsc, writeProject } from './compilers.js'
import { IMPORTS } from './problem.js'

const numbers = Array.from({ length: 30 }, (_, n) => n)

const PRELUDE = `${IMPORTS}import * as O from 'fp-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as G from 'io-ts/Guard'
import * as L from 'monocle-ts/Lens'
import { P as Theirs } from 'ts-pattern'
import * as CaseClass from 'unapply-ts/CaseClass'
type Shape = { _tag: 'Circle'; radius: number } | { _tag: 'Square'; side: number }
const zero = () => 0
const shapes = M.on<Shape>()
const circles = pipe(shapes, M.when({ _tag: 'Circle' }, zero))
const longUnion = M.on<${numbers.map((n) => `{ _tag: 'Event${n}'; payload${n}: string }`).join(' | ')}>()
const longRecord = M.on<{ ${numbers.map((n) => `field${n}: string; `).join('')}state: 'on' | 'off'; box: { size: 1 } }>()
declare const state: { readonly todos: ReadonlyArray<{ id: number; done: boolean }>; readonly filter: 'all' | 'done' }
type Action = { type: 'add' } | { type: 'toggle'; id: number } | { type: 'show'; filter: 'all' | 'done' } | { type: 'clear' }
declare const action: Action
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
  'a missing case of a reducer': [
    [
      'M.value(action)',
      `M.when({ type: 'add' }, () => ({ ...state, todos: [...state.todos, { id: 1, done: false }] }))`,
      `M.when({ type: 'show', filter: P.bind('filter') }, ({ filter }) => ({ ...state, filter }))`,
      `M.when({ type: 'clear' }, () => ({ ...state, todos: [] }))`,
      'M.exhaustive'
    ].join(', '),
    ': Missing<{ type: "toggle"; id: number; }>'
  ],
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

/** The steps of a match with one mistake, and the advice that its error must hold. */
const ADVICE: Record<string, readonly [steps: string, advice: string]> = {
  'M.on without a type': [`M.on(), M.when('a', zero), M.option`, 'write M.on<Input>()'],
  'M.cases with no input in sight': [`M.cases(M.when('a', zero))`, 'write pipe(M.on<Input>(), ...steps)'],
  'a misspelt tag in M.cases': [
    `[] as Array<Shape>, PF.collect(M.cases(M.when({ _tag: 'Circel' }, zero)))`,
    `the input is never 'Circel'`
  ],
  'a missing case class': [`M.value(CaseClass.define('Dot', {}).make()), M.exhaustive`, 'Missing<Tagged<"Dot", {}>>'],
  'O.none as a pattern': [
    'M.on<O.Option<1>>(), M.when(O.none, zero), M.when(P.some(), zero), M.exhaustive',
    'write P.none'
  ],
  'a key that is nearly right': [`shapes, M.when({ raduis: 1 }, zero)`, `did you mean 'radius'?`],
  'a table with no right tag': ['shapes, M.tags({ Sqare: zero })', `the input has no tag 'Sqare'`],
  'a part that overreaches': [
    `shapes, M.orElse(pipe(M.on<{ _tag: 'Circle'; radius: number }>(), M.when(P.bind('c'), zero)))`,
    'this pattern may be given a value from outside its match'
  ],
  'a matcher of ts-pattern': ['shapes, M.when({ radius: Theirs.number }, zero)', 'a matcher of ts-pattern is not'],
  'a lens': ['shapes, M.when(L.id<Shape>(), zero)', 'an optic wrapped'],
  'a class instance': [
    `M.on<unknown>(), M.when(new (class { area() { return 1 } })(), zero)`,
    'a class instance is not a pattern'
  ],
  'a computed key': [
    `M.on<Record<string, 1>>(), M.when({ [String(1)]: P.bind('one') }, zero)`,
    `'one' is bound under a computed key`
  ],
  'a case that is repeated': [
    'M.on<number>(), M.when(404, zero), M.when(404, zero), M.reachable',
    `earlier cases leave nothing for`
  ],
  'a Guard': ['M.on<unknown>(), M.when(G.string, zero)', 'write guard.is'],
  'a schema': [`M.on<unknown>(), M.when({ '~standard': { validate: zero } }, zero)`, 'write X.fromSchema(schema)()'],
  'a misspelt key of a single pattern': [`M.is({ typ: 'add' })(action)`, `did you mean 'type'?`],
  'a test of a type parameter': [
    '<A>(a: O.Option<A>) => pipe(M.value(a), M.when(P.some(1), zero))',
    'test it in a guard'
  ],
  'a missing case of a type parameter': [
    `<S extends Shape>(s: S) => pipe(M.value(s), M.tags({ Circle: zero }), M.exhaustive)`,
    'Missing<S & { _tag: "Square"; side: number; }>'
  ]
}

const ALL = { ...MISTAKES, ...ADVICE }

/** The generic types that an error may name. Any other is a helper that was not worked out. */
const READABLE =
  /^(Missing|Unreachable|Match|InlineMatch|Mistake|NoInfer|Option|Some|Test|Bind|Rest|And|Guard|Lens|Tagged|on)</

const workspace = createWorkspace()
afterAll(() => rmSync(workspace, { recursive: true, force: true }))

const source =
  PRELUDE +
  Object.values(ALL)
    .map(([steps]) => `pipe(${steps})\n`)
    .join('')
const project = writeProject(join(workspace, 'project'), { 'main.ts': source }, { noEmit: true, skipLibCheck: true })

describe.each(COMPILERS)('on %s', (compiler) => {
  let output = ''
  beforeAll(() => {
    output = tsc(compiler, project).output
  }, 120_000)

  const errorOf = (name: string) => {
    const line = PRELUDE.split('\n').length + Object.keys(ALL).indexOf(name)
    const errors = output.split(/^(?=\S)/m).filter((text) => text.startsWith(`main.ts(${line},`))
    expect(errors).toHaveLength(1)
    return errors[0]!.replace(/^.*?: error /, '')
  }

  it.each(Object.keys(ADVICE))('the error gives advice on %s', (name) => {
    expect(errorOf(name)).toContain(ADVICE[name]![1])
  })

  it.each(Object.keys(ALL))('the error shows no helper for %s', (name) => {
    expect(
      errorOf(name)
        .match(/\w+</g)!
        .filter((type) => !READABLE.test(type))
    ).toEqual([])
  })

  it('a missing case takes three lines, and comes first', () => {
    const error = errorOf('a missing case of a reducer').trim()
    expect(error.split('\n')).toHaveLength(3)
    expect(error.match(/\w+</)![0]).toBe('Missing<')
    expect(error.length).toBeLessThan(800)
  })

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
