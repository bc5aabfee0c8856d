/** What happens to a variable, or to the object in a constant, after it is declared. */
import type { Module } from '../../plugin/names/module.js'
import type { Place } from '../../plugin/names/values.js'
import { chainOf, type Identifier } from '../../plugin/syntax/nodes.js'
import { type KeyPath, type Possibilities, type Reached, SOME_PRIMITIVE, UNKNOWN, type World } from './model.js'
import type { Lost, Reference, ReferencesTo } from './references.js'
import { asFunction, callRound, memberRound, withWrappers } from './syntax.js'

const CHANGES_ARRAY = /^(push|unshift|splice|fill)$/

/** Whether a reference may put something new at `path` in the value. */
const changes = ({ module, syntax }: Place, path: KeyPath): boolean => {
  const whole = withWrappers(module, syntax)
  const parent = module.parentOf(whole)
  if (parent && 'left' in parent && /^(Assignment|For)/.test(parent.type)) return parent.left === whole
  const outer = parent?.type === 'Property' && parent.value === whole ? module.parentOf(parent) : parent
  if (/^(ArrayPattern|ObjectPattern|RestElement)$/.test(outer?.type ?? '')) return true
  if (parent?.type === 'UpdateExpression') return true
  if (parent?.type === 'UnaryExpression') return parent.operator === 'delete'
  if (parent?.type === 'CallExpression')
    return chainOf(parent.callee)?.keys.join('.') === 'Object.assign' && parent.arguments[0] === whole
  const { member, key } = memberRound(module, syntax) ?? {}
  if (member === undefined) return false
  const mayBeArray = typeof path[0] !== 'string' || /^\d+$/.test(path[0])
  if (mayBeArray && CHANGES_ARRAY.test(key ?? '') && callRound(module, member)) return true
  const isElsewhere = key !== undefined && typeof path[0] === 'string' && key !== path[0]
  return !isElsewhere && changes({ module, syntax: member }, path.slice(1))
}

const changers = /*#__PURE__*/ new WeakMap<object, ReadonlyArray<Reference>>()

/** Those that may change any part of the value. They are kept, since each of thousands of uses asks for them. */
const changersAmong = (references: ReturnType<ReferencesTo>): ReadonlyArray<Reference> => {
  const mayChangeIt = (reference: Reference | Lost): reference is Reference =>
    'syntax' in reference && changes(reference, [])
  if (!changers.has(references)) changers.set(references, references.filter(mayChangeIt))
  return changers.get(references)!
}

/** What the assignments to a name give it. Any other change makes it unknown. */
export const ofChanges = (world: World, place: Reached, declared: Identifier, path: KeyPath): Possibilities =>
  changersAmong(world.referencesTo(place.module, declared)).flatMap((reference) => {
    if (!changes(reference, path)) return []
    const assignment = reference.module.parentOf(reference.syntax)
    if (assignment?.type === 'UpdateExpression') return SOME_PRIMITIVE
    const isWhole = assignment?.type === 'AssignmentExpression' && assignment.left === reference.syntax
    return isWhole ? world.possibilitiesOf({ ...place, syntax: assignment.right }, path) : UNKNOWN
  })

/** Whether it is worth looking for changes: of a variable, or of an object that `as const` does not protect. */
export const mayChange = (module: Module, declared: Identifier, found: Possibilities, path: KeyPath): boolean => {
  const owner = module.parentOf(declared)!
  if (module.constantOf(declared) === undefined) return true
  const init = owner.type === 'VariableDeclarator' ? owner.init : null
  const isLocked = init?.type === 'TSAsExpression' && module.code.startsWith('const', init.typeAnnotation.start)
  const isObject = path.length > 0 || found.some((one) => one.kind === 'written' && !asFunction(one.place.syntax))
  return init !== null && !isLocked && isObject
}
