/** `X.orElse`: extractors that are tried in turn. No chain of them is too long for the stack. */
import { isSome, none } from 'fp-ts/Option'
import { mistake } from '../base/arguments.js'
import { isSameData } from '../base/sameData.js'
import type { Getter, Inside, Recipe, Write } from './extractor.js'

interface Fallback extends Recipe {
  readonly alternatives: ReadonlyArray<Inside>
}

const alternativesOf = (inside: Inside & Partial<Fallback>): ReadonlyArray<Inside> => inside.alternatives ?? [inside]

const firstHit =
  (getters: ReadonlyArray<Getter>): Getter =>
  (source) => {
    for (const get of getters) {
      const found = get(source)
      if (isSome(found)) return found
    }
    return none
  }

export const fallback = (first: Inside, second: Inside): Recipe => {
  const alternatives = alternativesOf(first).concat(alternativesOf(second))
  const getters = alternatives.map(({ getOption }) => getOption)

  /** Writes through the alternative that found the focus. */
  const write: Write = (focus, source, old) => {
    const index = getters.findIndex((get) => isSome(get(source)))
    const written = alternatives[index]!.write!(focus, source, old)
    const claimed = firstHit(getters.slice(0, index))(written)
    return isSome(claimed) && !isSameData(claimed.value, focus)
      ? mistake('An earlier extractor of X.orElse would read this value back as something else: make them disjoint')
      : written
  }

  const whole: Fallback = {
    name: 'X.orElse(…)',
    alternatives,
    getOption: firstHit(getters),
    focus: { get: firstHit(alternatives.map(({ focus }) => focus.get)) },
    write: first.write && second.write && write,
    // It forgets which alternative found the focus, so it is no `reverseGet`.
    build: second.write && first.build
  }
  return whole
}
