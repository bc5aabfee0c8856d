/** From one case to a row for the compiler, with the statement that ends it. */
import { type Clause, stepsOf } from '../compiler/clause.js'
import { normalise } from '../compiler/normalise.js'
import type { Row } from '../compiler/tree.js'
import type { CallArguments, Timing } from './callbacks.js'
import { helperName, type Preamble } from './output.js'
import { type Asked, readPattern } from './patterns.js'
import { orProbe } from './probes.js'
import { type Syntax, unproven } from './syntax.js'

export interface SourceRow extends Row {
  readonly leaf: (bindings: string | undefined) => string
}

/** What the cases of one match have in common. */
export interface Setting extends Timing {
  readonly asked: Map<unknown, Asked>
  /** The statement that ends the match with a result. */
  readonly give: (result: string) => string
}

export interface Compiled {
  readonly rows: ReadonlyArray<SourceRow>
  /** If the case rests on assumptions: its pattern, and the constant that runs it when one of them fails. */
  readonly probe?: { readonly pattern: Syntax; readonly name: string } | undefined
  /** Why that is sure to happen, if it is. */
  readonly doubt?: string | undefined
}

const hasOwnCode = (clause: Clause): boolean =>
  stepsOf(clause).some(
    ({ kind, operand }) => kind === 'custom' || ((kind === 'or' || kind === 'not') && operand.some(hasOwnCode))
  )

/** What follows a pattern, given the arguments for its guard and handler. */
export type Conclusion = (args: CallArguments) => string

/** `concludeWith` is called once the pattern has been read, since `pipe` evaluates the pattern first. */
export const compileCase = (
  setting: Setting,
  preamble: Preamble,
  syntax: Syntax,
  concludeWith: () => Conclusion,
  mayDecline = false
): Compiled => {
  const { unit, isStored } = setting
  const asked = new Map<unknown, Asked>()
  // A case that turns out not to compile must leave no extractor behind for the others.
  const { pattern, assumptions, doubt } = readPattern(
    unit,
    preamble,
    { own: asked, earlier: setting.asked, isShared: isStored },
    syntax
  )
  const clause = normalise(pattern)
  if (hasOwnCode(clause)) unproven('several rests have their own matching code')
  const [input, found, bound] = [`${unit.prefix}0`, `${unit.prefix}args`, `${unit.prefix}bindings`]
  const maker = helperName(unit, isStored ? 'storedProbe' : 'inlineProbe')
  const probe =
    assumptions.length > 0 &&
    preamble.declare(`${assumptions.join(' && ')} ? undefined : ${maker}(${preamble.quote(syntax)})`)
  const conclusion = concludeWith()
  for (const [text, one] of asked) setting.asked.set(text, one)
  const leaf = (bindings: string | undefined) => {
    if (bindings)
      return `const ${bound} = ${probe ? `${probe} ? ${found}[0] : ` : ''}${bindings}; ${conclusion([bound, input])}`
    return conclusion([probe ? `...${probe} ? ${found} : [${input}]` : input])
  }
  return {
    rows: [{ clause: probe ? orProbe(clause, probe, found) : clause, mayDecline, leaf }],
    probe: probe ? { pattern: syntax, name: probe } : undefined,
    doubt
  }
}

/** The statement that ends the match if `option` is some result. */
export const giveSome = ({ unit, give }: Setting, option: string): string =>
  `{ const ${unit.prefix}option = ${option}; if (${unit.prefix}option._tag === "Some") ${give(`${unit.prefix}option.value`)} }`
