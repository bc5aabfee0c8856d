import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'
import { COMPILERS, createWorkspace, writeProject } from './compilers.js'
import { type Editor, openEditor } from './editor.js'
import { IMPORTS } from './problem.js'

const PRELUDE = `${IMPORTS}import type { Option } from 'fp-ts/Option'
import * as E from 'unapply-ts/Either'
import * as PF from 'unapply-ts/PartialFunction'
import type { Extractor } from 'unapply-ts/Extractor'
type Draft = { stage: 'draft'; items: Array<string> }
type Sent = { stage: 'sent'; at: { day: number; zone: 'utc' | 'cet' } }
type Order = Draft | Sent
declare const [order, maybe, orders, pair]: [Order, Option<Order>, Array<Order>, [Order, 'a' | 'b']]
declare const mode: 'a' | 'b' | 'c'
declare const Parsed: Extractor<string, Order>
const zero = () => 0
`

const CURSOR = '‸'
const KEYS = 'at items stage'

/** The arguments of a `pipe`, and all that is offered at the cursor. */
const PLACES: ReadonlyArray<readonly [steps: string, offered: string]> = [
  ['M.value(order), M.when({ ‸ })', KEYS],
  ['M.on<Order>(), M.when({ ‸ }, (order) => order), M.exhaustive', KEYS],
  [`M.value(order), M.when({ stage: 'draft' }, zero), M.when({ st‸ }), M.exhaustive`, KEYS],
  [`M.value(order), M.when({ stage: 'sent', ‸ })`, 'at items'],
  [`M.value(order), M.when({ stage: P.string, ‸ }, zero)`, 'at items'],
  [`M.value(order), M.when({ stage: '‸' }, zero)`, 'draft sent'],
  [`M.value(order), M.when({ stage: 'sent', at: { ‸ } }, zero)`, 'day zone'],
  [`M.value(order), M.when({ at: P.bind('at', { zone: '‸' }) }, zero)`, 'cet utc'],
  [`M.value(order), M.when({ stage: P.or('sent', '‸') }, zero)`, 'draft sent'],
  [`M.value(order), M.whenSome({ ‸ })`, KEYS],
  [`M.value(mode), M.when('‸')`, 'a b c'],
  [`M.value(mode), M.when('a', zero), M.when('‸', zero), M.exhaustive`, 'a b c'],
  [`M.value(mode), M.when(P.or('a', '‸'))`, 'a b c'],
  [`M.value(mode), M.when(P.or('a', 'b', '‸'), zero)`, 'a b c'],
  [`M.value(mode), M.when(P.not('‸'), zero)`, 'a b c'],
  [`M.value(mode), M.literals({ a: zero, ‸ })`, 'b c'],
  ['M.value(maybe), M.when(P.some({ ‸ }))', KEYS],
  [`M.value(maybe), M.when(P.some({ stage: '‸' }), zero)`, 'draft sent'],
  [`M.on<'a' | 'b' | number>(), M.literals({ a: zero, ‸ })`, 'b'],
  ['M.value(maybe), M.tags({ ‸ })', 'None Some'],
  [`M.value(pair), M.when([{ ‸ }, 'a'], zero)`, KEYS],
  [`M.value(pair), M.when([P._, '‸'], zero)`, 'a b'],
  ['M.value(orders), M.when([{ ‸ }, P.rest()], zero)', KEYS],
  ['M.value(orders), M.when(P.every({ ‸ }), zero)', KEYS],
  [`M.value(''), M.when(Parsed({ ‸ }), zero)`, KEYS],
  ['orders, PF.collect(M.cases(M.when({ ‸ }, zero)))', KEYS],
  [`orders, PF.collect(M.cases(M.when({ stage: 'sent' }, zero), M.when({ stage: '‸' }, zero)))`, 'draft sent'],
  ['E.left(orders[0]!), E.recover(M.cases(M.when({ ‸ }, zero)))', KEYS],
  ['order, M.is({ ‸ })', KEYS],
  ['<O extends Order>(o: O) => pipe(M.value(o), M.when({ ‸ }, zero))', KEYS]
]

const HOVERED = `${PRELUDE}const ‸drafts = pipe(M.on<Order>(), M.when({ stage: 'draft' }, zero))\n`

const sources = [...PLACES.map(([steps]) => `${PRELUDE}pipe(${steps})\n`), HOVERED]
const placeOf = (index: number) => [`${index}.ts`, sources[index]!.indexOf(CURSOR)] as const

const workspace = createWorkspace()
afterAll(() => rmSync(workspace, { recursive: true, force: true }))

const project = writeProject(
  join(workspace, 'project'),
  Object.fromEntries(sources.map((source, index) => [`${index}.ts`, source.replace(CURSOR, '')])),
  { noEmit: true, skipLibCheck: true }
)

describe.each(COMPILERS)('on %s', (compiler) => {
  let editor: Editor
  beforeAll(() => {
    editor = openEditor(compiler, project)
    return editor.close
  })

  it.each(PLACES.map((place, index) => [...place, index] as const))('%s offers %s', (_, offered, index) => {
    // TypeScript 7 marks optional keys, and all offer the empty string that is being typed.
    const names = editor.completions(...placeOf(index)).map((name) => name.replace(/\?$/, ''))
    expect(names.toSorted().join(' ').trim()).toBe(offered)
  })

  it('a match shows what it misses, its input, its result and its cases', () => {
    const shown = editor.hover(...placeOf(PLACES.length)).replaceAll(/const drafts: |M\./g, '')
    expect(shown.replaceAll(/\s+/g, ' ')).toBe(
      'Missing<Sent> & Match<Order, number, [{ readonly stage: "draft"; }], [], never>'
    )
  })
})
