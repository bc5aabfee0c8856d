/** Nothing in the built package holds on to a match that its user has dropped. */
import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { describe, expect, test } from 'vitest'
import { COLD_CALLS } from '../../src/internal/runtime/matcher.js'

const root = fileURLToPath(new URL('../..', import.meta.url))

/** What the body of an async function returns in a new process. */
const evaluate = (jitless: boolean, body: string) => {
  const script = `
    const { pipe } = require('fp-ts/function')
    const M = require('unapply-ts/Match')
    const P = require('unapply-ts/Pattern')
    const PF = require('unapply-ts/PartialFunction')
    M.configure({ jitless: ${jitless} })

    const matchOf = (id, handler) => pipe(M.on(), M.when({ id, value: P.bind('value') }, handler))
    const heat = (f) => { for (let call = 0; call <= ${COLD_CALLS}; call++) f({ id: 0, value: call }) }

    // A WeakRef keeps its target until the end of the task.
    const collect = async () => { await new Promise(setImmediate); gc() }

    void (async () => { ${body} })().then((out) => console.log(JSON.stringify(out)))`
  // A job of the optimiser holds the function that it works on, for as long as its thread takes.
  const flags = ['--expose-gc', '--no-concurrent-recompilation', '--input-type=commonjs']
  return JSON.parse(execFileSync(process.execPath, [...flags, '--eval', script], { cwd: root, encoding: 'utf8' }))
}

describe.each([{ jitless: false }, { jitless: true }])('jitless: $jitless', ({ jitless }) => {
  test('a dropped match is collected, and so is its handler', () => {
    const alive = evaluate(
      jitless,
      `const stored = matchOf(-1, () => 0)
      const inline = (first, second) => (input) => pipe(M.value(input), M.orElse(first), M.orElse(second), M.option)
      const cases = Array.from({ length: 400 }, (_, id) => M.when({ id: id + 1 }, () => id))
      const uses = {
        kept: (match) => heat(PF.lift((globalThis.kept = match))),
        cold: (match) => PF.lift(match)({ id: 0, value: 0 }),
        hot: (match) => heat(PF.lift(match)),
        'hot, for its domain': (match) => heat(PF.isDefinedAt(match)),
        'hot and wide': (match) => heat(PF.lift(cases.reduce((wide, step) => step(wide), match))),
        mapped: (match) => heat(PF.lift(PF.map(String)(match))),
        'joined to a stored match': (match) => heat(PF.lift(M.orElse(match)(stored))),
        'inline, after a stored match': (match) => heat(inline(stored, match)),
        'inline, before a stored match': (match) => heat(inline(match, stored))
      }
      const watch = (use) => {
        const handler = ({ value }) => value
        const match = matchOf(0, handler)
        use(match)
        return [new WeakRef(match), new WeakRef(handler)]
      }
      const watched = Object.entries(uses).map(([name, use]) => [name, watch(use)])
      globalThis.stored = stored
      await collect()
      await collect()
      return watched.filter(([, refs]) => refs.some((ref) => ref.deref())).map(([name]) => name)`
    )
    expect(alive).toEqual(['kept'])
  })
})

test('a million short-lived matches, one in 500 of them hot, leave the heap flat', () => {
  const { hits, heaps } = evaluate(
    false,
    `const heaps = []
    let hits = 0
    for (let round = 0; round < 10; round++) {
      for (let id = round * 100_000; id < (round + 1) * 100_000; id++) {
        const match = M.option(matchOf(id, ({ value }) => value))
        if (id % 500 === 0) heat(match)
        hits += match({ id, value: 1 }).value
      }
      await collect()
      heaps.push(process.memoryUsage().heapUsed)
    }
    return { hits, heaps }`
  )
  expect(hits).toBe(1_000_000)
  // One pointer kept for each match would be 7 MB, and the code of each hot one 2 MB or more.
  expect(heaps.at(-1) - heaps[0]).toBeLessThan(1_000_000)
})
