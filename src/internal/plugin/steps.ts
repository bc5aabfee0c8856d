/** Which step is which, and how each is compiled. */
import { callOf, resultOf } from './callbacks.js'
import { compileCase, type Compiled, type Conclusion, giveSome, type MatchContext } from './cases.js'
import { compileTable } from './entries.js'
import type { Preamble } from './preamble.js'
import { argumentsOf, bare, type Syntax, unproven } from './syntax.js'
import type { Unit } from './unit.js'

const compileWhen = (
  context: MatchContext,
  preamble: Preamble,
  mayDecline: boolean,
  given: ReadonlyArray<Syntax>
): Compiled => {
  const [pattern, ...callbacks] = given
  if (!pattern || callbacks.length === 0 || callbacks.length > (mayDecline ? 1 : 2))
    return unproven('it has the wrong number of arguments')
  if (callbacks.some((f) => /^(Literal|ObjectExpression|ArrayExpression)$/.test(bare(f).type)))
    unproven('it has several patterns')
  const concludeWith = (): Conclusion => {
    const guard = callbacks.length > 1 ? callOf(context, preamble, 'A guard', callbacks[0]!) : undefined
    const use = mayDecline ? (option: string) => giveSome(context, option) : context.give
    const handle = resultOf(context, preamble, 'A handler', callbacks.at(-1)!, use)
    return (args) => `${guard ? `if (${guard(args)}) ` : ''}${handle(args)}`
  }
  return compileCase(context, preamble, pattern, concludeWith, mayDecline)
}

/** `'M.when'`, `'M.tagsOn'` and the like, for a step that adds cases. */
export const kindOfStep = (unit: Unit, given: Syntax): string | undefined => {
  const syntax = bare(given)
  if (syntax.type !== 'CallExpression') return undefined
  const callee = bare(syntax.callee)
  if (callee.type === 'CallExpression') return unit.exportOf(callee.callee) === 'M.tagsOn' ? 'M.tagsOn' : undefined
  return /^M\.(when|whenSome|tags|literals|orElse)$/.exec(unit.exportOf(callee) ?? '')?.[0]
}

/** It throws if the step is one for the run time. */
export const compileStep = (context: MatchContext, preamble: Preamble, syntax: Syntax): Compiled => {
  const kind = kindOfStep(context.unit, syntax)
  const given = argumentsOf(syntax)
  if (kind === 'M.orElse') return unproven('it joins another match')
  if (kind === 'M.when' || kind === 'M.whenSome') return compileWhen(context, preamble, kind === 'M.whenSome', given)
  if (kind !== 'M.tagsOn') return compileTable(context, preamble, kind === 'M.tags' ? '_tag' : undefined, given)
  const call = bare(syntax)
  const known = call.type === 'CallExpression' && context.unit.primitiveOf(argumentsOf(call.callee, 1)[0]!)?.value
  return typeof known !== 'string' && typeof known !== 'number'
    ? unproven('its key is not written out')
    : compileTable(context, preamble, String(known), given)
}
