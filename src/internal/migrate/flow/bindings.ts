/** What a name may hold, by how it is declared: as an import, a variable, a parameter or a part of a destructuring. */
import type { Module } from '../../plugin/names/module.js'
import { type Identifier, type Syntax, writtenKey } from '../../plugin/syntax/nodes.js'
import { setOfWords } from '../words.js'
import { mayChange, ofChanges } from './changes.js'
import { arityOf, ofDeclaredType } from './declaredTypes.js'
import { anyKey, exactlyThis, isUndefined, type KeyPath, type Possibilities, type Reached } from './model.js'
import { SOME_PRIMITIVE, UNKNOWN, type World } from './model.js'
import { ofParameter } from './parameters.js'
import { annotationOf, asFunction } from './syntax.js'

const CONSTANT_GLOBALS: Readonly<Record<string, unknown>> = { undefined, NaN, Infinity }
const UNARY_GLOBALS = /*#__PURE__*/ setOfWords(`String Number Boolean BigInt parseFloat encodeURIComponent
  decodeURIComponent isNaN isFinite`)
const UNARY_METHODS = /^(Math\.(abs|ceil|floor|round)|(Array|Number)\.is\w+)$/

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
  if (UNARY_GLOBALS.has(whole) || UNARY_METHODS.test(whole)) return [{ kind: 'function', arity: 1 }]
  if (/^(Number\.[A-Z_]+|Math\.[A-Z\d]+|Symbol\.\w+)$/.test(whole)) return SOME_PRIMITIVE
  const ambient = module.program.body.filter((one) => one.type === 'TSDeclareFunction' && one.id?.name === whole)
  const arities = ambient.flatMap((one) => ('params' in one ? [arityOf(one.params)] : []))
  return arities.length > 0 ? [{ kind: 'function', arity: Math.max(...arities) }] : UNKNOWN
}

export const ofName = (world: World, place: Reached, use: Identifier, path: KeyPath): Possibilities => {
  const { module } = place
  if (module.isGlobal(use.name, use)) return ofGlobal(module, use.name, path)
  const found = ofDeclared(world, place, module.declarationOf(use), use, path)
  return found.length > 0 ? found : UNKNOWN
}
