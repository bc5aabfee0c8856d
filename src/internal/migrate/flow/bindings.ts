/** What a name may hold, by how it is declared: as an import, a variable, a parameter or a part of a destructuring. */
import type { Module } from '../../plugin/names/module.js'
import { bare, chainOf, type Identifier, lastName, type Syntax, writtenKey } from '../../plugin/syntax/nodes.js'
import { arityOf, ofDeclaredType } from './declaredTypes.js'
import { anyKey, exactlyThis, type Invocation, isUndefined, type KeyPath, type Reached } from './model.js'
import { type Possibilities, SOME_PRIMITIVE, UNKNOWN, type World } from './model.js'
import type { Lost, Reference, ReferencesTo } from './references.js'
import { annotationOf, asFunction, callRound, type FunctionSyntax, memberRound, withWrappers } from './syntax.js'

const CONSTANT_GLOBALS: Readonly<Record<string, unknown>> = { undefined, NaN, Infinity }
const UNARY_GLOBALS = /^(String|Number|Boolean|BigInt|parseFloat|(en|de)codeURIComponent|Math\.(abs|ceil|floor|round))$/

/** Methods of arrays that give each element to a callback, and to nothing else. */
const VISITS_ELEMENTS = /^(some|every|forEach|map|flatMap|findIndex|findLastIndex)$/
const CHANGES_ARRAY = /^(push|unshift|splice|fill)$/

const isSettled = (found: Possibilities): boolean => found.every(({ kind }) => kind !== 'unknown' && kind !== 'foreign')

/** Where the source does not show a value, its declared type may. What the source does show still counts. */
export const orDeclared = (
  world: World,
  module: Module,
  found: Possibilities,
  type: Syntax | undefined,
  path: KeyPath
): Possibilities => {
  const declared = type && !isSettled(found) ? ofDeclaredType(world, module, type, path) : UNKNOWN
  return isSettled(declared) ? [...found.filter((one) => isSettled([one])), ...declared] : found
}

const ofExport = (world: World, from: Reached, module: Module, path: KeyPath, seen: Set<Module>): Possibilities => {
  const [name, ...rest] = path
  if (typeof name !== 'string') return UNKNOWN
  if (seen.has(module)) return []
  const place = { ...from, module }
  const onwards = (specifier: string, at: KeyPath) => ofImport(world, place, specifier, at, new Set([...seen, module]))
  const exported = module.exports().named.get(name)
  if (exported === undefined) {
    const found = module.exports().stars.flatMap((specifier) => onwards(specifier, path))
    const own = found.filter(({ kind }) => kind !== 'foreign')
    return own.length > 0 ? own : found
  }
  if (exported.kind === 'changing') return UNKNOWN
  if (exported.kind === 'passed on') return onwards(exported.specifier, exported.name ? [exported.name, ...rest] : rest)
  const { syntax } = exported
  if (syntax.type === 'Identifier') return ofDeclared(world, place, module.declarationOf(syntax), undefined, rest)
  const hop = { module, declared: syntax, use: undefined, path: rest, invocation: undefined }
  return world.possibilitiesOf({ ...place, syntax, trail: [...place.trail, hop] }, rest)
}

/** What a module has at `path`, which starts with the name of an export. */
export const ofImport = (
  world: World,
  place: Reached,
  specifier: string,
  path: KeyPath,
  seen: Set<Module> = new Set()
): Possibilities => {
  const destination = world.destinationOf(specifier, place.module.file)
  const [name] = path
  const namesakes = destination === 'astray' && typeof name === 'string' ? world.exportersOf(name) : []
  const files = typeof destination === 'string' ? namesakes : [destination.path]
  if (files.length === 0)
    return world.usesTsPattern(specifier, place.module.file)
      ? UNKNOWN
      : [{ kind: 'foreign', specifier, keys: path, place }]
  return files.flatMap((file) => {
    const module = world.moduleAt(file)
    return module ? ofExport(world, place, module, path, seen) : UNKNOWN
  })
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

interface Taken {
  readonly index: number
  readonly isRest: boolean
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
    const call = 'lostIn' in reference ? undefined : callRound(reference.module, reference.syntax)
    if ('lostIn' in reference || call === undefined) return UNKNOWN
    return ofArguments(
      world,
      { module: reference.module, syntax: call, trail: place.trail },
      call.arguments,
      taken,
      path
    )
  })
}

const ofParameter = (world: World, place: Reached, owner: FunctionSyntax, target: Syntax, path: KeyPath) => {
  const taken = { index: owner.params.findIndex((one) => one === target), isRest: target.type === 'RestElement' }
  const invocation = invocationOf(owner, place.invocation)
  if (invocation === undefined) return ofCallers(world, place, owner, taken, path)
  const { caller, call, hops } = invocation
  const trail = place.trail.filter(
    (hop) => !hops.some(({ use, declared }) => use === hop.use && declared === hop.declared)
  )
  return ofArguments(world, { ...caller, trail }, call.arguments, taken, path)
}

const ofVariable = (world: World, place: Reached, init: Syntax | null, declaration: Syntax, path: KeyPath) => {
  const loop = place.module.parentOf(declaration)
  if (init) return world.possibilitiesOf({ ...place, syntax: init }, path)
  if (loop?.type === 'ForOfStatement')
    return world.possibilitiesOf({ ...place, syntax: loop.right }, [anyKey(), ...path])
  if (loop?.type === 'ForInStatement') return SOME_PRIMITIVE
  return 'declare' in declaration && declaration.declare ? UNKNOWN : exactlyThis(undefined)
}

/** What a declaration gives to an identifier, or to a destructuring. */
const ofUntypedTarget = (world: World, place: Reached, target: Syntax, path: KeyPath): Possibilities => {
  const { module } = place
  const owner = module.parentOf(target)!
  const outer = module.parentOf(owner)!
  const helper = asFunction(owner)
  if (helper && helper.id !== target) return ofParameter(world, place, helper, target, path)
  switch (owner.type) {
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier': {
      const name = owner.type === 'ImportSpecifier' ? writtenKey(owner.imported)! : 'default'
      const keys = owner.type === 'ImportNamespaceSpecifier' ? path : [name, ...path]
      return outer.type === 'ImportDeclaration' ? ofImport(world, place, outer.source.value, keys) : UNKNOWN
    }
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return world.possibilitiesOf({ ...place, syntax: owner }, path)
    case 'TSEnumDeclaration':
      return path.length === 1 ? SOME_PRIMITIVE : UNKNOWN
    case 'VariableDeclarator':
      return ofVariable(world, place, owner.init, outer, path)
    case 'AssignmentPattern': {
      const given = ofTarget(world, place, owner, path).filter((one) => !isUndefined(one))
      return [...given, ...world.possibilitiesOf({ ...place, syntax: owner.right }, path)]
    }
    case 'RestElement':
      return asFunction(outer) ? ofTarget(world, place, owner, path) : UNKNOWN
    case 'Property':
      return ofTarget(world, place, outer, [writtenKey(owner.key, owner.computed) ?? anyKey(), ...path])
    case 'ArrayPattern':
      return ofTarget(world, place, owner, [`${owner.elements.findIndex((one) => one === target)}`, ...path])
    default:
      return UNKNOWN
  }
}

const ofTarget = (world: World, place: Reached, target: Syntax, path: KeyPath): Possibilities => {
  const { module } = place
  const type = annotationOf(target)
  const absent = 'optional' in target && target.optional ? exactlyThis(undefined) : []
  // The type of a parameter holds for callers that are yet to be written, and it spares a search for the others.
  const isVariable = module.parentOf(target)?.type === 'VariableDeclarator'
  const declared = type && !isVariable && !place.invocation ? ofDeclaredType(world, module, type, path) : UNKNOWN
  if (isSettled(declared)) return [...declared, ...absent]
  return orDeclared(world, module, ofUntypedTarget(world, place, target, path), type, path)
}

/** Whether a reference may put something new at `path` in the value. */
const changes = ({ module, syntax }: Pick<Reference, 'module' | 'syntax'>, path: KeyPath): boolean => {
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

/** Those that may change any part of the value. A constant may have thousands of references, and is asked for by each. */
const changersAmong = (references: ReturnType<ReferencesTo>): ReadonlyArray<Reference> => {
  const mayChangeIt = (reference: Reference | Lost): reference is Reference =>
    'syntax' in reference && changes(reference, [])
  if (!changers.has(references)) changers.set(references, references.filter(mayChangeIt))
  return changers.get(references)!
}

/** What the assignments to a name give it. Any other change makes it unknown. */
const ofChanges = (world: World, place: Reached, declared: Identifier, path: KeyPath): Possibilities =>
  changersAmong(world.referencesTo(place.module, declared)).flatMap((reference) => {
    if (!changes(reference, path)) return []
    const assignment = reference.module.parentOf(reference.syntax)
    if (assignment?.type === 'UpdateExpression') return SOME_PRIMITIVE
    const isWhole = assignment?.type === 'AssignmentExpression' && assignment.left === reference.syntax
    return isWhole ? world.possibilitiesOf({ ...place, syntax: assignment.right }, path) : UNKNOWN
  })

const mayChange = (module: Module, declared: Identifier, found: Possibilities, path: KeyPath): boolean => {
  const owner = module.parentOf(declared)!
  if (module.constantOf(declared) === undefined) return true
  const init = owner.type === 'VariableDeclarator' ? owner.init : null
  const isLocked = init?.type === 'TSAsExpression' && module.code.startsWith('const', init.typeAnnotation.start)
  const isObject = path.length > 0 || found.some((one) => one.kind === 'written' && !asFunction(one.place.syntax))
  return init !== null && !isLocked && isObject
}

const ofDeclared = (
  world: World,
  from: Reached,
  declared: Identifier | undefined,
  use: Syntax | undefined,
  path: KeyPath
): Possibilities => {
  if (declared === undefined) return UNKNOWN
  const { module, invocation } = from
  const isCycle = from.trail.some(
    (hop) => hop.use === use && hop.declared === declared && hop.invocation === invocation
  )
  if (isCycle) return UNKNOWN
  const place = { ...from, trail: [...from.trail, { module, declared, use, path, invocation }] }
  const initial = ofTarget(world, place, declared, path)
  if (!mayChange(module, declared, initial, path)) return initial
  const found = [...initial, ...ofChanges(world, place, declared, path)]
  return orDeclared(world, module, found, annotationOf(declared), path)
}

const ofGlobal = (module: Module, name: string, path: KeyPath): Possibilities => {
  if (path.length === 0 && Object.hasOwn(CONSTANT_GLOBALS, name)) return exactlyThis(CONSTANT_GLOBALS[name])
  const whole = [name, ...path.map((key) => (typeof key === 'string' ? key : '*'))].join('.')
  if (UNARY_GLOBALS.test(whole)) return [{ kind: 'function', arity: 1 }]
  if (/^(Number\.[A-Z_]+|Math\.[A-Z\d]+|Symbol\.\w+)$/.test(whole)) return SOME_PRIMITIVE
  const ambient = module.program.body.filter((one) => one.type === 'TSDeclareFunction' && one.id?.name === whole)
  const arities = ambient.flatMap((one) => ('params' in one ? [arityOf(one.params)] : []))
  return arities.length > 0 ? [{ kind: 'function', arity: Math.max(...arities) }] : UNKNOWN
}

export const ofName = (world: World, place: Reached, use: Identifier, path: KeyPath): Possibilities => {
  const { module } = place
  if (module.isGlobal(use.name, use)) return ofGlobal(module, use.name, path)
  const found = ofDeclared(world, place, module.declarationOf(use), use, path)
  return found.length > 0 || path.length > 0 ? found : UNKNOWN
}
