/**
 * Patterns whose values are not known until the match runs, and what they change round them.
 *
 * A case tests all its shapes before it calls any user code. An unknown pattern may be either, or both, so it is tested
 * in two halves. It may also bind names, do without its key, be a rest, or be the call of an extractor.
 */
import { type Clause, type Probe, probesOf } from '../../compiler/clause.js'
import { takesAbsence } from '../../compiler/node.js'
import { declare, lower, normalise } from '../../compiler/normalise.js'
import type { Position } from '../../compiler/position.js'
import type { Operand } from '../read/model.js'
import { bindingsObject, foundVariable, newBindings } from './bindings.js'
import { any, type Code, every, type Helper, helperCall, js, primitiveText, separated } from './code.js'
import { conditionsOf, presentCondition } from './conditions.js'
import { collecting, type Collector } from './items.js'
import { innerScope, fieldVariableAt, type Scope, termAt } from './scope.js'
import { addHalves, type Halves, nodeOf, type Print, printedProbe } from './standIns.js'

type Operands = ReadonlyArray<Operand>

const askEach = ({ writer }: Scope, question: Helper, operands: Operands): ReadonlyArray<Code> =>
  operands.map((operand) => helperCall(question, writer.valueOf(operand)))

/** Keeps what a test has found, if the guard or the handler can see it. */
const keepingFound = ({ bindings }: Scope, owner: unknown, test: Code): Code =>
  bindings.wanted === 'all' ? js`(${foundVariable(bindings, owner)} = ${test})` : test

/** As the pattern of a key, it is given the object too, so that it can tell whether the key is there. */
export const unknownNode = (operand: Operand, isField = false): unknown =>
  nodeOf((draft, at) => {
    const argumentsIn = (scope: Scope): ReadonlyArray<Code> => {
      const mayBeAbsent = isField && fieldVariableAt(scope, at) === undefined
      const holder = mayBeAbsent ? [termAt(scope, at.parent!), primitiveText(at.operand)] : []
      return [scope.writer.valueOf(operand), termAt(scope, at), ...holder]
    }
    const pendingIn = (scope: Scope) => scope.locals.variable(halves, 'pending')
    const halves: Halves = {
      early: (scope) => [js`(${pendingIn(scope)} = ${helperCall('fitShapes', ...argumentsIn(scope))})`],
      late: (scope) => [keepingFound(scope, halves, helperCall('finishFit', pendingIn(scope), termAt(scope, at)))],
      both: (scope) => [keepingFound(scope, halves, helperCall('matchUnknown', ...argumentsIn(scope)))]
    }
    addHalves(draft, at, halves)
  }, isField)

/** The pattern of a key, which does without that key if one of the unknown patterns in it does. */
export const mayBeAbsentNode = (pattern: unknown, deciders: Operands): unknown =>
  nodeOf((draft, at, depth) => {
    const print: Print = (scope) => {
      const isKnown = fieldVariableAt(scope, at) !== undefined
      return isKnown ? [] : [any([presentCondition(scope, at), ...askEach(scope, 'takesAbsence', deciders)])]
    }
    lower(pattern, draft, at, depth)
    draft.shapes.push(printedProbe(at, { print }))
  }, true)

const inBranch = (scope: Scope, probes: ReadonlyArray<Probe>): Code =>
  every(conditionsOf(innerScope(scope, { isBranch: true }), probes))

/** One clause or the other, as a condition decides that stays the same for the whole match. */
const eitherOf = (decide: (scope: Scope) => Code, ifSo: Clause, ifNot: Clause): Halves => {
  const choosing =
    (select: (clause: Clause) => ReadonlyArray<Probe>): Print =>
    (scope) => [js`(${decide(scope)} ? ${inBranch(scope, select(ifSo))} : ${inBranch(scope, select(ifNot))})`]
  return { early: choosing(({ shapes }) => shapes), late: choosing(({ actions }) => actions), both: choosing(probesOf) }
}

/** `P.or`, `P.not` or `P.optional`, which is a shape, and so goes early, just if its unknown parts are shapes. */
export const choiceNode = (pattern: unknown, unknowns: Operands): unknown =>
  nodeOf((draft, at, depth) => {
    const { shapes, actions, names } = normalise(pattern, at, depth)
    const areShapes = (scope: Scope) => every(askEach(scope, 'isShape', unknowns))
    const testedEarly = { shapes: actions, actions: [], names }
    const testedLate = { shapes: [], actions, names }
    const halves = eitherOf(areShapes, testedEarly, testedLate)
    declare(draft, names)
    draft.shapes.push(...shapes)
    addHalves(draft, at, { ...halves, both: (scope) => conditionsOf(scope, actions) })
  }, takesAbsence(pattern))

/** `P.optional`, which binds the names of its unknown parts also where there is no value. */
export const optionalNode = (pattern: unknown, unknowns: Operands): unknown =>
  nodeOf((draft, at, depth) => {
    const print: Print = (scope) => {
      if (scope.bindings.wanted !== 'all') return []
      const absent = helperCall('absentBindings', ...unknowns.map(scope.writer.valueOf))
      return [keepingFound(scope, print, js`${termAt(scope, at)} !== void 0 || ${absent}`)]
    }
    lower(pattern, draft, at, depth)
    draft.actions.push(printedProbe(at, { print }))
  }, true)

const onlyProbe = (at: Position, print: Print): Clause => ({
  shapes: [],
  actions: [printedProbe(at, { print })],
  names: []
})

/**
 * An array pattern with unknown elements. If one of them is a rest, the others are at no fixed index. The rest then
 * runs the whole array pattern, as `itemsIn` spells it: with a predicate for each element that is compiled.
 */
export const mayHoldRestNode = (
  array: unknown,
  unknowns: Operands,
  itemsIn: (inside: Collector) => ReadonlyArray<Code>
): unknown =>
  nodeOf((draft, at, depth) => {
    const withoutRest = normalise(array, at, depth)
    const search = (inside: Collector): Code => {
      const matching = helperCall('matchUnknown', js`[${separated(itemsIn(inside))}]`, inside.items)
      const kept = inside.scope.bindings.wanted === 'all' ? js`(${inside.slot()} = ${matching})` : matching
      return js`if (!${kept}) return false;`
    }
    const withRest = onlyProbe(at, (scope) => collecting(scope, search, termAt(scope, at, true), search))
    declare(draft, withoutRest.names)
    addHalves(
      draft,
      at,
      eitherOf((scope) => any(askEach(scope, 'isRest', unknowns)), withRest, withoutRest)
    )
  })

/** A call that is compiled as that of an extractor, and is an unknown pattern if it turns out to be none. */
export const guessNode = (operand: Operand, extraction: unknown): unknown =>
  nodeOf((draft, at, depth) => {
    const { shapes, actions } = normalise(extraction, at, depth)
    // Another function might not bind the names that it is given, so here too they count as found, not as named.
    const extracting = onlyProbe(at, (scope) => {
      const bindings = newBindings(scope.bindings.wanted === 'all' ? 'all' : 'none', scope.locals)
      const conditions = conditionsOf({ ...scope, bindings, isBranch: false }, actions)
      return bindings.named.size > 0
        ? [...conditions, keepingFound(scope, extracting, bindingsObject(bindings))]
        : conditions
    })
    const isExtractor = (scope: Scope) => askEach(scope, 'focusOf', [operand])
    addHalves(draft, at, eitherOf(isExtractor, { ...extracting, shapes }, normalise(unknownNode(operand), at, depth)))
  })
