/** Random matches, with inputs that are mostly made to fit their patterns. */
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { type CaseSyntax, type Condition, extractors, mapFields, predicates, type Syntax, views } from './syntax.js'

export interface Problem {
  readonly cases: ReadonlyArray<CaseSyntax>
  readonly inputs: ReadonlyArray<unknown>
}

/** A whole number below `bound`. Shrinking moves it towards 0, so the simpler choice goes first everywhere. */
type Below = (bound: number) => number

type Names = ReadonlyArray<string>

const SYMBOL = Symbol('s')

const VOCABULARY = {
  literals: [1, 2, 4, 0, -0, NaN, -Infinity, 'a', '', '7', 'a b', '"\n', true, false, null, undefined, 1n, SYMBOL],
  keys: ['a', 'b', '0', 'length', 'value', 'x"y', SYMBOL],
  tags: ['A', 'B', 'Some', 'C', 'D', 'E', 'F', 'G'],
  extractors: Object.keys(extractors),
  predicates: Object.keys(predicates),
  views: Object.keys(views),
  // The last two are the halves of the one before them.
  texts: ['', 'a', '7', ' ', 'aa', '😀', '\ud83d', '\ude00'],
  numbers: [1, 2, 0, 4, 1.5, Infinity, NaN]
}

/** The kinds that hold no other pattern. */
const LEAVES = ['any', 'literal', 'type', 'predicate', 'comparison', 'equals']

/** The name of each test of strings or numbers, the words that it compares with, and how many of them it takes. */
const COMPARISONS = [
  ...['startsWith', 'endsWith', 'includes'].map((name) => [name, 'texts', 1]),
  ...['gt', 'gte', 'lt', 'lte'].map((name) => [name, 'numbers', 1]),
  ['between', 'numbers', 2],
  ['integer', 'numbers', 0],
  ['finite', 'numbers', 0]
]

const NAMES = ['x', '__proto__', 'not a name']

const EXAMPLE_OF_TYPE = {
  string: 'a',
  number: 2,
  boolean: true,
  bigint: 1n,
  symbol: SYMBOL,
  nullish: null,
  defined: 1,
  Array: []
}

/** A value from which the extractor gets `focus`, if there is one. */
const SOURCE_OF_FOCUS = {
  half: (focus) => (typeof focus === 'number' ? focus * 2 : 2),
  toInt: (focus) => (typeof focus === 'number' ? `${focus}` : '7'),
  words: (focus) =>
    Array.isArray(focus) ? focus.map((word) => (typeof word === 'string' ? word : '')).join(' ') : 'a',
  size: (focus) => Array.from({ length: [0, 1, 2, 4].includes(focus) ? focus : 1 }, () => 1),
  boxed: O.some
}

interface Kind {
  /** Names may be bound under it. Any other kind gives way to `bind` while there are names to place. */
  readonly nests?: true
  /** The operands of a pattern that binds exactly `names`. */
  readonly operands: (names: Names, depth: number) => Array<unknown>
  /** A value that is likely to match. */
  readonly example: (...operands: Array<any>) => unknown
}

const generatorOf = (below: Below) => {
  const pick = (options: ReadonlyArray<any>) => options[below(options.length)]
  const times = <A>(length: number, make: (index: number) => A) => Array.from({ length }, (_, index) => make(index))
  const few = (options: ReadonlyArray<any>, most: number) => times(1 + below(most), () => pick(options))

  // Each problem keeps to a few words of each sort, so that its cases often ask the same questions.
  const words = mapFields(VOCABULARY, (options) => few(options, options.length))

  /** Patterns that share out the names, at least one if there are any. */
  const parts = (count: number, names: Names, depth: number): Array<Syntax> => {
    const length = Math.max(count, Math.sign(names.length))
    const owners = names.map(() => below(length))
    const shareOf = (part: number) => names.filter((_, index) => owners[index] === part)
    return times(length, (part) => pattern(shareOf(part), depth))
  }

  const fields = (names: Names, depth: number) => {
    const keys = [...new Set(few(words.keys, 3))]
    return Object.fromEntries(parts(keys.length, names, depth).map((part, index) => [keys[index], part]))
  }

  const exampleFields = (patterns) => {
    const own = mapFields(patterns, example)
    if (below(8) === 7) delete own[pick(Reflect.ownKeys(own))]
    if (below(12) < 11) return own
    return pick([Object.create(own), Object.setPrototypeOf(() => 0, own)])
  }

  const exampleItems = ([kind, ...operands]: Syntax): Array<unknown> => {
    if (kind !== 'rest') return [example([kind, ...operands])]
    const slice = example(operands[0])
    return Array.isArray(slice) ? slice : times(below(3), () => value(0))
  }

  const text = () => times(below(4), () => pick(words.texts)).join('')

  const exampleText = (pattern: Syntax): string => {
    const made = example(pattern)
    return typeof made === 'string' ? made : text()
  }

  const examples = (...patterns: Array<Syntax>) => times(below(4), () => patterns.map(example))

  const one = (names: Names, depth: number) => [pattern(names, depth)]
  const two = (names: Names, depth: number) => parts(2, names, depth)

  const kinds: Record<string, Kind> = {
    any: { operands: () => [], example: () => value(1) },
    literal: { operands: () => [pick(words.literals)], example: (literal) => literal },
    type: { operands: () => [pick(Object.keys(EXAMPLE_OF_TYPE))], example: (name) => EXAMPLE_OF_TYPE[name] },
    predicate: { operands: () => [pick(words.predicates)], example: () => value(0) },
    not: { operands: (_, depth) => [pattern([], depth)], example: () => value(1) },
    or: {
      nests: true,
      operands: (names, depth) => times(names.length > 0 ? 1 + below(3) : below(4), () => pattern(names, depth)),
      example: (...patterns) => (patterns.length > 0 ? example(pick(patterns)) : value(0))
    },
    and: {
      nests: true,
      operands: (names, depth) => parts(below(4), names, depth),
      example: (...patterns) => (patterns.length > 0 ? example(pick(patterns)) : value(0))
    },
    optional: {
      nests: true,
      operands: (names, depth) => [pattern(names, depth)],
      example: (inner) => (below(3) === 0 ? undefined : example(inner))
    },
    fields: { nests: true, operands: (names, depth) => [fields(names, depth)], example: exampleFields },
    object: {
      nests: true,
      operands: (names, depth) => [pick(words.tags), fields(names, depth)],
      example: (tag, patterns) => exampleFields({ _tag: ['literal', tag], ...patterns })
    },
    array: {
      nests: true,
      operands: (names, depth) => {
        const items = parts(below(5), names, depth)
        const restsAt = times(below(4), () => below(items.length + 1))
        return [items.map((item, index) => (restsAt.includes(index) ? ['rest', item] : item))]
      },
      example: (items) => items.flatMap(exampleItems)
    },
    regex: {
      nests: true,
      operands: (names, depth) => ['(a|7)( b)?', parts(2, names, depth)],
      example: () => pick(['a', '7', 'a b'])
    },
    extract: {
      nests: true,
      operands: (names, depth) => [pick(words.extractors), pattern(names, depth)],
      example: (name, focus) => SOURCE_OF_FOCUS[name](example(focus))
    },
    composed: {
      nests: true,
      operands: (names, depth) => [pick(words.extractors), pick(words.extractors), pattern(names, depth)],
      example: (outer, inner, focus) => example(['extract', outer, ['extract', inner, focus]])
    },
    view: {
      nests: true,
      operands: (names, depth) => [pick(words.views), pattern(names, depth)],
      example: (_, image) => example(image)
    },
    comparison: {
      operands: () => {
        const [name, sort, count] = pick(COMPARISONS)
        return [name, ...times(count, () => pick(words[sort]))]
      },
      example: (_, given) => (typeof given === 'string' ? text() : pick(words.numbers))
    },
    equals: { operands: () => [pick(words.literals)], example: (literal) => literal },
    exact: {
      nests: true,
      operands: (names, depth) => [fields(names, depth)],
      example: (patterns) => exampleFields(below(4) < 3 ? patterns : { [pick(words.keys)]: ['any'], ...patterns })
    },
    length: { nests: true, operands: one, example: () => (below(2) === 0 ? text() : times(below(3), () => value(0))) },
    template: {
      nests: true,
      operands: (names, depth) => {
        const holes = parts(below(4), names, depth)
        return [times(holes.length + 1, () => pick(words.texts)), holes]
      },
      example: (texts, holes) => String.raw({ raw: texts }, ...holes.map(exampleText))
    },
    every: { nests: true, operands: one, example: (item) => examples(item).flat() },
    exists: {
      nests: true,
      operands: one,
      example: (item) => [...times(below(3), () => value(0)), ...examples(item).flat()]
    },
    record: {
      nests: true,
      operands: two,
      example: (key, item) => Object.fromEntries(times(below(3), () => [exampleText(key), example(item)]))
    },
    map: { nests: true, operands: two, example: (key, item) => new Map(examples(key, item)) },
    set: { nests: true, operands: one, example: (item) => new Set(examples(item).flat()) },
    lazy: { operands: (_, depth) => one([], depth), example: (inner) => example(inner) },
    nested: {
      operands: (_, depth) => one([], depth),
      example: (leaf) => (below(3) < 2 ? example(leaf) : times(below(3), () => example(['nested', leaf])))
    },
    bind: {
      operands: ([name, ...others], depth) => [name, pattern(others, depth + 1)],
      example: (_, inner) => example(inner)
    }
  }

  const leaves = [...few(LEAVES, 4), 'literal', 'predicate']
  const branches = few(
    Object.keys(kinds).filter((kind) => !LEAVES.includes(kind) && kind !== 'bind'),
    10
  )

  const ofKind = (kind: string, names: Names, depth: number): Syntax => [
    kind,
    ...kinds[kind]!.operands(names, depth - 1)
  ]

  const pattern = (names: Names, depth: number): Syntax => {
    const kind = depth > 0 && below(4) > 0 ? pick(branches) : pick(leaves)
    return ofKind(names.length === 0 || kinds[kind]!.nests ? kind : 'bind', names, depth)
  }

  const value = (depth: number): unknown => {
    const sort = depth > 0 ? below(10) : 0
    if (sort < 4) return pick(below(3) < 2 ? words.literals : VOCABULARY.literals)
    if (sort < 6) return times(below(4), () => value(depth - 1))
    const entries = few(words.keys, 3).map((key) => [key, value(depth - 1)] as const)
    return sort < 8 ? Object.fromEntries(entries) : sort === 8 ? new Map(entries) : new Set(entries.flat())
  }

  // One part in so many is left to chance, which makes near misses.
  const fidelity = pick([20, 8, 3])

  const example = ([kind, ...operands]: Syntax): unknown =>
    below(fidelity) < fidelity - 1 ? kinds[kind]!.example(...operands) : value(1)

  const condition = (names: Names): Condition => [pick(Object.keys(predicates)), pick([undefined, ...names])]

  /** `make` gives the pattern. A quarter of the cases repeat an earlier pattern, behind a condition of their own. */
  const cases = (count: number, make: (names: Names) => Syntax): Array<CaseSyntax> => {
    const made: Array<readonly [Names, Syntax]> = []
    return times(count, (index) => {
      const fresh = NAMES.slice(0, pick([0, 0, 1, 1, 2, 3]))
      made.push(index > 0 && below(4) === 3 ? pick(made) : [fresh, make(fresh)])
      const [names, syntax] = made[index]!
      const key = pick([undefined, 'guard', 'guard', 'accepts'])
      return key ? { pattern: syntax, [key]: condition(names) } : { pattern: syntax }
    })
  }

  const problem = (all: ReadonlyArray<CaseSyntax>, inputs: number): Problem => ({
    cases: all,
    inputs: times(inputs, () => (below(8) < 7 ? example(pick(all).pattern) : value(2)))
  })

  return {
    light: (): Problem => {
      const depth = 1 + below(3)
      const make = (names: Names) => pattern(names, depth)
      return problem(cases(1 + below(8), make), 10)
    },

    /** Rests and holes with patterns that some of their slices match, so that the search has to turn back. */
    searching: (): Problem => {
      const slices = [
        (): Syntax => ['any'],
        (): Syntax => ['predicate', pick(words.predicates)],
        (): Syntax => ['length', ['predicate', 'isEven']],
        (): Syntax => ['length', ['not', ['literal', below(3)]]],
        (): Syntax => ['view', 'same', ['not', ['exists', ['literal', pick(words.literals)]]]],
        (): Syntax => ['not', ['extract', 'toInt', ['any']]]
      ]
      const named = (names: Names, inner: Syntax) => names.reduce((all, name): Syntax => ['bind', name, all], inner)
      const slice = (names: Names) => named(names, pick(slices)())
      const rests = (names: Names): Syntax => [
        'array',
        times(3 + below(3), (index) => [
          ...times(below(3), () => pattern([], 0)),
          ['rest', slice(names.slice(index, index + 1))]
        ]).flat()
      ]
      const holes = (names: Names): Syntax => {
        const all = times(3 + below(2), (index) => slice(names.slice(index, index + 1)))
        return ['template', times(all.length + 1, () => pick(words.texts)), all]
      }
      return problem(cases(1 + below(2), pick([rests, holes])), 10)
    },

    /** Each case has a discriminant, or else the first few would take every input. */
    heavy: (): Problem => {
      const spread = 1 + below(40)
      const tag = (): Syntax => ['literal', below(spread)]
      // Now and then a case is too heavy to generate even by itself.
      const wide = (): Syntax => ['or', ...times(301, (index) => ['literal', 100 + index])]
      const discriminant = () => (below(150) === 149 ? wide() : below(12) === 11 ? ['or', tag(), tag()] : tag())
      const layouts = [
        (names: Names): Syntax => ['fields', { kind: discriminant(), body: pattern(names, 2) }],
        (names: Names): Syntax => ['array', [pattern(names, 2), discriminant()]],
        (names: Names): Syntax => ['extract', 'boxed', ['array', [discriminant(), pattern(names, 1)]]]
      ]
      const used = few(layouts, 2)
      const make = (names: Names) => pick(used)(names)
      return problem(cases(80 + below(60), make), 30)
    }
  }
}

const choice = () => fc.nat(0xffff)

const problems = (sort: 'light' | 'searching' | 'heavy'): fc.Arbitrary<Problem> =>
  fc.noBias(fc.gen()).map((draw) => generatorOf((bound) => draw(choice) % bound)[sort]())

export const lightProblems = problems('light')

export const searchingProblems = problems('searching')

/** Matches that weigh too much for one generated function. */
export const heavyProblems = problems('heavy')
