/** Finds the matches in a file. */
import { kindOfStep } from './steps.js'
import type { Span } from './output.js'
import { argumentsOf, bare, type Syntax, type SyntaxOf, unproven } from './syntax.js'
import type { Unit } from './unit.js'

export interface Found {
  readonly call: SyntaxOf<'CallExpression'>
  /** The arguments that make up the match, if other functions come before or after them. */
  readonly among: Span | undefined
  /** `M.on()`, if the match is stored. */
  readonly opening: Syntax | undefined
  /** The value that an inline match is on. Without one, the match becomes a function. */
  readonly subject: Syntax | undefined
  readonly steps: ReadonlyArray<Syntax>
  readonly finisher: Syntax
}

const calleeOf = (unit: Unit, given: Syntax): string | undefined => {
  const syntax = bare(given)
  return syntax.type === 'CallExpression' ? unit.exportOf(syntax.callee) : undefined
}

/** `'M.exhaustive'`, `'M.otherwise'` and the like. */
export const kindOfFinisher = (unit: Unit, syntax: Syntax): string | undefined =>
  (/^M\.(exhaustive|option)$/.exec(unit.exportOf(syntax) ?? '') ??
    /^M\.(otherwise|exhaustiveOr)$/.exec(calleeOf(unit, syntax) ?? ''))?.[0]

const isForTypes = (unit: Unit, syntax: Syntax): boolean =>
  /^M\.(reachable|unify)$/.test(unit.exportOf(syntax) ?? '') ||
  (calleeOf(unit, syntax) === 'M.returns' && argumentsOf(syntax).length === 0)

/** The match that starts at the argument `first` of a `pipe` or a `flow`. It throws if that cannot be compiled. */
export const matchFrom = (unit: Unit, call: SyntaxOf<'CallExpression'>, first: number): Found => {
  const given = call.arguments
  const last = given.findIndex((one, index) => index > first && !kindOfStep(unit, one) && !isForTypes(unit, one))
  const [opening, finisher] = [given[first]!, given[last]]
  if (!finisher) return unproven('it has no finisher, so it must stay a partial function')
  if (!kindOfFinisher(unit, finisher)) unproven('it is handed to a function that is no step or finisher')
  const isStored = calleeOf(unit, opening) === 'M.on'
  const isCalled = calleeOf(unit, opening) !== undefined
  const [subject] = isCalled ? argumentsOf(opening, isStored ? 0 : 1) : []
  const isPiped =
    !isCalled && first === 1 && unit.exportOf(call.callee) === 'pipe' && given[0]!.type !== 'SpreadElement'
  const isWhole = (first === 0 || isPiped) && last === given.length - 1
  return {
    call,
    among: isWhole ? undefined : { start: opening.start, end: finisher.end },
    opening: isStored ? opening : undefined,
    subject: isPiped && isWhole ? given[0] : subject,
    steps: given.slice(first + 1, last).filter((one) => !isForTypes(unit, one)),
    finisher
  }
}

/** The arguments of a call at which a match starts. */
export const startsIn = (unit: Unit, call: SyntaxOf<'CallExpression'>): ReadonlyArray<number> => {
  const isPipe = unit.exportOf(call.callee) === 'pipe'
  if (!isPipe && unit.exportOf(call.callee) !== 'flow') return []
  return call.arguments.flatMap((one, index) =>
    (isPipe && index === 0 ? /^M\.(on|value)$/.test(calleeOf(unit, one) ?? '') : unit.exportOf(one) === 'M.value')
      ? [index]
      : []
  )
}
