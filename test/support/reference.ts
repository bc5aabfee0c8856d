/** What a match means, written as plainly as possible. It shares no code with the package. */
import * as O from 'fp-ts/Option'
import { callbacksOf, type CaseSyntax, extractors, predicates, type Syntax } from './syntax.js'

/** A value, where in the input it is, and the state of the call. */
interface Place {
  readonly value: any
  readonly path: string
  readonly bindings: Map<string, unknown>
  /** What the extractors have answered, by the path of their focus. */
  readonly answers: Map<string, O.Option<unknown>>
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

const field = (key: string | symbol, part: Meaning): Meaning =>
  all([{ fits: (value) => part.mayBeAbsent || key in value }, at(String(key), (value) => value[key], part)])

const extraction = (name: string, extract: (value: any) => O.Option<unknown>, focus: Meaning): Meaning => ({
  proceeds: (place) => {
    if (place.value === null || place.value === undefined) return false
    const key = `${place.path}/${name}()`
    if (!place.answers.has(key)) place.answers.set(key, extract(place.value))
    const answer = place.answers.get(key)!
    return O.isSome(answer) && matches(focus, inside(place, `${name}()`, answer.value))
  },
  names: focus.names
})

const types = {
  nullish: (value) => value === null || value === undefined,
  defined: (value) => value !== null && value !== undefined,
  Array: (value) => value instanceof Array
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
    const restAt = items.findIndex(([kind]) => kind === 'rest')
    const hasLength = ({ length }) => (restAt < 0 ? length === items.length : length >= items.length - 1)
    const parts = items.map((item, index: number) => {
      const after = items.length - index - 1
      if (restAt < 0 || index < restAt) return at(`${index}`, (value) => value[index], meaningOf(item))
      if (index > restAt) return at(`end-${after}`, (value) => value.at(-after - 1), meaningOf(item))
      return at(`${index}..end-${after}`, (value) => value.slice(index, value.length - after), meaningOf(item))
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
  extract: (name, pattern) => extraction(name, extractors[name], meaningOf(pattern))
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
    const answers = new Map()
    for (const { meaning, guard, handler, accepts } of prepared) {
      if (inline) answers.clear()
      const bindings = new Map()
      if (!matches(meaning, { value, path: '', bindings, answers })) continue
      const args = bindings.size > 0 ? [Object.fromEntries(bindings), value] : [value]
      if (guard && !guard(...args)) continue
      const result = accepts ? handler(...args) : O.some(domain ? undefined : handler(...args))
      if (O.isSome(result)) return result
    }
    return O.none
  }
  return (value: unknown) => (domain ? O.isSome(attempt(value)) : attempt(value))
}
