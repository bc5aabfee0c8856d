/** Random matches, with inputs that are mostly made to fit their patterns. */
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import {
  type CaseSyntax,
  type Condition,
  extractors,
  mapFields,
  predicates,
  type Syntax,
  Thing,
  views
} from './syntax.js'

export interface Problem {
  readonly cases: ReadonlyArray<CaseSyntax>
  readonly inputs: ReadonlyArray<unknown>
}

/** A whole number below `bound`. Shrinking moves it towards 0, so the simpler choice goes first everywhere. */
type Below = (bound: number) => number

type Names = ReadonlyArray<string>

const SYMBOL = Symbol('s')

/** It prints as the other does. */
const TWIN = Symbol('s')

/** What generated code could take for its own: syntax, the names of its variables, and what every object inherits. */
const AWKWARD = [
  ['"', "'", '\\', '`${0}`', '\n', '\u2028', '\u2029', '\0', '\ud800', '*/', '"]; throw 1; //', '$&', ''],
  ['input', 'onMiss', 'scope', 'bindings', 'result', 'next', 'found', 'c0', 'p0', 'p0Asked', 'b0', 'this'],
  ['__proto__', 'constructor', 'toString', 'hasOwnProperty', 'undefined', 'null', 'NaN', 'Symbol(s)'],
  ['0', '1', '01', '-0', '-1', '1e21', '4294967295']
].flat()

const AWKWARD_LITERALS = [...AWKWARD, -1, 1e21, 5e-324, Infinity, 0n, -1n, 2n ** 64n, TWIN, Symbol.for('s')]

/** The keys of `M.tags`, each followed by the other discriminant that prints as it does. */
const TAGS = [['A'], ['__proto__'], [''], ['-0'], [SYMBOL], ['0', 0], ['1', 1], ['NaN', NaN], ['false', false]]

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

/** Each gives a stranger object with much the same properties. */
const DISGUISES: ReadonlyArray<(own: any) => unknown> = [
  Object.freeze,
  (own) => new Proxy(own, {}),
  (own) => Object.defineProperties(Array.isArray(own) ? [] : {}, gettersOf(own))
]

const OBJECT_DISGUISES: typeof DISGUISES = [
  ...DISGUISES,
  (own) => Object.create(own),
  (own) => Object.setPrototypeOf(own, Thing.prototype),
  (own) => Object.setPrototypeOf(own, null),
  (own) => Object.setPrototypeOf(() => 0, own),
  (own) => new Proxy({}, { get: (_, key) => own[key] })
]

const gettersOf = (own: object) =>
  Object.fromEntries(
    Reflect.ownKeys(own)
      .filter((key) => !(Array.isArray(own) && key === 'length'))
      .map((key) => [key, { get: () => own[key], enumerable: true }])
  )

const EXAMPLE_OF_TYPE = {
  string: 'a',
  number: 2,
  boolean: true,
  bigint: 1n,
  symbol: SYMBOL,
  nullish: null,
  defined: 1,
  Array: [],
  Thing: new Thing()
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
  const isAwkward = below(2) === 1
  if (isAwkward) {
    words.keys = [...few(words.keys, 2), ...few([...AWKWARD, TWIN], 3)]
    words.literals = [...few(words.literals, 4), ...few(AWKWARD_LITERALS, 4)]
  }
  const allNames = [...new Set([...(isAwkward ? few(AWKWARD, 3) : []), 'x', '__proto__', 'not a name'])]

  const strangeObject = (own: any) => {
    if (below(8) < 7) return own
    // Assigning to `__proto__` would set the prototype.
    if (below(4) === 3) Object.defineProperty(own, pick(words.keys), { value: own, enumerable: true })
    return pick(OBJECT_DISGUISES)(own)
  }

  const strangeArray = (items: Array<unknown>) => {
    if (below(8) < 7) return items
    if (below(2) === 1) Reflect.deleteProperty(items, below(items.length + 1))
    // A recursive pattern would follow this cycle for ever.
    if (below(4) === 3 && !branches.includes('nested')) items[below(items.length + 1)] = items
    return pick(DISGUISES)(items)
  }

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
    return strangeObject(own)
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

  /** Makes patterns that start with the same shapes, or nearly: those that alternatives have in common are hoisted. */
  const frame = (): ((inner: Syntax) => Syntax) => {
    const [key, usual] = [pick(words.keys), pattern([], below(2))]
    const head = () => (below(4) < 3 ? usual : pattern([], 0))
    return pick([
      (inner) => ['array', [head(), inner]],
      (inner) => ['array', [inner, ['rest', ['any']], head()]],
      (inner) => ['fields', { [key]: head(), body: inner }],
      (inner) => ['fields', { [below(4) < 3 ? key : pick(words.keys)]: head(), body: inner }],
      (inner) => ['and', head(), inner]
    ])
  }

  const kinds: Record<string, Kind> = {
    any: { operands: () => [], example: () => value(1) },
    literal: { operands: () => [pick(words.literals)], example: (literal) => literal },
    type: { operands: () => [pick(Object.keys(EXAMPLE_OF_TYPE))], example: (name) => EXAMPLE_OF_TYPE[name] },
    predicate: { operands: () => [pick(words.predicates)], example: () => value(0) },
    not: {
      operands: (_, depth) => [pattern([], depth)],
      example: (inner) => (below(2) === 0 ? example(inner) : value(1))
    },
    or: {
      nests: true,
      operands: (names, depth) => {
        const alternatives = times(names.length > 0 ? 1 + below(3) : below(4), () => pattern(names, depth))
        return below(2) === 0 ? alternatives : alternatives.map(frame())
      },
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
      example: (items) => strangeArray(items.flatMap(exampleItems))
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
    every: { nests: true, operands: one, example: (item) => strangeArray(examples(item).flat()) },
    exists: {
      nests: true,
      operands: one,
      example: (item) => strangeArray([...times(below(3), () => value(0)), ...examples(item).flat()])
    },
    record: {
      nests: true,
      operands: two,
      example: (key, item) =>
        strangeObject(Object.fromEntries(times(below(3), () => [exampleText(key), example(item)])))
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
    if (sort < 6) return strangeArray(times(below(4), () => value(depth - 1)))
    const entries = few(words.keys, 3).map((key) => [key, value(depth - 1)] as const)
    return sort < 8
      ? strangeObject(Object.fromEntries(entries))
      : sort === 8
        ? new Map(entries)
        : new Set(entries.flat())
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
      const fresh = allNames.slice(0, pick([0, 0, 1, 1, 2, 3]))
      made.push(index > 0 && below(4) === 3 ? pick(made) : [fresh, make(fresh)])
      const [names, syntax] = made[index]!
      const key = pick([undefined, 'guard', 'guard', 'accepts'])
      return key ? { pattern: syntax, [key]: condition(names) } : { pattern: syntax }
    })
  }

  const tagged = (): CaseSyntax => {
    const [key, tags] = [pick([undefined, ...words.keys]), pick(TAGS)]
    const any: Syntax = ['or', ...tags.map((tag) => ['literal', tag])]
    return { pattern: key === undefined ? any : ['fields', { [key]: any }], tag: [key, tags[0]] }
  }

  /** In a quarter of the problems, one case in `rarity` is put behind a stage, and one is preceded by a tag. */
  const mixed = (all: ReadonlyArray<CaseSyntax>, rarity: number): ReadonlyArray<CaseSyntax> =>
    below(4) < 3
      ? all
      : all
          .flatMap((one) => (below(rarity) === 1 ? [tagged(), one] : [one]))
          .map((one) => (below(rarity) === 1 ? { ...one, stage: pick(['map', 'andThen']) } : one))

  const problem = (all: ReadonlyArray<CaseSyntax>, inputs: number): Problem => ({
    cases: all,
    inputs: times(inputs, () => (below(8) < 7 ? example(pick(all).pattern) : value(2)))
  })

  return {
    light: (): Problem => {
      const depth = 1 + below(3)
      const make = (names: Names) => pattern(names, depth)
      return problem(mixed(cases(1 + below(8), make), 3), 20)
    },

    /** Flat records that ask for the same few keys in different orders, many of them behind a handler that declines. */
    overlapping: (): Problem => {
      const keys = ['a', 'b', 'value']
      const part = (): Syntax =>
        pick([
          () => ['literal', below(3)],
          () => ['literal', below(3)],
          () => ['extract', 'boxed', ['literal', below(3)]],
          () => pattern([], 1)
        ])()
      const all = times(pick([2, 4, 8, 150]), () => ({
        pattern: ['fields', Object.fromEntries(few(keys, 3).map((key) => [key, part()]))] as Syntax,
        accepts: pick([undefined, ['never'], ['never']])
      }))
      return { cases: all, inputs: times(20, () => Object.fromEntries(few(keys, 6).map((key) => [key, below(3)]))) }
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
          ...times(below(3), () => pattern([], below(4) === 3 ? 1 : 0)),
          ['rest', slice(names.slice(index, index + 1))]
        ]).flat()
      ]
      const holes = (names: Names): Syntax => {
        const all = times(3 + below(2), (index) => slice(names.slice(index, index + 1)))
        return ['template', times(all.length + 1, () => pick(words.texts)), all]
      }
      return problem(cases(1 + below(2), pick([rests, holes])), 20)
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
      return problem(mixed(cases(80 + below(60), make), 100), 100)
    },

    /** A table of cases that are all alike but for a few, so that it holds bare handlers or pieces with one source. */
    wide: (): Problem => {
      const key = pick(words.keys)
      const at = pick([
        (tag: Syntax): Syntax => tag,
        (tag: Syntax): Syntax => ['fields', { [key]: tag }],
        (tag: Syntax): Syntax => ['array', [['rest', ['any']], tag]]
      ])
      const names = allNames.slice(0, below(3))
      const body = pattern(names, 1)
      const layout = pick([
        at,
        (tag: Syntax): Syntax => ['array', [at(tag), body]],
        (tag: Syntax): Syntax => ['array', [at(tag), ['extract', 'boxed', body]]]
      ])
      const tags = [...words.literals, ...times(160, (index) => index + 10)].map((tag): Syntax => ['literal', tag])
      const usual = [...new Map(tags.map((tag) => [tag[1], tag])).values()].map((tag) => ({ pattern: layout(tag) }))
      const odd = (names: Names): Syntax =>
        pick([
          () => layout(pick(tags)),
          () => layout(['or', ...times(below(3), () => pick(tags))]),
          () => layout(['and', ['literal', 1000], pattern([], 1)]),
          () => layout(['or', ...times(301, (index) => ['literal', 500 + index])]),
          () => ['fields', { other: pick(tags) }],
          () => pattern(names, 2)
        ])()
      // The layout binds names of its own, so these conditions test the input.
      const others = times(below(5), (): CaseSyntax => ({
        pattern: odd(names),
        [pick(['guard', 'accepts'])]: below(3) > 0 ? condition([]) : undefined
      }))
      const all: Array<CaseSyntax> = [...usual]
      for (const one of others) all.splice(pick([0, all.length, below(all.length)]), 0, one)
      // Most inputs go to the few cases that differ.
      const favourites = [...others, ...usual.slice(0, 10), ...few(usual, 10)]
      return { cases: all, inputs: problem(favourites, 100).inputs }
    }
  }
}

export type Sort = keyof ReturnType<typeof generatorOf>

const choice = () => fc.nat(0xffff)

/** A failure among these is shrunk to a small one. Drawing them is slow, and too slow for a large sort. */
export const shrinkableProblems = (sort: Sort): fc.Arbitrary<Problem> =>
  fc.noBias(fc.gen()).map((draw) => generatorOf((bound) => draw(choice) % bound)[sort]())

/** Each problem grows from one number, by Mulberry32. */
export const quickProblems = (sort: Sort): fc.Arbitrary<Problem> =>
  fc.noShrink(fc.noBias(fc.integer())).map((seed) => {
    let state = seed
    return generatorOf((bound) => {
      state = (state + 0x6d2b79f5) | 0
      let bits = Math.imul(state ^ (state >>> 15), state | 1)
      bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61)
      return ((bits ^ (bits >>> 14)) >>> 0) % bound
    })[sort]()
  })
