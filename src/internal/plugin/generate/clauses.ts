/** From the model of a pattern to its clause, by way of the real pattern that it stands for. */
import { namedRegex } from '../../../Extractor.js'
import * as P from '../../../Pattern.js'
import { type Clause, probe } from '../../compiler/clause.js'
import { type PatternNode, takesAbsence } from '../../compiler/node.js'
import { normalise } from '../../compiler/normalise.js'
import { allOf } from '../../pattern/logic.js'
import { node } from '../../pattern/nodes.js'
import { EXTRACTION } from '../../pattern/views.js'
import { KINDS } from '../read/kinds.js'
import type { Extraction, Getter, NodeArgument, NodePattern, Operand, Pattern } from '../read/model.js'
import { patternsIn } from '../read/model.js'
import { type Code, helperCall, js } from './code.js'
import { type Collector, loopNode, predicateFor } from './items.js'
import { type Scope, termAt } from './scope.js'
import { type GetterStandIn, nodeOf, printedProbe, standIn, testOf } from './standIns.js'
import { choiceNode, guessNode, mayBeAbsentNode, mayHoldRestNode, optionalNode, unknownNode } from './unknowns.js'

/** The stand-ins for views and extractors by their identities, among the patterns that share answers. */
export type Getters = Map<unknown, ReadonlyArray<GetterStandIn>>

interface Building {
  readonly getters: Getters
  /** Set to find out what a pattern is if all its unknown parts are literals. */
  readonly assumesLiterals: boolean
}

/** The makers check their arguments themselves, so the types would only be in the way. */
const exportOfP = (name: string) => Reflect.get(P, name.slice('P.'.length)) as (...args: Array<unknown>) => PatternNode

const unknownsIn = (pattern: Pattern): ReadonlyArray<Operand> =>
  patternsIn(pattern).flatMap((part) => (part.kind === 'unknown' ? [part.operand] : []))

const getterFor = ({ getters }: Building, { operand, identity }: Getter, isExtractor: boolean): GetterStandIn => {
  // One function may be both a view and the inside of an extractor, and each is asked in its own way.
  const known = getters.get(identity) ?? []
  const same = known.find((one) => one.isExtractor === isExtractor)
  const getter = same ?? Object.assign(standIn(operand), { isExtractor, uses: 0 })
  if (same === undefined) getters.set(identity, [...known, getter])
  getter.uses++
  return getter
}

/** A case class tests its tag among the shapes, and so does a composition that starts with one. */
const tagPattern = ({ tagging, getter }: Extraction): unknown => {
  if (tagging.kind !== 'unknown') return tagging.kind === 'known' ? { _tag: tagging.value } : P._
  return nodeOf((draft, at) => {
    const print = (scope: Scope) => {
      const tag = js`${helperCall('focusOf', scope.writer.valueOf(getter.operand))}.tag`
      return [js`(${tag} === void 0 || ${termAt(scope, at)}?._tag === ${tag})`]
    }
    draft.shapes.push(printedProbe(at, { print }))
  })
}

const buildExtraction = (building: Building, extraction: Extraction): unknown => {
  const parts = extraction.parts.map((part) => build(building, part))
  // The real extractor throws for a misspelt group.
  if (extraction.groups) normalise(namedRegex(extraction.groups)(...(parts as [])))
  return allOf(
    tagPattern(extraction),
    node('extraction', EXTRACTION, parts, [getterFor(building, extraction.getter, true)])
  )
}

/** The unknown patterns on which it depends whether a pattern does without its key. */
const absenceDeciders = (pattern: Pattern): ReadonlyArray<Operand> => {
  if (pattern.kind === 'unknown') return [pattern.operand]
  const passesOn = pattern.kind === 'node' && (pattern.name === 'P.bind' || pattern.name === 'P.or')
  return passesOn ? pattern.parts.flatMap(absenceDeciders) : []
}

const buildField = (building: Building, pattern: Pattern): unknown => {
  const deciders = building.assumesLiterals ? [] : absenceDeciders(pattern)
  if (deciders.length > 0 && pattern.kind === 'unknown' && !pattern.guess) return unknownNode(pattern.operand, true)
  const built = build(building, pattern)
  return deciders.length === 0 || takesAbsence(built) ? built : mayBeAbsentNode(built, deciders)
}

/** An element of an array pattern as a value, for a rest that turns up among the others. */
const itemValue = (inside: Collector, item: Pattern, mayBeRests: ReadonlyArray<Code>): Code => {
  const { writer } = inside.scope
  const asPredicate = (pattern: Pattern) => predicateFor(inside, clauseOf(pattern, new Map()))
  if (item.kind === 'literal') return writer.literal(item.value)
  if (item.kind === 'unknown') {
    const value = writer.valueOf(item.operand)
    return item.guess ? js`${helperCall('focusOf', value)} ? ${asPredicate(item)} : ${value}` : value
  }
  if (item.kind !== 'node' || item.name !== 'P.rest') return asPredicate(item)
  return helperCall('anotherRest', asPredicate({ ...item, name: 'P.and' }), ...mayBeRests)
}

const buildArray = (building: Building, items: ReadonlyArray<Pattern>): unknown => {
  const array = items.map((item) => build(building, item))
  const unknowns = items.flatMap((item) => (item.kind === 'unknown' && item.mayBeRest ? [item.operand] : []))
  if (unknowns.length === 0 || building.assumesLiterals) return array
  const itemsIn = (inside: Collector) =>
    items.map((item) => itemValue(inside, item, unknowns.map(inside.scope.writer.valueOf)))
  return mayHoldRestNode(array, unknowns, itemsIn)
}

const argumentValue = (building: Building, argument: NodeArgument): unknown => {
  if (argument.kind === 'literal') return argument.value
  return argument.kind === 'getter' ? getterFor(building, argument.getter, false) : standIn(argument.operand)
}

const makeNode = (building: Building, { name, args, parts }: NodePattern): unknown => {
  const { parameters = [], holdsField } = KINDS[name]!
  const values = args.map((argument) => argumentValue(building, argument))
  // A comparison refuses a stand-in, so it is made with a sample in that place.
  const samples = values.map((value, index) => {
    if (args[index]!.kind !== 'operand' || parameters[index] === 'class') return value
    return parameters[index] === 'string' ? '' : 0
  })
  const made = exportOfP(name)(...samples, ...parts.map((part) => (holdsField ? buildField : build)(building, part)))
  return { ...made, args: values }
}

const buildNode = (building: Building, pattern: NodePattern): unknown => {
  const { isConstant, isChoice, loop } = KINDS[pattern.name]!
  if (isConstant) return exportOfP(pattern.name)
  const unknowns = building.assumesLiterals || !(isChoice || loop) ? [] : unknownsIn(pattern)
  if (loop) {
    const parts = pattern.parts.map((part) => build(building, part))
    return loopNode(loop, parts, unknowns)
  }
  const made = makeNode(building, pattern)
  if (unknowns.length === 0) return made
  const mayBeShape = normalise(build({ getters: new Map(), assumesLiterals: true }, pattern)).actions.length === 0
  const choice = mayBeShape ? choiceNode(made, unknowns) : made
  return pattern.name === 'P.optional' ? optionalNode(choice, unknowns) : choice
}

const build = (building: Building, pattern: Pattern): unknown => {
  switch (pattern.kind) {
    case 'literal':
      return pattern.value
    case 'comparable':
      return nodeOf((draft, at) => draft.shapes.push(probe('test', at, testOf('is', standIn(pattern.operand)))))
    case 'predicate':
      return standIn(pattern.operand)
    case 'object':
      return Object.fromEntries(pattern.fields.map(([key, field]) => [key, buildField(building, field)]))
    case 'array':
      return buildArray(building, pattern.items)
    case 'node':
      return buildNode(building, pattern)
    case 'extraction':
      return buildExtraction(building, pattern)
    case 'unknown':
      if (building.assumesLiterals) return 0
      return pattern.guess
        ? guessNode(pattern.operand, buildExtraction(building, pattern.guess))
        : unknownNode(pattern.operand)
  }
}

/** It throws for a mistake in the pattern, as the run time does. */
export const clauseOf = (pattern: Pattern, getters: Getters): Clause =>
  normalise(build({ getters, assumesLiterals: false }, pattern))
