import * as O from 'fp-ts/Option'
import * as X from 'unapply-ts/Extractor'
import * as P from 'unapply-ts/Pattern'
import { describe, expect, test } from 'vitest'
import { bindingsOf, FORMS, matches } from '../support/forms.js'

const Half = X.unapply((n) => (n % 2 === 0 ? O.some(n / 2) : O.none))

describe.each(FORMS)('in a pattern, %s', (form) => {
  test('with no argument any focus matches', () => {
    expect([matches(form, Half(), 4), matches(form, Half(), 3)]).toEqual([true, false])
  })

  test('an explicit undefined is a pattern', () => {
    const First = X.unapply((items) => O.some(items[0]))
    expect([matches(form, First(undefined), []), matches(form, First(undefined), [1])]).toEqual([true, false])
  })

  test('extractors nest', () => {
    expect(bindingsOf(form, Half(Half(P.bind('n'))), 12)).toEqual(O.some({ n: 3 }))
    expect(matches(form, Half(Half()), 6)).toBe(false)
  })

  test('a tuple or a record as the focus gives several parts', () => {
    const Parts = X.unapply((n) => O.some({ sign: Math.sign(n), digits: [Math.trunc(n / 10), n % 10] }))
    expect(bindingsOf(form, Parts({ sign: 1, digits: [P.bind('a'), P.bind('b')] }), 42)).toEqual(O.some({ a: 4, b: 2 }))
  })

  test('the groups of a regex are matched as an array', () => {
    const port = X.regex(/(\w+)=(\w*)/)(['port', P.bind('port')])
    expect([bindingsOf(form, port, 'port=80'), bindingsOf(form, port, 'host=a')]).toEqual([
      O.some({ port: '80' }),
      O.none
    ])
  })
})

test('getOption needs no `this`, and outside a pattern it does see null', () => {
  const { getOption } = X.unapply(O.some)
  expect([getOption(1), getOption(null)]).toEqual([O.some(1), O.some(null)])
})

describe('regex', () => {
  test.each(['', 'g', 'y', 'm', 'd', 's', 'u', 'gmy'])(
    'matches the whole string, each time, under the flags "%s"',
    (flags) => {
      const { getOption } = X.regex(new RegExp('(a+)', flags))
      expect(['aa', 'aa', 'ab', 'ba', 'a\nb', 'b\na', 'a'].map(getOption)).toStrictEqual([
        O.some(['aa']),
        O.some(['aa']),
        O.none,
        O.none,
        O.none,
        O.none,
        O.some(['a'])
      ])
    }
  )

  test('keeps the flags that say what matches', () => {
    expect([X.regex(/a./is).getOption('A\n'), X.regex(/a./).getOption('A\n')]).toEqual([O.some([]), O.none])
  })

  test('misses what is not a string, without coercion', () => {
    expect([1, ['1'], Object('1'), null].map(X.regex(/.*/).getOption)).toEqual([O.none, O.none, O.none, O.none])
  })

  test('gives named groups by position, and keeps references', () => {
    expect(X.regex(/(?<quote>["'])(.*)\1/).getOption('"a"')).toStrictEqual(O.some(['"', 'a']))
  })

  test('neither reads nor moves the lastIndex of its argument', () => {
    const re = Object.assign(/a/g, { lastIndex: 5 })
    expect([X.regex(re).getOption('a'), re.lastIndex]).toEqual([O.some([]), 5])
  })
})
