/** Each step of a match is compiled if it can be, and else delegated to the run time. */
import { type Compiled, giveSome, type MatchContext } from './cases.js'
import { Preamble } from './preamble.js'
import { compileStep } from './steps.js'
import { reasonOf, type Syntax } from './syntax.js'
import { helperCall, inputOf } from './unit.js'

export interface Part extends Pick<Compiled, 'rows' | 'whyDelegated'> {
  readonly step: Syntax
  readonly isCompiled: boolean
  readonly preamble: Preamble
  /** The step as the user wrote it, but with constants for its expressions. */
  readonly quote: () => string
  /** The constant for what the run time runs of it, in a stored match. */
  readonly runner: string | undefined
}

const compiled = (context: MatchContext, preamble: Preamble, step: Syntax): Part => {
  const { rows, probe, whyDelegated } = compileStep(context, preamble, step)
  // A pattern that the probe has made is not made again.
  const quote = () =>
    preamble.quote(
      step,
      probe && [[probe.pattern, `${probe.name} ? ${probe.name}.pattern : ${preamble.quote(probe.pattern)}`]]
    )
  return { step, isCompiled: true, preamble, rows, whyDelegated, quote, runner: probe?.name }
}

/** The step is evaluated as it stands, and run when its turn comes. */
const delegated = (context: MatchContext, preamble: Preamble, step: Syntax, whyDelegated: string): Part => {
  const { unit, isStored } = context
  const [name, input, match] = [preamble.hoist(step), inputOf(unit), `${unit.prefix}match`]
  const runner = isStored ? preamble.declare(helperCall(unit, 'storedPart', name), 'applied') : undefined
  // One inline match goes through all such steps, so that it tries no joined case twice.
  const outcome = runner
    ? `${runner}.run(${input})`
    : helperCall(unit, 'outcomeOf', `${match} = ${name}(${match} ?? ${helperCall(unit, 'start', input)})`)
  const row = { clause: { shapes: [], steps: [], names: [] }, mayDecline: true, leaf: () => giveSome(context, outcome) }
  return { step, isCompiled: false, preamble, rows: [row], whyDelegated, quote: () => name, runner }
}

export const partsOf = (context: MatchContext, steps: ReadonlyArray<Syntax>): ReadonlyArray<Part> =>
  steps.map((step, index) => {
    try {
      return compiled(context, new Preamble(context.unit, index), step)
    } catch (error) {
      // Also for a mistake in the pattern, which the run time then reports as it always does.
      return delegated(context, new Preamble(context.unit, index), step, reasonOf(error))
    }
  })

/**
 * Cases share the answers of extractors, and a case that is joined twice is tried once. Compiled cases cannot do that
 * with the run time's, so a stored match in which it would matter is put together as it was written.
 */
export const unlessEntangled = (
  { unit, extractors }: MatchContext,
  parts: ReadonlyArray<Part>,
  start: string,
  finisher: string
): string => {
  const [roots, runners] = [
    [...extractors.values()].map(({ root }) => root),
    parts.flatMap(({ runner }) => runner ?? [])
  ]
  if (parts.length < 2 || roots.length + runners.length < 2) return ''
  const steps = [...parts.map(({ quote }) => quote()), finisher].join(', ')
  const areEntangled = helperCall(unit, 'areEntangled', `[${roots.join(', ')}]`, `[${runners.join(', ')}]`)
  return `if (${areEntangled}) return [${steps}].reduce((match, step) => step(match), ${start}); `
}
