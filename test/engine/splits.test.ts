/** Several rests, and templates: where they cut, and at what cost. */
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test, vi } from 'vitest'
import { spy } from '../support/calls.js'
import { bindingsOf, finished, FORMS, inForm, observe, warmUp } from '../support/forms.js'

const [a, b, c, d] = ['a', 'b', 'c', 'd'].map((name) => P.bind(name))
const filled = (name) => P.bind(name, P.length(P.gt(0)))
const [HIGH, LOW] = '😀'.split('')
const zeros = (length) => Array.from({ length }, () => 0)

describe.each(FORMS)('%s', (form) => {
  const matchOf = (pattern, ...guard) => finished(form, [M.when(pattern, ...guard, () => 'hit')], M.option)

  test.each([
    ['adjacent rests', [P.rest(a), P.rest(b)], [1, 2], { a: [], b: [1, 2] }],
    ['the first separator', [P.rest(a), 0, P.rest(b)], [1, 0, 2, 0], { a: [1], b: [2, 0] }],
    ['a later one, if it must', [P.rest(a), 0, P.rest([b])], [1, 0, 2, 0, 3], { a: [1, 0, 2], b: 3 }],
    ['items at both ends', [a, P.rest(), 0, b, P.rest(c), d], [0, 1, 0, 2, 3], { a: 0, b: 2, c: [], d: 3 }],
    ['rests within a rest', [P.rest([P.rest(a), 1, P.rest()]), 0, P.rest(b)], [0, 1, 0], { a: [0], b: [] }],
    ['a hole, up to the first separator', P.template`${a}.${b}`, 'x.y.z', { a: 'x', b: 'y.z' }],
    ['a hole, up to the last text', P.template`${a}.z`, 'x.z.z', { a: 'x.z' }],
    ['empty holes', P.template`${a}-${b}`, '-', { a: '', b: '' }],
    ['adjacent holes', P.template`${a}${b}`, 'xy', { a: '', b: 'xy' }],
    ['a hole with a pattern', P.template`${a}.${P.or('y', 'z')}`, 'x.y.z', { a: 'x.y' }],
    ['overlapping separators', P.template`${a}aa${P.bind('b', 'b')}`, 'aaab', { a: 'a', b: 'b' }],
    ['line breaks', P.template`${a}\n${b}`, 'x\ny\n', { a: 'x', b: 'y\n' }],
    ['text that a regex would read', P.template`(.*)${a}$`, '(.*)x$', { a: 'x' }],
    ['a whole surrogate pair', P.template`${filled('a')}${b}`, '😀😀', { a: '😀', b: '😀' }],
    ['a pair as the separator', P.template`${a}😀${b}`, '😁😀😁', { a: '😁', b: '😁' }],
    ['a lone surrogate', P.template`${filled('a')}${b}`, `${LOW}${HIGH}`, { a: LOW, b: HIGH }],
    ['a lone surrogate as the separator', P.template`${a}\ud83d${b}`, `😀${HIGH}x`, { a: '😀', b: 'x' }]
  ])('cuts at %s', (_, pattern, input, bindings) => {
    expect(bindingsOf(form, pattern, input)).toStrictEqual(O.some(bindings))
  })

  test.each([
    ['too few items', [1, P.rest(), 1, P.rest(), 1], [1, 1]],
    ['a separator only at the fixed ends', [0, P.rest(), 0, P.rest(), 0], [0, 1, 0]],
    ['a string, for rests', [P.rest(), P.rest()], 'ab'],
    ['a number, for a template', P.template`${a}`, 1],
    ['an array, for a template', P.template`${a}`, ['a']],
    ['a longer string, with no holes', P.template`a`, 'aa'],
    ['first and last texts that overlap', P.template`ab${a}bc`, 'abc'],
    ['a separator within the last text', P.template`${a}.${b}.z`, 'x.z'],
    ['a pair cut between holes', P.template`${filled('a')}${filled('b')}`, '😀'],
    ['a pair cut by the first text', P.template`\ud83d${a}`, '😀'],
    ['a pair cut by the last text', P.template`${a}\ude00`, '😀'],
    ['a pair cut before a separator', P.template`${a}\ude00${b}`, '😀'],
    ['a pair cut after a separator', P.template`${a}\ud83d${b}`, '😀'],
    ['a pair cut by an empty hole', P.template`\ud83d${a}\ude00`, '😀']
  ])('misses %s', (_, pattern, input) => {
    expect(bindingsOf(form, pattern, input)).toEqual(O.none)
  })

  test('at each end: the shapes after the rest, then the rest, then the user code after it', () => {
    const pattern = [P.rest(spy('rest', () => true)), 0, spy('item', (n) => n === 2), P.rest()]
    expect(observe(form, matchOf(pattern), [9, 0, 1, 0, 2]).calls).toEqual([
      ['rest', [9]],
      ['item', 1],
      ['rest', [9, 0, 1]],
      ['item', 2]
    ])
  })

  test('a guard that fails gets no other cut', () => {
    const match = matchOf(
      [P.rest(a), 0, P.rest()],
      spy('guard', (found) => found.a.length > 0)
    )
    expect(observe(form, match, [0, 0])).toEqual({ result: O.none, calls: [['guard', { a: [] }, [0, 0]]] })
  })

  describe('cost', () => {
    /** What `count` says of one call, made once the match is in its form. */
    const measured = (pattern, small, count) => inForm(form, () => count(warmUp(form, matchOf(pattern), small)))

    const readsOf = (pattern, items) =>
      measured(pattern, [], (match) => {
        const counts = { reads: 0, slices: 0 }
        const get = (target, key) => {
          counts[key === 'slice' ? 'slices' : 'reads']++
          return target[key]
        }
        return { outcome: match(new Proxy(items, { get }))._tag, ...counts }
      })

    /** A string cannot be a Proxy, so this counts the calls of a method. */
    const callsOf = (method, pattern, text) =>
      measured(pattern, '', (match) => {
        const watched = vi.spyOn(String.prototype, method)
        try {
          return { outcome: match(text)._tag, calls: watched.mock.calls.length }
        } finally {
          watched.mockRestore()
        }
      })

    const rests = [P.rest(a), 0, P.rest(b), 0, P.rest(c), 1, P.rest(d)]
    const holes = P.template`${a}0${b}0${c}1${d}`

    test.each([100, 1000])('four rests that only bind read %i items a few times each', (length) => {
      const miss = readsOf(rests, zeros(length))
      const hit = readsOf(rests, [...zeros(length - 1), 1])
      expect([miss, hit]).toMatchObject([
        { outcome: 'None', slices: 0 },
        { outcome: 'Some', slices: 4 }
      ])
      expect(Math.min(miss.reads, hit.reads)).toBeGreaterThan(length - rests.length)
      expect(Math.max(miss.reads, hit.reads)).toBeLessThan(rests.length * length)
    })

    test.each([100, 1000])('four holes that only bind look at %i characters a few times each', (length) => {
      const text = '0'.repeat(length)
      const { outcome, calls } = callsOf('startsWith', holes, text)
      expect(outcome).toBe('None')
      expect(calls).toBeGreaterThan(length)
      expect(calls).toBeLessThan(4 * length)
      expect(callsOf('slice', holes, text)).toEqual({ outcome: 'None', calls: 0 })
      expect(callsOf('slice', holes, `${text}1`)).toEqual({ outcome: 'Some', calls: 4 })
    })

    test('a rest that is neither bound nor tested is not sliced', () => {
      expect(readsOf([P.rest(), 1, P.rest(a), 2, P.rest()], [0, 1, 0, 2, 0])).toMatchObject({
        outcome: 'Some',
        slices: 1
      })
    })

    test('a predicate between rests runs once for each place', () => {
      const pattern = [P.rest(), 0, P.rest(() => true), spy('item', () => false), P.rest()]
      expect(observe(form, matchOf(pattern), zeros(50)).calls).toHaveLength(49)
    })

    test('a predicate on a middle rest runs at most once for each slice', () => {
      const pattern = [P.rest(), P.rest(), P.rest(spy('rest', () => false)), P.rest()]
      expect(observe(form, matchOf(pattern), zeros(10)).calls).toHaveLength((11 * 12) / 2)
    })
  })
})
