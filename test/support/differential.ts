/** Compares each form of the engine with the reference matcher on random problems. */
import { inspect, isDeepStrictEqual } from 'node:util'
import fc from 'fast-check'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import { joined, KINDS, stepsOf } from './build.js'
import { record } from './calls.js'
import { finished, type Form, FORMS, inForm, warmUp, watchGeneration } from './forms.js'
import type { Problem } from './problems.js'
import { reference } from './reference.js'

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

const show = (value: unknown) => inspect(value, { depth: null, maxArrayLength: null, breakLength: 120 })

const compare = (form: Form, domain: boolean, { cases, inputs }: Problem) => {
  const inline = form === 'inline'
  // The order of the cases is all that may matter, so half of the reusable matches are put together by `orElse`.
  const steps = !inline && cases.length % 2 === 0 ? joined(stepsOf(cases)) : stepsOf(cases)
  const specification = reference(cases, { inline, domain })
  const match = warmUp(form, finished(form, steps, domain ? PF.isDefinedAt : M.option))
  for (const input of inputs) {
    const [expected, actual] = [record(() => specification(input)), record(() => match(input))]
    if (!isDeepStrictEqual(actual, expected)) throw new Error(show({ form, domain, input, expected, actual, cases }))
  }
}

const kindsIn = (part: unknown): Array<string> =>
  typeof part === 'object' && part !== null
    ? [...KINDS.filter((kind) => Array.isArray(part) && part[0] === kind), ...Object.values(part).flatMap(kindsIn)]
    : []

const check = (problem: Problem, tally: Tally) => {
  for (const form of FORMS) {
    const { attempts, runs } = watchGeneration(() => inForm(form, () => compare(form, false, problem)))
    if (form !== 'generated' && attempts > 0) throw new Error(`The ${form} form generated code`)
    if (form !== 'inline') inForm(form, () => compare(form, true, problem))
    if (runs > 0) tally.generated++
    if (attempts > 1) tally.split++
  }
  const specification = reference(problem.cases)
  for (const input of problem.inputs) {
    const { result }: { result?: any } = record(() => specification(input))
    tally[result === undefined ? 'throws' : result._tag === 'Some' ? 'hits' : 'misses']++
    for (const kind of kindsIn(problem.cases[result?.value?.case]?.pattern)) tally.kinds.add(kind)
    tally.inputs++
  }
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
