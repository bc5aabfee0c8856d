/**
 * `X.compose`: a chain of extractors, in which each _link_ looks at the focus of the one before. Composing pairs two
 * extractors, in constant time. A loop flattens the pairs on first use, so no chain is too long for the stack.
 */
import { none, type Option, some } from 'fp-ts/Option'
import { leavesOf } from '../base/leaves.js'
import { extraction, type Getter, type Inside, patternOf, type Recipe, type Write } from './extractor.js'

interface Composition extends Recipe {
  readonly outer: Inside
  readonly inner: Inside
}

/** Up to this length the links nest in a pattern, so that other cases can share what the outer ones found. */
const MAX_NESTED = 32

const halvesOf = ({ outer, inner }: Inside & Partial<Composition>): readonly [Inside, Inside] | undefined =>
  outer && inner && [outer, inner]

/** In a pattern, `null` and `undefined` miss an extractor without its being asked. Only a link that `takesNull` is. */
const getInPattern = ({ focus, takesNull }: Inside, source: unknown): Option<unknown> =>
  takesNull || (source !== undefined && source !== null) ? focus.get(source) : none

/** Reads down through the links, and then writes back up. The cast holds because the whole chain has found a focus. */
const writeThrough = (links: ReadonlyArray<Inside>, focus: unknown, source: unknown): unknown => {
  // The link at an index has `values[index]` as its source, and the next value as its focus.
  const values = [source]
  for (const { getOption } of links) values.push((getOption(values.at(-1)) as { readonly value?: unknown }).value)

  return links.reduceRight((newFocus, { write }, index) => {
    const oldSource = values[index]
    const oldFocus = values[index + 1]
    return Object.is(newFocus, oldFocus) ? oldSource : write!(newFocus, oldSource, oldFocus)
  }, focus)
}

export const composition = (outer: Inside, inner: Inside, name = 'X.compose(…)'): Recipe => {
  let known: ReadonlyArray<Inside> | undefined
  /** The links of the chain, outermost first. */
  const links = () => (known ??= [outer, inner].flatMap((half) => leavesOf(half, halvesOf)))

  /** The getter that goes down the chain, and asks each link by `get`. */
  const through =
    (get: (link: Inside, source: unknown) => Option<unknown>): Getter =>
    (source) =>
      links().reduce((found, link) => (found._tag === 'Some' ? get(link, found.value) : found), some(source))

  const build = (focus: unknown) => links().reduceRight((built, link) => link.build!(built), focus)
  const write: Write = (focus, source) => writeThrough(links(), focus, source)

  /** `a` composed with `b` gives the pattern `a(b(p))` if it can. A link that takes `null` would miss it there. */
  const around: Recipe['around'] = (inside, parts) => {
    const canNest = links().length <= MAX_NESTED && !links().some(({ takesNull }) => takesNull)
    if (!canNest) return extraction(inside, parts)
    const [nested] = links().reduceRight((within, link) => [patternOf(link, within)], parts)
    return nested
  }

  const whole: Composition = {
    name,
    outer,
    inner,
    getOption: through(({ getOption }, source) => getOption(source)),
    focus: { ...outer.focus, get: through(getInPattern) },
    write: outer.write && inner.write && write,
    build: outer.build && inner.build && build,
    reverseGet: outer.reverseGet && inner.reverseGet && build,
    checkPart: inner.checkPart,
    around
  }
  return whole
}
