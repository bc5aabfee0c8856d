/** From one case to a row for the compiler, with the statement that ends it. */
import { type Clause, stepsOf } from '../compiler/clause.js'
import { normalise } from '../compiler/normalise.js'
import type { Row } from '../compiler/tree.js'
import type { CallArguments, Timing } from './callbacks.js'
import type { Gathering, KnownExtractor } from './extractors.js'
import { readPattern } from './patterns.js'
import type { Preamble } from './preamble.js'
import { orProbe } from './probes.js'
import { type Syntax, unproven } from './syntax.js'
import { helperCall, inputOf } from './unit.js'

export interface SourceRow extends Row {
  readonly leaf: (bindings: string | undefined) => string
}

/** What the cases of one match have in common. */
export interface MatchContext extends Timing {
  readonly extractors: Map<unknown, KnownExtractor>
  /** The statement that ends the match with a result. */
  readonly give: (result: string) => string
}

export interface Compiled {
  readonly rows: ReadonlyArray<SourceRow>
  /** If the case rests on assumptions: its pattern, and the constant that runs it when one of them fails. */
  readonly probe?: { readonly pattern: Syntax; readonly name: string } | undefined
  /** Why that is sure to happen, if it is. */
  readonly whyDelegated?: string | undefined
}

const hasOwnCode = (clause: Clause): boolean =>
  stepsOf(clause).some(
    ({ kind, operand }) => kind === 'custom' || ((kind === 'or' || kind === 'not') && operand.some(hasOwnCode))
  )

/** What follows a pattern, given the arguments for its guard and handler. */
export type Conclusion = (args: CallArguments) => string

/** `concludeWith` is called once the pattern has been read, since `pipe` evaluates the pattern first. */
export const compileCase = (
  context: MatchContext,
  preamble: Preamble,
  syntax: Syntax,
  concludeWith: () => Conclusion,
  mayDecline = false
): Compiled => {
  const { unit, isStored } = context
  const gathering: Gathering = {
    unit,
    preamble,
    assumptions: [],
    own: new Map(),
    earlier: context.extractors,
    isShared: isStored
  }
  const { pattern, whyDelegated } = readPattern(gathering, syntax)
  const { assumptions, own } = gathering
  const clause = normalise(pattern)
  if (hasOwnCode(clause)) unproven('several rests have their own matching code')
  const [input, args, bound] = [inputOf(unit), `${unit.prefix}args`, `${unit.prefix}bindings`]
  const probing = helperCall(unit, isStored ? 'storedProbe' : 'inlineProbe', preamble.quote(syntax))
  const probe =
    assumptions.length > 0 && preamble.declare(`${assumptions.join(' && ')} ? undefined : ${probing}`, 'applied')
  const conclusion = concludeWith()
  // Only now, since a case that turns out not to compile must leave no extractor behind for the others.
  for (const [identity, one] of own) context.extractors.set(identity, one)
  const leaf = (bindings: string | undefined) => {
    if (bindings)
      return `const ${bound} = ${probe ? `${probe} ? ${args}[0] : ` : ''}${bindings}; ${conclusion([bound, input])}`
    return conclusion([probe ? `...${probe} ? ${args} : [${input}]` : input])
  }
  return {
    rows: [{ clause: probe ? orProbe(clause, probe, args) : clause, mayDecline, leaf }],
    probe: probe ? { pattern: syntax, name: probe } : undefined,
    whyDelegated
  }
}

/** The statement that ends the match if `option` is some result. */
export const giveSome = ({ unit, give }: MatchContext, option: string): string =>
  `{ const ${unit.prefix}option = ${option}; if (${unit.prefix}option._tag === "Some") ${give(`${unit.prefix}option.value`)} }`
