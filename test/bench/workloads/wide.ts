/** A thousand cases, each written by itself and joined by `orElse`. */
import * as Effect from 'effect/Match'
import { pipe } from 'fp-ts/function'
import * as Monoid from 'fp-ts/Monoid'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import type { Contender, Workload } from '../harness/suite.js'
import { INPUT_COUNT, pick, seeded } from './random.js'

interface Message {
  readonly type: string
  readonly verb: string
  readonly size: number
}

type Handler = (message: Message) => number
type Rule = Partial<Omit<Message, 'size'>>

const CASES = 1000
const unknown: Handler = () => -1

let handlers = 0

/** V8 treats closures of one text as one function, which handlers in a real program are not. */
const handlerFor = (index: number): Handler =>
  // oxlint-disable-next-line typescript/no-implied-eval
  new Function('message', `return message.size + ${index} // ${handlers++}`) as Handler

/** As a literal in source would be, so that V8 compares it by address. */
const literal = (text: string): string => Object.keys({ [text]: 0 })[0]!

const rulesOf = (rule: (index: number) => Rule): ReadonlyArray<Rule> =>
  Array.from({ length: CASES }, (_, index) => rule(index))

const inputsFor = (rules: ReadonlyArray<Rule>) => (): ReadonlyArray<Message> => {
  const random = seeded(7)
  return Array.from({ length: INPUT_COUNT }, () => {
    const { type = 'other', verb = 'other' } = pick(random, rules)
    return { type, verb, size: random(100) }
  })
}

const joined =
  (rules: ReadonlyArray<Rule>): Contender<Message, number> =>
  () =>
    pipe(
      rules.map((rule, index) => pipe(M.on<Message>(), M.when(rule, handlerFor(index)))),
      Monoid.concatAll(PF.getMonoid<Message, number>()),
      PF.applyOrElse(unknown)
    )

/** Effect's types follow each step of a match, which they cannot do through a list of steps. */
type Step = (matcher: unknown) => unknown

const effectOf = (steps: ReadonlyArray<Step>): Handler =>
  [...steps, Effect.orElse(unknown as never) as Step].reduce<unknown>(
    (matcher, step) => step(matcher),
    Effect.type()
  ) as Handler

/** A discriminator is the fastest way for Effect to test one key. */
const stepFor = (rule: Rule, handler: Handler) => {
  const [[key, value], ...others] = Object.entries(rule) as [[string, never], ...Array<unknown>]
  return (others.length === 0 ? Effect.discriminator(key)(value, handler) : Effect.when(rule, handler as never)) as Step
}

const effect =
  (rules: ReadonlyArray<Rule>): Contender<Message, number> =>
  () =>
    effectOf(rules.map((rule, index) => stepFor(rule, handlerFor(index))))

const tableStep = (key: keyof Rule, table: Iterable<readonly [string | undefined, Handler]>) =>
  Effect.discriminators(key)(Object.fromEntries(table)) as Step

const inTurn =
  (rules: ReadonlyArray<Rule>): Contender<Message, number> =>
  () => {
    const cases = rules.map(({ type, verb }, index) => ({ type, verb, handler: handlerFor(index) }))
    return (message) => {
      for (const { type, verb, handler } of cases) {
        if ((type === undefined || type === message.type) && (verb === undefined || verb === message.verb))
          return handler(message)
      }
      return unknown(message)
    }
  }

/** The handlers of the rules that name `key`, by its value. */
const tableOn = (key: keyof Rule, rules: ReadonlyArray<Rule>, keep = (_rule: Rule) => true) =>
  new Map(rules.flatMap((rule, index) => (rule[key] && keep(rule) ? [[rule[key], handlerFor(index)] as const] : [])))

const workload = (
  name: string,
  rules: ReadonlyArray<Rule>,
  table: Contender<Message, number>,
  effectTables: () => ReadonlyArray<Step>
): Workload<Message, number> => ({
  name,
  inputs: inputsFor(rules),
  contenders: {
    'hand-written': table,
    reusable: joined(rules),
    jitless: joined(rules),
    'in turn': inTurn(rules),
    effect: effect(rules),
    // Like the hand-written code, this is given the cases already sorted into tables.
    'effect, tables': () => effectOf(effectTables())
  }
})

const byType = rulesOf((index) => ({ type: literal(`type${index}`) }))

export const oneKey = workload(
  'one key',
  byType,
  () => {
    const table = tableOn('type', byType)
    return (message) => (table.get(message.type) ?? unknown)(message)
  },
  () => [tableStep('type', tableOn('type', byType))]
)

const byBoth = rulesOf((index) => ({
  type: literal(`type${index % 40}`),
  verb: literal(`verb${Math.floor(index / 40)}`)
}))

const verbsByType = () =>
  [...new Set(byBoth.map(({ type }) => type))].map(
    (type) => [type, tableOn('verb', byBoth, (rule) => rule.type === type)] as const
  )

export const twoKeys = workload(
  'two keys',
  byBoth,
  () => {
    const tables = new Map(verbsByType())
    return (message) => (tables.get(message.type)?.get(message.verb) ?? unknown)(message)
  },
  () => [
    tableStep(
      'type',
      verbsByType().map(([type, verbs]) => [type, effectOf([tableStep('verb', verbs)])])
    )
  ]
)

const byEither = rulesOf((index) =>
  index % 10 === 9 ? { verb: literal(`verb${index}`) } : { type: literal(`type${index}`) }
)

/** No input here matches on both keys, so the hand-written code can ignore the order of the cases. A match cannot. */
export const mixedKeys = workload(
  'every tenth on another key',
  byEither,
  () => {
    const [types, verbs] = [tableOn('type', byEither), tableOn('verb', byEither)]
    return (message) => (types.get(message.type) ?? verbs.get(message.verb) ?? unknown)(message)
  },
  () => [tableStep('type', tableOn('type', byEither)), tableStep('verb', tableOn('verb', byEither))]
)
