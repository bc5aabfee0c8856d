/** Which step is which, and how each is compiled. */
import { callOf, resultOf } from './callbacks.js'
import { compileCase, type Compiled, type Conclusion, giveSome, type Setting } from './cases.js'
import { compileTable } from './entries.js'
import type { Preamble, Unit } from './output.js'
import { bare, listed, type Syntax, type SyntaxOf, unproven } from './syntax.js'

const compileWhen = (
  setting: Setting,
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
    const guard = callbacks.length > 1 ? callOf(setting, preamble, 'A guard', callbacks[0]!) : undefined
    const use = mayDecline ? (option: string) => giveSome(setting, option) : setting.give
    const handle = resultOf(setting, preamble, 'A handler', callbacks.at(-1)!, use)
    return (args) => `${guard ? `if (${guard(args)}) ` : ''}${handle(args)}`
  }
  return compileCase(setting, preamble, pattern, concludeWith, mayDecline)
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
export const compileStep = (setting: Setting, preamble: Preamble, syntax: SyntaxOf<'CallExpression'>): Compiled => {
  const kind = kindOfStep(setting.unit, syntax)
  const given = listed(syntax.arguments)
  if (kind === 'M.orElse') return unproven('it joins another match')
  if (kind === 'M.when' || kind === 'M.whenSome') return compileWhen(setting, preamble, kind === 'M.whenSome', given)
  if (kind !== 'M.tagsOn') return compileTable(setting, preamble, kind === 'M.tags' ? '_tag' : undefined, given)
  // `kindOfStep` has seen that the callee is a call.
  const [key, other] = (bare(syntax.callee) as SyntaxOf<'CallExpression'>).arguments
  const known = key && !other ? setting.unit.primitiveOf(key)?.value : undefined
  return typeof known !== 'string' && typeof known !== 'number'
    ? unproven('its key is not written out')
    : compileTable(setting, preamble, String(known), given)
}
