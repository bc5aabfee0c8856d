/** Checks the engine against the answers that Scala 3.4.2 gave. It needs neither Node nor a test framework. */
import * as M from 'unapply-ts/Match'
import { joined, stepsOf } from './build.js'
import { type Observation, record } from './calls.js'
import { finished, type Form, FORMS, inForm, warmUp, watchGeneration } from './forms.js'
import type { CaseSyntax } from './syntax.js'

interface Answer {
  readonly case: number | null
  readonly bindings?: Record<string, unknown>
  /** The cases whose guard ran, in order. */
  readonly guards: ReadonlyArray<number>
}

/** The content of `data/matches.json`. */
export type Corpus = ReadonlyArray<{
  readonly cases: ReadonlyArray<CaseSyntax>
  readonly runs: ReadonlyArray<Answer & { readonly input: unknown }>
}>

export interface Way {
  readonly form: Form
  readonly layout: 'one match' | 'joined cases'
}

export const WAYS: ReadonlyArray<Way> = FORMS.flatMap((form) => [
  { form, layout: 'one match' },
  { form, layout: 'joined cases' }
])

export interface Report extends Way {
  readonly answers: number
  readonly failures: ReadonlyArray<string>
  /** How often the engine tried to generate a function. */
  readonly attempts: number
  /** How many of the answers came from generated code. */
  readonly generated: number
}

// In an array JSON prints `undefined` as `null`, which is how the corpus writes a group that took no part.
const print = ({ case: winner, bindings = {}, guards }: Answer): string => {
  const names = Object.keys(bindings).sort()
  return JSON.stringify({ case: winner, bindings: names.map((name) => [name, bindings[name]]), guards })
}

const printObserved = ({ result, thrown, calls }: Observation & { readonly result?: any }): string => {
  if (result === undefined) return `a throw of ${String(thrown)}`
  const guards = calls.filter(([name]) => name.startsWith('guard ')).map(([name]) => Number(name.split(' ')[1]))
  return print({ case: null, ...result.value, guards })
}

/** What is wrong with an observed call that gives an Option, if anything. */
const faultOf = (expected: Answer, observed: Observation): string | undefined => {
  const [wanted, got] = [print(expected), printObserved(observed)]
  return wanted === got ? undefined : `expected ${wanted}, got ${got}`
}

export const runConformance = (corpus: Corpus, { form, layout }: Way): Report => {
  const failures: Array<string> = []
  let answers = 0
  let generated = 0
  const { attempts } = watchGeneration((counts) => {
    corpus.forEach(({ cases, runs }, index) => {
      const steps = layout === 'one match' ? stepsOf(cases) : joined(stepsOf(cases))
      inForm(form, () => {
        const match = warmUp(form, finished(form, steps, M.option))
        for (const { input, ...expected } of runs) {
          const before = counts.runs
          const observed = record(() => match(input))
          const fault = faultOf(expected, observed)
          if (fault) failures.push(`match ${index} on ${JSON.stringify(input)}: ${fault}`)
          if (counts.runs > before) generated++
          answers++
        }
      })
    })
  })
  return { form, layout, answers, failures, attempts, generated }
}

/** The fault of `match` on each of the runs, or `undefined` where it answers as Scala did. */
export const faultsOf = (runs: Corpus[number]['runs'], match: (input: unknown) => unknown): Array<string | undefined> =>
  runs.map((run) =>
    faultOf(
      run,
      record(() => match(run.input))
    )
  )
