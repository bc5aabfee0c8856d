/** Turns matches as data into calls of the public API. */
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Step, through } from './forms.js'
import {
  callbacksOf,
  type CaseSyntax,
  extractors,
  mapFields,
  predicates,
  sameValue,
  type Syntax,
  Thing,
  views
} from './syntax.js'

const library = { ...P }

export const CLASSES = { Array, Thing }

const builders = {
  any: () => P._,
  literal: (value) => value,
  type: (name) => (name in CLASSES ? P.instanceOf(CLASSES[name]) : library[name]),
  predicate: (name) => predicates[name],
  bind: (name, pattern) => P.bind(name, build(pattern)),
  or: (...patterns) => P.or(...patterns.map(build)),
  and: (...patterns) => P.and(...patterns.map(build)),
  not: (pattern) => P.not(build(pattern)),
  optional: (pattern) => P.optional(build(pattern)),
  object: (_tag, fields) => ({ _tag, ...mapFields(fields, build) }),
  fields: (fields) => mapFields(fields, build),
  array: (items) => items.map(build),
  rest: (pattern) => P.rest(build(pattern)),
  regex: (source, groups) => X.regex(new RegExp(source))(groups.map(build)),
  extract: (name, pattern) => X.unapply(extractors[name])(build(pattern)),
  composed: (outer, inner, pattern) =>
    X.compose(X.unapply(extractors[inner]))(X.unapply(extractors[outer]))(build(pattern)),
  view: (name, pattern) => P.view(views[name], build(pattern)),
  comparison: (name, ...given) => (given.length === 0 ? library[name] : library[name](...given)),
  equals: (value) => P.equals(sameValue, value),
  exact: (fields) => P.exact(mapFields(fields, build)),
  length: (pattern) => P.length(build(pattern)),
  template: (texts, holes) => P.template(texts, ...holes.map(build)),
  every: (pattern) => P.every(build(pattern)),
  exists: (pattern) => P.exists(build(pattern)),
  record: (key, value) => P.record(build(key), build(value)),
  map: (key, value) => P.map(build(key), build(value)),
  set: (pattern) => P.set(build(pattern)),
  lazy: (pattern) => P.lazy(() => build(pattern)),
  nested: (leaf) => {
    const self = P.or(build(leaf), P.every(P.lazy(() => self)))
    return self
  }
}

export const KINDS = Object.keys(builders)

export const build = ([kind, ...operands]: Syntax) => builders[kind](...operands)

const stepOf = (one: CaseSyntax, index: number): Step => {
  const { guard, handler } = callbacksOf(one, index)
  if (one.tag) return (one.tag[0] === undefined ? M.literals : M.tagsOn(one.tag[0]))({ [one.tag[1]]: handler })
  const pattern = build(one.pattern)
  if (one.accepts) return M.whenSome(pattern, handler)
  return guard ? M.when(pattern, guard, handler) : M.when(pattern, handler)
}

const stages = {
  map: () => PF.map((result) => result),
  andThen: () => PF.andThen(PF.fromFunction((result) => result))
}

/** A case behind its stage. */
export const stageOf = (one: CaseSyntax, index: number) => through(M.on(), [stepOf(one, index), stages[one.stage!]()])

/** One step for each case. */
export const stepsOf = (cases: ReadonlyArray<CaseSyntax>): ReadonlyArray<Step> =>
  cases.map((one, index) => (one.stage ? M.orElse(stageOf(one, index)) : stepOf(one, index)))

/** The same steps, each as a match of its own that `orElse` appends. */
export const joined = (steps: ReadonlyArray<Step>): ReadonlyArray<Step> =>
  steps.map((step) => M.orElse(through(M.on(), [step])))
