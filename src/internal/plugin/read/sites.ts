/** Where the matches of a file start and end, and which steps each one has. */
import { asCall, type Call, isWrapper, itemsOf, type Span, type Syntax } from '../syntax/nodes.js'
import type { Ending, Timing } from './model.js'
import { exportAt, leave, type Source } from './reader.js'
import { argumentsOf, stepNameOf } from './steps.js'

export interface Site {
  readonly call: Call
  readonly argumentSpan: Span | undefined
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
      if (!stepNameOf(source, one)) return { steps, afterSteps: one, lastIndex: index }
      steps.push(one)
    }
  }
  return { steps, afterSteps: undefined, lastIndex: call.arguments.length }
}

/** How a match starts. `steps` are those of inner pipes, and its own begin at the argument `firstStep`. */
type Opening = Pick<Site, 'timing' | 'subject' | 'steps'> & { readonly firstStep: number }

/** `M.on()`, `M.value(subject)` or an unfinished `pipe`, as the first argument of a `pipe`. */
const calledOpening = (source: Source, start: Call): Opening | undefined => {
  const name = exportAt(source, start.callee)
  const [subject, surplus] = itemsOf(start.arguments) ?? []
  if (name === 'M.on' && start.arguments.length === 0) return { timing: 'stored', subject, steps: [], firstStep: 1 }
  if (name === 'M.value' && subject && !surplus) return { timing: 'at once', subject, steps: [], firstStep: 1 }
  const inner = name === 'pipe' ? openingWithSubject(source, start) : undefined
  if (inner === undefined) return undefined
  const { steps, afterSteps } = stepsFrom(source, start, inner.firstStep)
  return afterSteps ? undefined : { ...inner, steps: [...inner.steps, steps], firstStep: 1 }
}

/** The start of a match at the argument `index` of a `pipe` or a `flow`, if there is one. */
const openingAt = (source: Source, call: Call, index: number): Opening | undefined => {
  const given = call.arguments[index]
  const isPipe = exportAt(source, call.callee) === 'pipe'
  if (given === undefined) return undefined
  if (isPipe && index === 0) {
    const start = asCall(given)
    return start && calledOpening(source, start)
  }
  if (exportAt(source, given) !== 'M.value') return undefined
  return { timing: isPipe ? 'at once' : 'later', subject: undefined, steps: [], firstStep: index + 1 }
}

/** The start of `pipe(subject, M.value, …)`. */
const pipedInto = (source: Source, call: Call): Opening | undefined => {
  const [subject] = call.arguments
  const opening = subject?.type === 'SpreadElement' ? undefined : openingAt(source, call, 1)
  return opening?.timing === 'at once' ? { ...opening, subject } : undefined
}

const openingWithSubject = (source: Source, pipe: Call): Opening | undefined =>
  openingAt(source, pipe, 0) ?? pipedInto(source, pipe)

const siteFrom = (source: Source, call: Call, first: number, opening: Opening): Site => {
  const { steps, afterSteps: finisher, lastIndex } = stepsFrom(source, call, opening.firstStep)
  if (finisher === undefined) return leave('it has no finisher, so it must stay a partial function')
  const ending = endingOf(source, finisher) ?? leave('it is handed to a function that is no step or finisher', finisher)
  const site = { ...opening, call, steps: [...opening.steps, steps], ending, finisher }

  const endsCall = lastIndex === call.arguments.length - 1
  if (endsCall && first === 0) return { ...site, argumentSpan: undefined }
  const piped = endsCall && first === 1 ? pipedInto(source, call) : undefined
  if (piped) return { ...site, subject: piped.subject, argumentSpan: undefined }
  return { ...site, argumentSpan: { start: call.arguments[first]!.start, end: call.arguments[lastIndex]!.end } }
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
  const { steps, afterSteps } = stepsFrom(source, cases, 0)
  if (afterSteps) leave('it is given something that is no step', afterSteps)
  // The loop of `PF.collect` is compiled too. Shared by all cases, it could inline none of them.
  const isLoop = name === 'PartialFunction.collect' && consumer!.arguments.length === 1
  const call = isLoop ? consumer! : cases
  const ending = isLoop ? 'PF.collect' : 'M.cases'
  return { call, argumentSpan: undefined, timing: 'later', subject: undefined, steps: [steps], ending, finisher: cases }
}

const singleAt = (call: Call, ending: Ending): Site => {
  const steps = [argumentsOf(call, 1)]
  return { call, argumentSpan: undefined, timing: 'stored', subject: undefined, steps, ending, finisher: call }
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
