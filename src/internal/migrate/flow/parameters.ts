/** What a parameter may hold: what the call that is being followed gives it, or else what any call does. */
import { bare, lastName, type Syntax } from '../../plugin/syntax/nodes.js'
import { anyKey, exactlyThis, type Invocation, type KeyPath, type Possibilities, type Reached } from './model.js'
import { type Hop, UNKNOWN, type World } from './model.js'
import { callRound, type FunctionSyntax, memberRound, withWrappers } from './syntax.js'

/** Methods of arrays that give each element to a callback, and to nothing else. */
const VISITS_ELEMENTS = /^(some|every|forEach|map|flatMap|findIndex|findLastIndex)$/

/** Which of the arguments a parameter takes. */
interface Taken {
  readonly index: number
  readonly isRest: boolean
}

/** What a call gives to the parameter at `index`. */
const ofArgument = (world: World, caller: Reached, given: ReadonlyArray<Syntax>, index: number, path: KeyPath) => {
  if (given.slice(0, index + 1).some(({ type }) => type === 'SpreadElement')) return UNKNOWN
  const syntax = given[index]
  return syntax ? world.possibilitiesOf({ ...caller, syntax }, path) : exactlyThis(undefined)
}

/** What a call gives to a parameter, which may be one that takes the rest. */
const ofArguments = (world: World, caller: Reached, given: ReadonlyArray<Syntax>, taken: Taken, path: KeyPath) => {
  if (!taken.isRest) return ofArgument(world, caller, given, taken.index, path)
  if (path.length === 0) return UNKNOWN
  const indices = [...given.keys()].slice(taken.index)
  return indices.flatMap((index) => ofArgument(world, caller, given, index, path.slice(1)))
}

const invocationOf = (owner: Syntax, invocation: Invocation | undefined): Invocation | undefined =>
  invocation?.callee.syntax === owner ? invocation : invocation && invocationOf(owner, invocation.callee.invocation)

/** The element that a method of an array gives to its callback. */
const ofVisited = (world: World, place: Reached, callback: FunctionSyntax, path: KeyPath): Possibilities => {
  const { module } = place
  const call = module.parentOf(withWrappers(module, callback))
  const method = call?.type === 'CallExpression' ? bare(call.callee) : undefined
  if (method?.type !== 'MemberExpression' || callback.params.length > 2) return UNKNOWN
  const name = lastName(method) ?? ''
  // `find` also returns the element, which is harmless if all that is read of it is another field.
  const read = name === 'find' ? memberRound(module, call!)?.key : undefined
  const keepsElement = VISITS_ELEMENTS.test(name) || (read !== undefined && path.length > 0 && read !== path[0])
  return keepsElement ? world.possibilitiesOf({ ...place, syntax: method.object }, [anyKey(), ...path]) : UNKNOWN
}

/** What every call in the code base gives to a parameter. */
const ofCallers = (world: World, place: Reached, owner: FunctionSyntax, taken: Taken, path: KeyPath): Possibilities => {
  const declarator = place.module.parentOf(withWrappers(place.module, owner))
  const name = declarator?.type === 'VariableDeclarator' ? declarator.id : owner.id
  if (name?.type !== 'Identifier') return taken.index === 0 ? ofVisited(world, place, owner, path) : UNKNOWN
  const references = world.referencesTo(place.module, name)
  if (references.length === 0) return UNKNOWN
  return references.flatMap((reference) => {
    if ('lostIn' in reference) return UNKNOWN
    const { module, syntax } = reference
    const call = callRound(module, syntax)
    return call ? ofArguments(world, { module, syntax, trail: place.trail }, call.arguments, taken, path) : UNKNOWN
  })
}

export const ofParameter = (
  world: World,
  place: Reached,
  owner: FunctionSyntax,
  target: Syntax,
  path: KeyPath
): Possibilities => {
  const taken = { index: owner.params.findIndex((one) => one === target), isRest: target.type === 'RestElement' }
  const invocation = invocationOf(owner, place.invocation)
  if (invocation === undefined) return ofCallers(world, place, owner, taken, path)
  const { caller, call, hops } = invocation
  const ledToCallee = (hop: Hop) => hops.some(({ use, declared }) => use === hop.use && declared === hop.declared)
  const trail = place.trail.filter((hop) => !ledToCallee(hop))
  return ofArguments(world, { ...caller, trail }, call.arguments, taken, path)
}
