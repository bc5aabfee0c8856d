/** What a match means, written as plainly as possible. It shares no code with the package. */
import { types as builtIns } from 'node:util'
import * as O from 'fp-ts/Option'
import { callbacksOf, type CaseSyntax, extractors, predicates, sameValue, type Syntax, Thing, views } from './syntax.js'

/** A value, where in the input it is, and the state of the call. */
interface Place {
  readonly value: any
  /** The value, or the array of which it is a slice. */
  readonly holder: unknown
  readonly path: string
  readonly bindings: Map<string, unknown>
  /** What the extractors and views have answered, by the path of their focus. */
  readonly answers: Map<string, any>
}

/** A pattern is matched in two passes. Each defaults to success. */
interface Meaning {
  /** The first pass: literals, type tests and shapes. */
  readonly fits?: (value: any) => boolean
  /** The second pass, from left to right: user code and bindings. A pattern without one is a shape. */
  readonly proceeds?: (place: Place) => boolean
  readonly names?: ReadonlyArray<string>
  readonly mayBeAbsent?: boolean
}

const fits = (meaning: Meaning, value: unknown): boolean => meaning.fits?.(value) ?? true
const proceeds = (meaning: Meaning, place: Place): boolean => meaning.proceeds?.(place) ?? true
const matches = (meaning: Meaning, place: Place): boolean => fits(meaning, place.value) && proceeds(meaning, place)
const namesOf = (meanings: ReadonlyArray<Meaning>) => meanings.flatMap(({ names }) => names ?? [])
const areShapes = (meanings: ReadonlyArray<Meaning>) => meanings.every((meaning) => meaning.proceeds === undefined)

const inside = (place: Place, step: string, value: unknown): Place => ({
  ...place,
  path: `${place.path}/${step}`,
  holder: /^\d+\.\.end/.test(step) ? place.holder : value,
  value
})

const all = (parts: ReadonlyArray<Meaning>): Meaning => {
  const fitting = parts.filter((part) => part.fits !== undefined)
  return {
    fits: fitting.length === 0 ? undefined : (value) => fitting.every((part) => fits(part, value)),
    proceeds: areShapes(parts) ? undefined : (place) => parts.every((part) => proceeds(part, place)),
    names: namesOf(parts)
  }
}

/** `part`, applied to what `get` reads. */
const at = (step: string, get: (value: any) => unknown, part: Meaning): Meaning => ({
  fits: part.fits && ((value) => fits(part, get(value))),
  proceeds: part.proceeds && ((place) => proceeds(part, inside(place, step, get(place.value)))),
  names: part.names
})

/** Puts off both passes of `part` until its turn in the second. A wildcard has nothing to put off. */
const afresh = (part: Meaning): Meaning =>
  part.fits || part.proceeds ? { proceeds: (place) => matches(part, place), names: part.names } : {}

const alternatives = (parts: ReadonlyArray<Meaning>): Meaning => ({
  ...(areShapes(parts)
    ? { fits: (value) => parts.some((part) => fits(part, value)) }
    : { proceeds: (place) => parts.some((part) => matches(part, place)) }),
  names: parts[0]?.names,
  mayBeAbsent: parts.some((part) => part.mayBeAbsent)
})

const binding = (name: string): Meaning => ({
  proceeds: ({ bindings, value }) => Boolean(bindings.set(name, value)),
  names: [name]
})

const symbols: Array<symbol> = []

/** A step of a path. Two symbols may print alike, and a string may look like any other step. */
const stepTo = (key: string | symbol): string => {
  if (typeof key === 'string') return /^\d+$/.test(key) ? key : JSON.stringify(key)
  if (!symbols.includes(key)) symbols.push(key)
  return `symbol ${symbols.indexOf(key)}`
}

/** The object that has the key as its own: the value or one of its prototypes. */
const ownerOf = (value: object | null, key: string | symbol): object | null =>
  value === null || Object.hasOwn(value, key) ? value : ownerOf(Object.getPrototypeOf(value), key)

/** Whether the key comes from `Object.prototype`, of any realm. */
const isInherited = (value: object, key: string | symbol): boolean => {
  const owner = ownerOf(value, key)
  const isRoot = owner !== null && Object.getPrototypeOf(owner) === null && Object.hasOwn(owner, 'isPrototypeOf')
  return isRoot && value[key] === Reflect.get(owner, key, value)
}

const valueAt = (value: object, key: string | symbol) => (isInherited(value, key) ? undefined : value[key])

/** A Proxy may give a value for a key that it does not own up to. */
const has = (value: object, key: string | symbol): boolean =>
  !isInherited(value, key) && (value[key] !== undefined || key in value)

const field = (key: string | symbol, part: Meaning): Meaning =>
  all([{ fits: (value) => part.mayBeAbsent || has(value, key) }, at(stepTo(key), (value) => valueAt(value, key), part)])

const ask = (place: Place, name: string, f: (value: any) => unknown) => {
  const key = `${place.path}/${name}()`
  const { holder } = place
  if (!place.answers.has(key) || !Object.is(place.answers.get(key).holder, holder))
    place.answers.set(key, { holder, answer: f(place.value) })
  return place.answers.get(key).answer
}

const viewed = (name: string, f: (value: any) => unknown, image: Meaning): Meaning => ({
  proceeds: (place) => matches(image, inside(place, `${name}()`, ask(place, name, f))),
  names: image.names
})

const extraction = (name: string, extract: (value: any) => O.Option<unknown>, focus: Meaning): Meaning => ({
  proceeds: (place) => {
    if (place.value === null || place.value === undefined) return false
    const answer = ask(place, name, extract)
    return O.isSome(answer) && matches(focus, inside(place, `${name}()`, answer.value))
  },
  names: focus.names
})

/** A value that is at no fixed path, and so shares no answers. */
const apart = (value: unknown, bindings: Place['bindings']): Place => ({
  value,
  holder: value,
  path: '',
  bindings,
  answers: new Map()
})

const collection = (isOfKind: (value: any) => boolean, itemsOf: (value: any) => Array<unknown>, item: Meaning) => ({
  fits: isOfKind,
  proceeds: ({ value, bindings }: Place) => {
    const places = itemsOf(value).map((one) => apart(one, new Map()))
    if (!places.every((place) => matches(item, place))) return false
    for (const name of namesOf([item]))
      bindings.set(
        name,
        places.map((place) => place.bindings.get(name))
      )
    return true
  },
  names: item.names
})

/** A rest or a hole, and the fixed items after it. */
interface Gap {
  readonly slice: Meaning
  readonly fixed: Array<Meaning>
}

/**
 * Tries every way to share out `value`, shortest slices first. It skips an end after which it has failed before, which
 * changes no result, but shows in the calls of user code.
 */
const search = (gaps: ReadonlyArray<Gap>, { value, bindings }: Place, mayCut = (_at: number) => true): boolean => {
  const failed = new Set<string>()
  const from = (start: number, [gap, ...later]: ReadonlyArray<Gap>): boolean => {
    if (gap === undefined) return true
    const { slice, fixed } = gap
    const latest = value.length - [gap, ...later].flatMap((one) => one.fixed).length
    for (let end = start; end <= latest; end++) {
      const attempt = `${later.length} ${end}`
      if (failed.has(attempt) || (later.length === 0 && end < latest)) continue
      if (!mayCut(start) || !mayCut(end) || !mayCut(end + fixed.length)) continue
      if (!fixed.every((item, index) => fits(item, value[end + index]))) continue
      if (!matches(slice, apart(value.slice(start, end), bindings))) continue
      const fixedMatch = fixed.every((item, index) => proceeds(item, apart(value[end + index], bindings)))
      if (fixedMatch && from(end + fixed.length, later)) return true
      failed.add(attempt)
    }
    return false
  }
  return from(0, gaps)
}

/** The part of an array pattern from its first rest to its last. */
const severalRests = (items: ReadonlyArray<Syntax>): Meaning => {
  const gaps: Array<Gap> = []
  for (const item of items) {
    if (item[0] === 'rest') gaps.push({ slice: meaningOf(item), fixed: [] })
    else gaps.at(-1)!.fixed.push(meaningOf(item))
  }
  return { proceeds: (place) => search(gaps, place), names: namesOf(items.map(meaningOf)) }
}

const template = (texts: ReadonlyArray<string>, holes: ReadonlyArray<Meaning>): Meaning => {
  const [first, last] = [texts[0]!, texts.at(-1)!]
  const between = texts.slice(1, -1).map((text) => text.split('').map((unit) => meaningOf(['literal', unit])))
  const gaps = holes.map((slice, index) => ({ slice, fixed: between[index] ?? [] }))
  return {
    fits: (value) => typeof value === 'string',
    proceeds: ({ value, bindings }) => {
      if (holes.length === 0) return value === first
      if (value.length < first.length + last.length || !value.startsWith(first) || !value.endsWith(last)) return false
      const isWhole = (at: number) => [...value.slice(0, at), ...value.slice(at)].length === [...value].length
      const inner = apart(value.slice(first.length, value.length - last.length), bindings)
      return isWhole(value.length - last.length) && search(gaps, inner, (at) => isWhole(first.length + at))
    },
    names: namesOf(holes)
  }
}

const comparisons = {
  startsWith: ['string', (text, part) => text.slice(0, part.length) === part],
  endsWith: ['string', (text, part) => text.slice(text.length - part.length) === part],
  includes: ['string', (text, part) => text.indexOf(part) >= 0],
  gt: ['number', (n, bound) => n > bound],
  gte: ['number', (n, bound) => n >= bound],
  lt: ['number', (n, bound) => n < bound],
  lte: ['number', (n, bound) => n <= bound],
  between: ['number', (n, low, high) => low <= n && n <= high],
  integer: ['number', (n) => n % 1 === 0],
  finite: ['number', (n) => Math.abs(n) < Infinity]
}

const isRecord = (value) =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && value[Symbol.toStringTag] === undefined

const types = {
  nullish: (value) => value === null || value === undefined,
  defined: (value) => value !== null && value !== undefined,
  Array: (value) => value instanceof Array,
  Thing: (value) => value instanceof Thing
}

const meanings: Record<string, (...operands: Array<any>) => Meaning> = {
  any: () => ({}),
  literal: (expected) => ({ fits: (value) => [expected].includes(value), mayBeAbsent: expected === undefined }),
  type: (name) => ({ fits: types[name] ?? ((value) => typeof value === name), mayBeAbsent: name === 'nullish' }),
  predicate: (name) => ({ proceeds: ({ value }) => Boolean(predicates[name](value)) }),
  bind: (name, pattern) => {
    const part = meaningOf(pattern)
    return { ...all([binding(name), part]), mayBeAbsent: part.mayBeAbsent }
  },
  or: (...patterns) => alternatives(patterns.map(meaningOf)),
  and: (...patterns) => all(patterns.map(meaningOf)),
  not: (pattern) => {
    const part = meaningOf(pattern)
    return areShapes([part]) ? { fits: (value) => !fits(part, value) } : { proceeds: (place) => !matches(part, place) }
  },
  optional: (pattern) => {
    const part = meaningOf(pattern)
    const absent = all([meaningOf(['literal', undefined]), ...namesOf([part]).map(binding)])
    return { ...alternatives([absent, part]), mayBeAbsent: true }
  },
  object: (tag, fields) => meaningOf(['fields', { _tag: ['literal', tag], ...fields }]),
  fields: (fields) =>
    all([
      { fits: (value) => Object(value) === value },
      ...Reflect.ownKeys(fields).map((key) => field(key, meaningOf(fields[key])))
    ]),
  array: (items) => {
    const rests = items.flatMap(([kind], index) => (kind === 'rest' ? [index] : []))
    const [first = items.length, last] = [rests[0], rests.at(-1)]
    const hasLength = ({ length }) =>
      rests.length === 0 ? length === items.length : length >= items.length - rests.length
    const parts = items.map((item, index: number) => {
      const after = items.length - Math.max(index, last) - 1
      if (index < first) return at(`${index}`, (value) => value[index], meaningOf(item))
      if (index > last) return at(`end-${after}`, (value) => value.at(-after - 1), meaningOf(item))
      if (index > first) return {}
      const middle = first === last ? meaningOf(item) : severalRests(items.slice(first, last + 1))
      return at(`${index}..end-${after}`, (value) => value.slice(index, value.length - after), middle)
    })
    return all([{ fits: (value) => Array.isArray(value) && hasLength(value) }, ...parts])
  },
  rest: (pattern) => afresh(meaningOf(pattern)),
  regex: (source, groups) => {
    const whole = new RegExp(`^(?:${source})$`)
    const extract = (value) => O.fromNullable(typeof value === 'string' ? whole.exec(value)?.slice(1) : undefined)
    // Each regex in a built pattern is an extractor of its own, so no two share a focus.
    return extraction(`regex ${regexes++}`, extract, meaningOf(['array', groups]))
  },
  extract: (name, pattern) => extraction(name, extractors[name], meaningOf(pattern)),
  composed: (outer, inner, pattern) => meaningOf(['extract', outer, ['extract', inner, pattern]]),
  view: (name, pattern) => viewed(name, views[name], meaningOf(pattern)),
  comparison: (name, ...given) => {
    const [type, holds] = comparisons[name]
    return { fits: (value) => typeof value === type && holds(value, ...given) }
  },
  equals: (expected) => ({ proceeds: ({ value }) => sameValue.equals(value, expected) }),
  exact: (fields) =>
    all([
      meaningOf(['fields', fields]),
      { fits: (value) => !Array.isArray(value) && Object.keys(value).every((key) => Object.hasOwn(fields, key)) }
    ]),
  length: (pattern) => ({
    ...viewed('length', (value) => value.length, meaningOf(pattern)),
    fits: (value) => typeof value === 'string' || Array.isArray(value)
  }),
  template: (texts, holes) => template(texts, holes.map(meaningOf)),
  every: (pattern) => collection(Array.isArray, Array.from, meaningOf(pattern)),
  exists: (pattern) => {
    const item = meaningOf(pattern)
    return {
      fits: Array.isArray,
      proceeds: ({ value, bindings }) => [...value].some((one) => matches(item, apart(one, bindings))),
      names: item.names
    }
  },
  record: (...entry) => collection(isRecord, Object.entries, meaningOf(['array', entry])),
  map: (...entry) => collection(builtIns.isMap, Array.from, meaningOf(['array', entry])),
  set: (pattern) => collection(builtIns.isSet, Array.from, meaningOf(pattern)),
  lazy: (pattern) => ({ proceeds: ({ value }) => matches(meaningOf(pattern), apart(value, new Map())) }),
  nested: (leaf) => meaningOf(['or', leaf, ['every', ['lazy', ['nested', leaf]]]])
}

let regexes = 0

const meaningOf = ([kind, ...operands]: Syntax): Meaning => meanings[kind]!(...operands)

export interface Options {
  /** An inline match remembers the answers of extractors only within a case. */
  readonly inline?: boolean
  /** As `isDefinedAt`: gives a boolean, and runs only the handlers that may decline. */
  readonly domain?: boolean
}

/** The function from an input to `some` result of the first case that applies, or `none`. */
export const reference = (cases: ReadonlyArray<CaseSyntax>, { inline, domain }: Options = {}) => {
  const prepared = cases.map((one, index) => ({ ...one, ...callbacksOf(one, index), meaning: meaningOf(one.pattern) }))
  const attempt = (value: unknown): O.Option<unknown> => {
    let shared = new Map()
    for (const { meaning, guard, handler, accepts, stage } of prepared) {
      // Answers are shared neither with a stage nor across it.
      if (inline || stage) shared = new Map()
      const answers = stage ? new Map() : shared
      const bindings = new Map()
      if (!matches(meaning, { value, holder: value, path: '', bindings, answers })) continue
      const args = bindings.size > 0 ? [Object.fromEntries(bindings), value] : [value]
      if (guard && !guard(...args)) continue
      const result = accepts ? handler(...args) : O.some(domain && stage !== 'andThen' ? undefined : handler(...args))
      if (O.isSome(result)) return result
    }
    return O.none
  }
  return (value: unknown) => (domain ? O.isSome(attempt(value)) : attempt(value))
}
