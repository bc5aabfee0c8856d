/** Composed extractors. Composing takes constant time, and no chain is too long for the stack. */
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

const getInPattern = ({ focus, takesNull }: Inside, source: unknown): Option<unknown> =>
  takesNull || (source !== undefined && source !== null) ? focus.get(source) : none

/** Reads down through the links, each of which finds its focus, and then writes back up while something changes. */
const writeThrough = (links: ReadonlyArray<Inside>, focus: unknown, source: unknown): unknown => {
  const found = [source]
  for (const { getOption } of links) found.push((getOption(found.at(-1)) as { readonly value?: unknown }).value)
  return links.reduceRight(
    (written, { write }, index) =>
      Object.is(written, found[index + 1]) ? found[index] : write!(written, found[index], found[index + 1]),
    focus
  )
}

export const composition = (outer: Inside, inner: Inside, name = 'X.compose(…)'): Recipe => {
  let known: ReadonlyArray<Inside> | undefined
  /** The extractors that it is made of, outermost first. */
  const links = () => (known ??= [outer, inner].flatMap((half) => leavesOf(half, halvesOf)))

  const through =
    (get: (link: Inside, source: unknown) => Option<unknown>): Getter =>
    (source) =>
      links().reduce((found, link) => (found._tag === 'Some' ? get(link, found.value) : found), some(source))

  const build = (focus: unknown) => links().reduceRight((built, link) => link.build!(built), focus)
  const write: Write = (focus, source) => writeThrough(links(), focus, source)

  // Nested in a pattern, a link would miss `null`.
  const canNest = () => links().length <= MAX_NESTED && !links().some(({ takesNull }) => takesNull)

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
    around: (inside, parts) =>
      canNest() ? links().reduceRight((within, link) => [patternOf(link, within)], parts)[0] : extraction(inside, parts)
  }
  return whole
}
