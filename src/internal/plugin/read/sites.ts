/** Where the matches of a file start and end, and which steps each one has. */
import { asCall, type Call, isWrapper, type Span, type Syntax } from '../syntax/nodes.js'
import type { Ending, Timing } from './model.js'
import { exportAt, leave, type Source } from './reader.js'
import { argumentsOf, stepNameOf } from './steps.js'

export interface Site {
  readonly call: Call
  readonly among: Span | undefined
  readonly timing: Timing
  readonly subject: Syntax | undefined
  /** A list for each `pipe`, the innermost first. */
  readonly steps: ReadonlyArray<ReadonlyArray<Syntax>>
  readonly ending: Ending
  readonly finisher: Syntax
}

export const calleeAt = (source: Source, syntax: Syntax): string | undefined => {
  const call = asCall(syntax)
  return call && exportAt(source, call.callee)
}

const endingOf = (source: Source, syntax: Syntax): Ending | undefined => {
  const name = exportAt(source, syntax)
  if (name === 'M.exhaustive' || name === 'M.orThrow' || name === 'M.option') return name
  return /^M\.(otherwise|exhaustiveOr)$/.test(calleeAt(source, syntax) ?? '') ? 'M.otherwise' : undefined
}

/** The steps that an argument stands for: itself, or those that `flow` or `M.orElse(M.cases(…))` groups. */
const ungrouped = (source: Source, syntax: Syntax): ReadonlyArray<Syntax> => {
  const call = asCall(syntax)
  const name = call && exportAt(source, call.callee)
  const [joined] = name === 'M.orElse' && call?.arguments.length === 1 ? call.arguments : []
  const isJoinOfCases = joined !== undefined && calleeAt(source, joined) === 'M.cases'
  const group = isJoinOfCases ? asCall(joined) : name === 'flow' ? call : undefined
  const inner = group?.arguments.flatMap((one) => ungrouped(source, one)) ?? []
  const isLast = (index: number) => name === 'flow' && index === inner.length - 1
  const areSteps = inner.every((one, index) => stepNameOf(source, one) || (isLast(index) && endingOf(source, one)))
  return inner.length > 0 && areSteps ? inner : [syntax]
}

/** The steps among the arguments from `first` on, and what comes after them, with the index of its argument. */
const stepsFrom = (source: Source, call: Call, first: number) => {
  const steps: Array<Syntax> = []
  for (let index = first; index < call.arguments.length; index++) {
    for (const one of ungrouped(source, call.arguments[index]!)) {
      if (!stepNameOf(source, one)) return { steps, next: one, last: index }
      steps.push(one)
    }
  }
  return { steps, next: undefined, last: call.arguments.length }
}

type Opening = Pick<Site, 'timing' | 'subject' | 'steps'> & { readonly next: number }

/** The start of a match at the argument `index` of a `pipe` or a `flow`, if there is one. */
const openingAt = (source: Source, call: Call, index: number): Opening | undefined => {
  const given = call.arguments[index]
  const isPipe = exportAt(source, call.callee) === 'pipe'
  if (given === undefined) return undefined
  if (!isPipe || index > 0) {
    const isStart = exportAt(source, given) === 'M.value'
    return isStart
      ? { timing: isPipe ? 'at once' : 'later', subject: undefined, steps: [], next: index + 1 }
      : undefined
  }
  const start = asCall(given)
  const name = calleeAt(source, given)
  if (start === undefined) return undefined
  if (name === 'M.on' && start.arguments.length === 0)
    return { timing: 'stored', subject: undefined, steps: [], next: 1 }
  if (name === 'M.value' && start.arguments.length === 1 && start.arguments[0]!.type !== 'SpreadElement')
    return { timing: 'at once', subject: start.arguments[0], steps: [], next: 1 }
  const inner = name === 'pipe' ? (openingAt(source, start, 0) ?? pipedInto(source, start)) : undefined
  const { steps, next } = stepsFrom(source, start, inner?.next ?? Infinity)
  return inner && next === undefined ? { ...inner, steps: [...inner.steps, steps], next: 1 } : undefined
}

/** The start of `pipe(subject, M.value, …)`. */
const pipedInto = (source: Source, call: Call): Opening | undefined => {
  const [subject] = call.arguments
  const opening = subject?.type === 'SpreadElement' ? undefined : openingAt(source, call, 1)
  return opening?.timing === 'at once' ? { ...opening, subject } : undefined
}

const siteFrom = (source: Source, call: Call, first: number, opening: Opening): Site => {
  const { steps, next: finisher, last } = stepsFrom(source, call, opening.next)
  if (finisher === undefined) return leave('it has no finisher, so it must stay a partial function')
  const ending = endingOf(source, finisher) ?? leave('it is handed to a function that is no step or finisher', finisher)
  const isLast = last === call.arguments.length - 1
  const whole = isLast && (first === 0 ? opening : first === 1 && pipedInto(source, call))
  const { timing, subject } = whole || opening
  const among = whole ? undefined : { start: call.arguments[first]!.start, end: call.arguments[last]!.end }
  return { call, among, timing, subject, steps: [...opening.steps, steps], ending, finisher }
}

/** These do no more than run a partial function. Those of the second sort take another argument first. */
const CONSUMER =
  /^(PartialFunction\.(lift|isDefinedAt|apply|collect|collectFirst)|(Option|Either|(Reader)?TaskEither|(Task)?Try)\.(collect|recover|recoverWith)|Mailbox\.(serve|take)|Dispatcher\.register)$/
const CURRIED_CONSUMER =
  /^(PartialFunction\.(applyOrElse|runWith)|EitherT\.(collect|recover|recoverWith)|Plated\.(collect|transformUp|transformDown|rewrite))$/

/** The call that has some syntax as its first argument. */
const callTaking = ({ module }: Source, syntax: Syntax): Call | undefined => {
  let argument = syntax
  while (isWrapper(module.parentOf(argument))) argument = module.parentOf(argument)!
  const parent = module.parentOf(argument)
  return parent?.type === 'CallExpression' && parent.arguments[0] === argument ? parent : undefined
}

const casesAt = (source: Source, cases: Call): Site => {
  const consumer = callTaking(source, cases)
  const name = consumer && exportAt(source, consumer.callee)
  const curriedName = consumer && calleeAt(source, consumer.callee)
  if (!CONSUMER.test(name ?? '') && !CURRIED_CONSUMER.test(curriedName ?? ''))
    leave('M.cases is compiled only as the argument of a function that runs it, such as PF.collect')
  const { steps, next } = stepsFrom(source, cases, 0)
  if (next) leave('it is given something that is no step', next)
  // The loop of `PF.collect` is compiled too. Shared by all cases, it could inline none of them.
  const isLoop = name === 'PartialFunction.collect' && consumer!.arguments.length === 1
  const call = isLoop ? consumer! : cases
  const ending = isLoop ? 'PF.collect' : 'M.cases'
  return { call, among: undefined, timing: 'later', subject: undefined, steps: [steps], ending, finisher: cases }
}

const singleAt = (call: Call, ending: Ending): Site => {
  const steps = [argumentsOf(call, 1)]
  return { call, among: undefined, timing: 'stored', subject: undefined, steps, ending, finisher: call }
}

/** A place where a match starts. `site` throws if the match must be left alone. */
export interface Start {
  readonly at: Syntax
  readonly site: () => Site
}

export const startsAt = (source: Source, call: Call): ReadonlyArray<Start> => {
  const name = call.optional ? undefined : exportAt(source, call.callee)
  if (name === 'M.is' || name === 'M.extract' || name === 'M.extractOption')
    return [{ at: call, site: () => singleAt(call, name) }]
  if (name === 'M.cases') return [{ at: call, site: () => casesAt(source, call) }]
  if (name !== 'pipe' && name !== 'flow') return []
  return call.arguments.flatMap((at, index) => {
    const opening = openingAt(source, call, index)
    return opening ? [{ at, site: () => siteFrom(source, call, index, opening) }] : []
  })
}
