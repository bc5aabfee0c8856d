/**
 * `X.orElse`: extractors that are tried in turn. As in `compose.ts`, they are paired first and flattened on first use.
 */
import { isSome, none, type Option } from 'fp-ts/Option'
import { mistake } from '../base/arguments.js'
import { leavesOf } from '../base/leaves.js'
import { isSameData } from '../base/sameData.js'
import type { Inside, Recipe, Write } from './extractor.js'

interface Fallback extends Recipe {
  readonly sides: readonly [Inside, Inside]
}

const sidesOf = (inside: Inside & Partial<Fallback>): Fallback['sides'] | undefined => inside.sides

const firstHit = (alternatives: ReadonlyArray<Inside>, get: (one: Inside) => Option<unknown>): Option<unknown> => {
  for (const one of alternatives) {
    const found = get(one)
    if (isSome(found)) return found
  }
  return none
}

export const fallback = (first: Inside, second: Inside): Recipe => {
  let known: ReadonlyArray<Inside> | undefined
  const alternatives = () => (known ??= [first, second].flatMap((side) => leavesOf(side, sidesOf)))

  /** Writes through the alternative that found the focus, and checks that no earlier one would misread the result. */
  const write: Write = (focus, source, old) => {
    const index = alternatives().findIndex(({ getOption }) => isSome(getOption(source)))
    const written = alternatives()[index]!.write!(focus, source, old)
    const claimed = firstHit(alternatives().slice(0, index), ({ getOption }) => getOption(written))
    return isSome(claimed) && !isSameData(claimed.value, focus)
      ? mistake('An earlier extractor of X.orElse would read this value back as something else: make them disjoint')
      : written
  }

  const whole: Fallback = {
    name: 'X.orElse(…)',
    sides: [first, second],
    getOption: (source) => firstHit(alternatives(), ({ getOption }) => getOption(source)),
    focus: { get: (source) => firstHit(alternatives(), ({ focus: { get } }) => get(source)) },
    write: first.write && second.write && write,
    // Building always uses the first alternative, whichever found the focus. That loses something, so it is no
    // `reverseGet`.
    build: second.write && first.build
  }
  return whole
}
