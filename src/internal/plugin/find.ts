/** Finds the matches in a file. */
import { kindOfStep } from './steps.js'
import type { Span, Unit } from './output.js'
import { bare, listed, type Syntax, type SyntaxOf, unproven } from './syntax.js'

export interface Found {
  readonly call: SyntaxOf<'CallExpression'>
  /** What is replaced: the whole call, or only some of its arguments where other functions come before or after. */
  readonly span: Span
  readonly isWhole: boolean
  /** `M.on()`, if the match is stored. */
  readonly start: Syntax | undefined
  /** The value that an inline match is on. Without one, the match becomes a function. */
  readonly subject: Syntax | undefined
  readonly steps: ReadonlyArray<Syntax>
  readonly finisher: Syntax
}

const calleeOf = (unit: Unit, given: Syntax): string | undefined => {
  const syntax = bare(given)
  return syntax.type === 'CallExpression' ? unit.exportOf(syntax.callee) : undefined
}

export const argumentsOf = (call: Syntax): ReadonlyArray<Syntax> =>
  listed((bare(call) as SyntaxOf<'CallExpression'>).arguments)

/** `'M.exhaustive'`, `'M.otherwise'` and the like. */
export const kindOfFinisher = (unit: Unit, syntax: Syntax): string | undefined =>
  (/^M\.(exhaustive|option)$/.exec(unit.exportOf(syntax) ?? '') ??
    /^M\.(otherwise|exhaustiveOr)$/.exec(calleeOf(unit, syntax) ?? ''))?.[0]

const isForTypes = (unit: Unit, syntax: Syntax): boolean =>
  unit.exportOf(syntax) === 'M.reachable' ||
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
  if (isCalled && argumentsOf(opening).length !== (isStored ? 0 : 1))
    unproven('its start has the wrong number of arguments')
  const isPiped =
    !isCalled && first === 1 && unit.exportOf(call.callee) === 'pipe' && given[0]!.type !== 'SpreadElement'
  const isWhole = (first === 0 || isPiped) && last === given.length - 1
  return {
    call,
    span: isWhole ? call : { start: opening.start, end: finisher.end },
    isWhole,
    start: isStored ? opening : undefined,
    subject: isCalled ? argumentsOf(opening)[0] : isPiped && isWhole ? given[0] : undefined,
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
