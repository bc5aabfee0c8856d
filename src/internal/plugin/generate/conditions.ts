/** From the probes of a clause to conditions. */
import { type Clause, type Probe, probesOf } from '../../compiler/clause.js'
import type { Position } from '../../compiler/position.js'
import { bindingVariable } from './bindings.js'
import { any, callOf, type Code, type Conjuncts, every, helperCall, js, primitiveText } from './code.js'
import { needsValue, pruned } from './prune.js'
import { innerScope, isAnswer, notePresent, type Scope, termAt } from './scope.js'
import { type GetterStandIn, joinHalves, type Printed, type StandIn } from './standIns.js'
import { testCondition } from './tests.js'

/** Each slice is a new copy, so it is the array round it that tells whether it is still the same. */
const holderOf = (at: Position): Position => (at.derivation?.kind === 'slice' ? holderOf(at.parent!) : at)

/** The expression that calls a view or an extractor, unless it has answered for the same value already. */
const ask = (scope: Scope, at: Position): Code => {
  const { writer, locals } = scope
  // Every answer of a pattern that is read from source is that of a stand-in.
  const { operand, isExtractor, uses } = at.operand as GetterStandIn
  const getter = isExtractor ? js`(0, ${helperCall('focusOf', writer.valueOf(operand))}.get)` : writer.calleeOf(operand)
  const asking = js`${termAt(scope, at)} = ${callOf(getter, termAt(scope, at.parent!))}`
  scope.answered.add(at)
  if (isExtractor) scope.present.add(at)
  if (uses === 1) return asking

  const isAsked = locals.variable(at, 'asked')
  const mayChange = writer.match.cases.some((one) => one.kind === 'when' && one.mayDecline)
  if (!mayChange) return js`${isAsked} || (${isAsked} = true, ${asking})`
  // A handler that has declined may have put another value there.
  const askedOf = locals.variable(at, 'askedOf')
  const holder = termAt(scope, holderOf(at.parent!))
  const isKnown = js`${isAsked} && ${helperCall('isSameValue', askedOf, holder)}`
  return js`${isKnown} || (${isAsked} = true, ${askedOf} = ${holder}, ${asking})`
}

const literalCondition = (scope: Scope, at: Position, values: ReadonlyArray<unknown>): Code => {
  const term = termAt(scope, at)
  // Only `NaN` differs from itself, but two copies of a slice differ too.
  const isNaN = at.derivation?.kind === 'slice' ? 'false' : `${term} !== ${term}`
  const isEqual = (value: unknown) => (value === value ? js`${term} === ${scope.writer.literal(value)}` : isNaN)
  return values.length === 1 ? isEqual(values[0]) : any([...new Set(values)].map(isEqual))
}

export const presentCondition = (scope: Scope, at: Position): Code =>
  `${termAt(scope, at)} !== void 0 || ${primitiveText(at.operand)} in ${termAt(scope, at.parent!)}`

/** Outside a branch it takes no code to bind a name, since its term is simply written where the name is used. */
export const bindTo = ({ bindings, isBranch }: Scope, name: string, term: string): Conjuncts => {
  if (isBranch) return [`(${bindingVariable(bindings, name)} = ${term}, true)`]
  bindings.named.set(name, term)
  return []
}

const alternatives = (scope: Scope, clauses: ReadonlyArray<Clause>): Code =>
  any(clauses.map((clause) => every(conditionsOf(innerScope(scope, { isBranch: true }), probesOf(clause)))))

/** Notes what a test has shown if it has passed. */
export const notePassed = (scope: Scope, one: Probe): void => {
  if (!needsValue(one)) return
  // Every built-in test refuses `null`. A comparison may be with `null`, and then only shows that the key was read.
  if (one.kind === 'test' && one.operand.meaning.op !== 'is') notePresent(scope, one.at)
  else if (one.at.derivation === undefined) notePresent(scope, one.at.parent)
}

/** The casts hold because a pattern that is read from source has only stand-ins, and only probes that print themselves. */
const testsOf = (scope: Scope, { kind, at, operand }: Probe): Conjuncts => {
  switch (kind) {
    case 'literal':
      return [literalCondition(scope, at, operand)]
    case 'test':
      return operand.meaning.op === 'anything' ? [] : [testCondition(scope.writer, operand, termAt(scope, at))]
    case 'present':
      return [js`(${presentCondition(scope, at)})`]
    case 'predicate':
      return [callOf(scope.writer.calleeOf((operand as StandIn).operand), termAt(scope, at))]
    case 'bind':
      return scope.bindings.wanted === 'none' ? [] : bindTo(scope, operand, termAt(scope, at))
    case 'or':
      return [alternatives(scope, operand)]
    case 'not':
      return [js`!${alternatives(scope, operand)}`]
    case 'custom':
      return (operand.run as Printed).print(scope)
  }
}

const conditionsOfProbe = (scope: Scope, one: Probe): Conjuncts => {
  scope.writer.spend()
  // The first probe that looks at an answer is at the answer itself, or at the tag of its Option.
  const answer = [one.at, one.at.parent].find(
    (at) => at && isAnswer(at) && !scope.answered.has(scope.locals.canonical(at))
  )
  const asking = answer && ask(scope, scope.locals.canonical(answer))
  const tests = testsOf(scope, one)
  notePassed(scope, one)
  return asking ? [js`(${asking}, ${every(tests)})`] : tests
}

/** What it finds out on the way is noted in `scope`. */
export const conditionsOf = (scope: Scope, probes: ReadonlyArray<Probe>): Conjuncts =>
  joinHalves(pruned(scope.subject, probes)).flatMap((one) => conditionsOfProbe(scope, one))
