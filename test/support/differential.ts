/** Compares each form of the engine with the reference matcher on random problems. */
import { inspect, isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import { joined, KINDS, stepsOf } from './build.js'
import { type Observation, record } from './calls.js'
import { finished, type Form, FORMS, inForm, type Step, warmUp, watchGeneration } from './forms.js'
import type { Problem } from './problems.js'
import { reference } from './reference.js'
import { traceOf } from './watched.js'

/** Shows that a run was not vacuous. */
export interface Tally {
  problems: number
  /** Matches that ran generated code. */
  generated: number
  /** Matches that became several generated functions. */
  split: number
  /** The kinds of pattern in the cases that took an input. */
  kinds: Set<string>
  /** These four count inputs. */
  inputs: number
  hits: number
  misses: number
  throws: number
}

export const show = (value: unknown) => inspect(value, { depth: null, maxArrayLength: null, breakLength: 120 })

const observeAll = (f: Step, { inputs }: Problem) => inputs.map((input) => record(() => f(input)))

/** `isDeepStrictEqual` is slow, and most of what it would be asked here is one and the same value. */
export const same = (a: any, b: any): boolean => Object.is(a, b) || isDeepStrictEqual(a, b)

const sameCalls = (a: Observation['calls'], b: Observation['calls']): boolean =>
  a.length === b.length &&
  a.every((call, at) => call.length === b[at]!.length && call.every((part, index) => same(part, b[at]![index])))

export const agree = (a: Observation, b: Observation): boolean =>
  same(a.result, b.result) && same(a.thrown, b.thrown) && sameCalls(a.calls, b.calls)

const compare = (
  form: Form,
  finisher: Step,
  steps: ReadonlyArray<Step>,
  problem: Problem,
  expected: ReadonlyArray<Observation>
) =>
  inForm(form, () => {
    observeAll(warmUp(form, finished(form, steps, finisher)), problem).forEach((actual, index) => {
      if (!agree(actual, expected[index]!))
        throw new Error(
          show({ form, input: problem.inputs[index], expected: expected[index], actual, cases: problem.cases })
        )
    })
  })

/**
 * On inputs that note what is read of them, and that change when a handler declines. Each form must do as the reference
 * does. The stored ones must also read the same keys in the same order, and none that the reference leaves alone.
 */
const compareEffects = ({ cases, inputs }: Problem) => {
  const tracesOf = (f: Step) => inputs.slice(0, 20).map((input, index) => traceOf(f, input, inputs.at(index - 1)))
  const [stored, inline] = [{}, { inline: true }].map((options) => tracesOf(reference(cases, options)))
  const traces = FORMS.map((form) =>
    inForm(form, () => tracesOf(warmUp(form, finished(form, stepsOf(cases), M.option))))
  )
  FORMS.forEach((form, at) =>
    traces[at]!.forEach((actual, index) => {
      const [expected, cold] = [(form === 'inline' ? inline : stored)![index]!, traces[0]![index]!]
      const readsAlike = same(actual.reads, cold.reads) && actual.reads.every((key) => expected.reads.includes(key))
      if (!same({ ...actual, reads: [] }, { ...expected, reads: [] }) || (form !== 'inline' && !readsAlike))
        throw new Error(show({ form, input: inputs[index], twin: inputs.at(index - 1), expected, cold, actual, cases }))
    })
  )
}

/** It must run what `isDefinedAt` runs, and have an entry for each case before the one that applies. */
const compareExplanations = (
  { cases, inputs }: Problem,
  results: ReadonlyArray<any>,
  domain: ReadonlyArray<Observation>
) => {
  const explain = finished('cold', stepsOf(cases), PF.explain)
  inputs.slice(0, 5).forEach((input, index) => {
    const { result, calls } = record(() => explain(input))
    const winner = results[index].result && (results[index].result.value?.case ?? cases.length)
    if (!sameCalls(calls, domain[index]!.calls) || (result as Array<unknown> | undefined)?.length !== winner)
      throw new Error(show({ input, explained: result, calls, expected: domain[index], cases }))
  })
}

const kindsIn = (part: unknown): Array<string> =>
  typeof part === 'object' && part !== null
    ? [...KINDS.filter((kind) => Array.isArray(part) && part[0] === kind), ...Object.values(part).flatMap(kindsIn)]
    : []

const check = (problem: Problem, tally: Tally) => {
  const { cases } = problem
  const [results, domain, inline] = [{}, { domain: true }, { inline: true }].map((options) =>
    observeAll(reference(cases, options), problem)
  )
  for (const form of FORMS) {
    // The order of the cases is all that may matter, so half of the reusable matches are put together by `orElse`.
    const steps = form !== 'inline' && cases.length % 2 === 0 ? joined(stepsOf(cases)) : stepsOf(cases)
    const { attempts, failures, runs } = watchGeneration(() =>
      compare(form, M.option, steps, problem, form === 'inline' ? inline! : results!)
    )
    if (form !== 'generated' && attempts > 0) throw new Error(`The ${form} form generated code`)
    if (failures > 0) throw new Error(`Generated code did not compile: ${show(cases)}`)
    if (form !== 'inline') compare(form, PF.isDefinedAt, steps, problem, domain!)
    if (runs > 0) tally.generated++
    if (attempts > 1) tally.split++
  }
  compareEffects(problem)
  compareExplanations(problem, results!, domain!)
  const winners = new Set<number>()
  for (const { result } of results as ReadonlyArray<{ result?: any }>) {
    tally[result === undefined ? 'throws' : result._tag === 'Some' ? 'hits' : 'misses']++
    winners.add(result?.value?.case)
    tally.inputs++
  }
  if (tally.kinds.size < KINDS.length)
    for (const kind of [...winners].flatMap((index) => kindsIn(cases[index]?.pattern))) tally.kinds.add(kind)
  tally.problems++
}

/** Throws at the first difference in a result, or in the calls of user code and their arguments. */
export const checkAgainstReference = (problems: fc.Arbitrary<Problem>, parameters: fc.Parameters<[Problem]>): Tally => {
  const tally = {
    problems: 0,
    generated: 0,
    split: 0,
    kinds: new Set<string>(),
    inputs: 0,
    hits: 0,
    misses: 0,
    throws: 0
  }
  fc.assert(
    fc.property(problems, (problem) => check(problem, tally)),
    parameters
  )
  return tally
}
