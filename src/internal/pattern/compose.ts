/** Composed extractors. Composing takes constant time, and no chain is too long for the stack. */
import { none, type Option, some } from 'fp-ts/Option'
import { extraction, type Getter, type Inside, patternOf, type Recipe } from './extractor.js'

interface Composition extends Recipe {
  readonly outer: Inside
  readonly inner: Inside
}

/** Up to this length the links nest in a pattern, so that other cases can share what the outer ones found. */
const MAX_NESTED = 32

/** The extractors that a composition is made of, outermost first. */
const linksOf = ({ outer, inner }: Composition): ReadonlyArray<Inside> => {
  const links: Array<Inside> = []
  const pending: Array<Inside | (Inside & Composition)> = [inner, outer]
  for (let next; (next = pending.pop());) {
    if ('outer' in next) pending.push(next.inner, next.outer)
    else links.push(next)
  }
  return links
}

export const composition = (outer: Inside, inner: Inside): Recipe => {
  let known: ReadonlyArray<Inside> | undefined
  const links = () => (known ??= linksOf(whole))

  const through =
    (get: (link: Inside, source: unknown) => Option<unknown>): Getter =>
    (source) =>
      links().reduce((found, link) => (found._tag === 'Some' ? get(link, found.value) : found), some(source))

  const whole: Composition = {
    name: 'X.compose(…)',
    outer,
    inner,
    getOption: through(({ getOption }, source) => getOption(source)),
    focus: {
      ...outer.focus,
      get: through(({ focus }, source) => (source === undefined || source === null ? none : focus.get(source)))
    },
    reverseGet:
      outer.reverseGet &&
      inner.reverseGet &&
      ((focus) => links().reduceRight((built, { reverseGet }) => reverseGet!(built), focus)),
    around: (inside, parts) =>
      links().length > MAX_NESTED
        ? extraction(inside, parts)
        : links().reduceRight((within, link) => [patternOf(link, within)], parts)[0]
  }
  return whole
}
