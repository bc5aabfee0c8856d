/** Puts a match into each form of the engine. Nothing here needs Node or a test framework. */
import * as M from 'unapply-ts/Match'
import { COLD_CALLS } from '../../src/internal/runtime/matcher.js'
import { record } from './calls.js'

export const REUSABLE_FORMS = ['cold', 'generated', 'jitless'] as const
export const FORMS = [...REUSABLE_FORMS, 'inline'] as const

export type Form = (typeof FORMS)[number]
export type Step = (match: any) => any

/** `pipe` for a list of any length. */
export const through = (start: unknown, steps: ReadonlyArray<Step>): any =>
  steps.reduce((match, step) => step(match), start)

/** The steps and the finisher as a function: a stored match, or an inline one that starts anew on each call. */
export const finished = (form: Form, steps: ReadonlyArray<Step>, finisher: Step): Step =>
  form === 'inline' ? (input) => finisher(through(M.value(input), steps)) : finisher(through(M.on(), steps))

/** A heavy match compiles each piece when an input first gets there, so the setting must hold for every call. */
export const inForm = <A>(form: Form, action: () => A): A => {
  M.configure({ jitless: form === 'jitless' })
  try {
    return action()
  } finally {
    M.configure({ jitless: false })
  }
}

/** Where the form is a hot one, makes every match that `input` reaches hot. Call it within `inForm`. */
export const warmUp = (form: Form, f: Step, input?: unknown): Step => {
  if (form === 'generated' || form === 'jitless') for (let call = 0; call < COLD_CALLS; call++) record(() => f(input))
  return f
}

/** One call of `f` in the given form. */
export const observe = (form: Form, f: Step, input: unknown) =>
  inForm(form, () => {
    warmUp(form, f, input)
    return record(() => f(input))
  })

/** The result or the throw of one call, and the names of the spies that it ran. */
export const trace = (form: Form, f: Step, input: unknown) => {
  const { calls, ...outcome } = observe(form, f, input)
  return { ...outcome, ran: calls.map(([name]) => name).join(' ') }
}

/** The result of one call. What the call throws is thrown on. */
export const run = (form: Form, f: Step, input: unknown): any => inForm(form, () => warmUp(form, f, input)(input))

/** `some` of the bindings with which `pattern` matches `input`, or `none`. */
export const bindingsOf = (form: Form, pattern: any, input: unknown) =>
  run(form, finished(form, [M.when(pattern, (...args) => (args.length === 2 ? args[0] : {}))], M.option), input)

export const matches = (form: Form, pattern: unknown, input: unknown): boolean =>
  bindingsOf(form, pattern, input)._tag === 'Some'

export interface Generation {
  /** How often the engine tried to generate a function. */
  readonly attempts: number
  /** How many of those attempts threw. The engine then falls back, so nothing else would show it. */
  readonly failures: number
  /** How often one of those functions was called. */
  readonly runs: number
}

/** Counts what the engine generates during `action`, by standing in for the global `Function`. */
export const watchGeneration = <A>(action: (soFar: Generation) => A): Generation & { readonly result: A } => {
  const original = globalThis.Function
  const counts = { attempts: 0, failures: 0, runs: 0 }
  const counted =
    (generated) =>
    (...args) => {
      counts.runs++
      return generated(...args)
    }
  globalThis.Function = new Proxy(original, {
    construct: (target, args) => {
      counts.attempts++
      try {
        const factory = Reflect.construct(target, args)
        return (...constants) => counted(factory(...constants))
      } catch (error) {
        counts.failures++
        throw error
      }
    }
  })
  try {
    return { result: action(counts), ...counts }
  } finally {
    globalThis.Function = original
  }
}
