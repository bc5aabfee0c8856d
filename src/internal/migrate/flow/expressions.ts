/**
 * What an expression may be. It works backwards from a use to the places where values are written, and leaves a trail
 * of the names that it passes, so that their other users can be checked.
 *
 *     const rules = { admin: { role: P.string }, guest: 'guest' }
 *     match(user).with(rules[kind], …)
 *
 * `rules[kind]` asks what `rules` has at the path [any key]. `rules` asks that of its initialiser, which answers with
 * the written object and the primitive `'guest'`. This file handles expressions, and `bindings.ts` names.
 */
import { requiredBy } from '../../plugin/names/exports.js'
import { literalOf } from '../../plugin/names/literals.js'
import { bare, type Call, chainOf, isWrapper, lastName, type Syntax } from '../../plugin/syntax/nodes.js'
import { type SyntaxOf, textOf, writtenKey } from '../../plugin/syntax/nodes.js'
import { setOfWords } from '../words.js'
import { ofImport, ofName, orDeclared } from './bindings.js'
import type { CodeBase } from '../project/codeBase.js'
import { referencesIn } from './references.js'
import { anyKey, exactlyThis, type Invocation, isUndefined, type KeyPath, type Reached } from './model.js'
import {
  functionWrittenAs,
  type Possibilities,
  type Possibility,
  SOME_PRIMITIVE,
  UNKNOWN,
  type World
} from './model.js'
import { listedBy, resultsOf } from './syntax.js'

/** The methods of a matcher, each of which gives another. */
const CHAINED = /*#__PURE__*/ setOfWords(`optional and or select startsWith endsWith includes regex length minLength
  maxLength between lt lte gt gte int finite positive negative`)

/** Functions and methods of the language that give a primitive. */
const CONVERSION = /^(String|Number|Boolean|BigInt|Symbol(\.for)?|parse(Int|Float)|Math\.\w+|JSON\.stringify)$/
const QUERIES = /*#__PURE__*/ setOfWords(`toLowerCase toUpperCase toString toFixed trim getTime findIndex indexOf
  includes startsWith endsWith join`)

/** The name of the export of `P` that an expression is. A constant that holds one is a name like any other. */
export const makerName = (world: World, { module, syntax }: Reached): string | undefined => {
  const inner = bare(syntax)
  if (inner.type === 'MemberExpression')
    return world.tsPatternName(module, inner.object) === 'P' ? lastName(inner) : undefined
  const declared = inner.type === 'Identifier' ? module.declarationOf(inner) : undefined
  const isDestructured = declared !== undefined && module.parentOf(declared)?.type === 'Property'
  return isDestructured ? /^P\.(\w+)$/.exec(world.tsPatternName(module, inner) ?? '')?.[1] : undefined
}

/** The matcher of which a call is a method, as `P.string` in `P.string.optional()`. */
export const receiverOf = (world: World, place: Reached, { callee }: Call): Reached | undefined => {
  const method = bare(callee)
  if (method.type !== 'MemberExpression' || !CHAINED.has(lastName(method) ?? '')) return undefined
  const receiver = { ...place, syntax: method.object }
  return possibilitiesOf(world, receiver).some(({ kind }) => kind === 'matcher') ? receiver : undefined
}

/** Goes into one field or element. The trail learns which key it was. */
const ofPart = (world: World, place: Reached, syntax: Syntax, actual: string, [key, ...rest]: KeyPath) => {
  const fillIn = (path: KeyPath) => path.map((one) => (one === key ? actual : one))
  const trail = place.trail.map((hop) => ({ ...hop, path: fillIn(hop.path) }))
  return possibilitiesOf(world, { ...place, syntax, trail }, rest)
}

const ofField = (world: World, place: Reached, object: SyntaxOf<'ObjectExpression'>, path: KeyPath): Possibilities => {
  // A method may hand out any field through `this`.
  if (/\bthis\s*[.[]/.test(textOf(place.module.code, object))) return UNKNOWN
  const [key] = path
  const found: Array<Possibility> = []
  for (const field of object.properties.toReversed()) {
    if (field.type === 'SpreadElement') {
      found.push(...possibilitiesOf(world, { ...place, syntax: field.argument }, path))
      continue
    }
    const name = writtenKey(field.key, field.computed)
    if (name !== undefined && typeof key === 'string' && name !== key) continue
    if (field.kind !== 'init') return UNKNOWN
    const value = { ...place, syntax: field.value }
    const isUnnamed = name === undefined
    found.push(
      ...(isUnnamed ? possibilitiesOf(world, value, path.slice(1)) : ofPart(world, place, field.value, name, path))
    )
    if (name === key) break
  }
  return found.length > 0 ? found : UNKNOWN
}

const ofElement = (world: World, place: Reached, { elements }: SyntaxOf<'ArrayExpression'>, path: KeyPath) => {
  const [key, ...rest] = path
  if (key === 'length') return SOME_PRIMITIVE
  const hasSpread = elements.some((element) => element?.type === 'SpreadElement')
  const found = elements.flatMap((element, index): Possibilities => {
    if (element === null) return UNKNOWN
    if (element.type === 'SpreadElement')
      return possibilitiesOf(world, { ...place, syntax: element.argument }, [anyKey(), ...rest])
    if (hasSpread) return possibilitiesOf(world, { ...place, syntax: element }, rest)
    return typeof key === 'string' && key !== `${index}` ? [] : ofPart(world, place, element, `${index}`, path)
  })
  return found.length > 0 ? found : UNKNOWN
}

const isWithin = (call: Call, invocation: Invocation | undefined): boolean =>
  invocation !== undefined && (invocation.call === call || isWithin(call, invocation.caller.invocation))

const ofResult = (world: World, caller: Reached, call: Call, callee: Possibility, path: KeyPath): Possibilities => {
  if (callee.kind === 'foreign') return [{ ...callee, keys: [...callee.keys, '()', ...path], place: caller }]
  const helper = functionWrittenAs(callee)
  const isRecursive = isWithin(call, caller.invocation)
  if (callee.kind !== 'written' || !helper || helper.async || helper.generator || isRecursive) return UNKNOWN
  const hops = callee.place.trail.slice(caller.trail.length)
  const invocation = { callee: callee.place, call, caller, hops }
  const found = resultsOf(helper).flatMap((syntax) =>
    possibilitiesOf(world, { ...callee.place, syntax, invocation }, path)
  )
  return orDeclared(
    world,
    callee.place.module,
    found.length > 0 ? found : UNKNOWN,
    helper.returnType?.typeAnnotation,
    path
  )
}

const ofCall = (world: World, place: Reached, call: Call, path: KeyPath): Possibilities => {
  const callee = { ...place, syntax: call.callee }
  if (makerName(world, callee) !== undefined || receiverOf(world, place, call))
    return path.length === 0 ? [{ kind: 'matcher', place }] : UNKNOWN
  const makesTest = call.arguments.length === 1 && world.tsPatternName(place.module, call.callee) === 'isMatching'
  if (makesTest && path.length === 0) return [{ kind: 'function', arity: 1 }]
  const specifier = requiredBy(place.module, call)
  if (specifier !== undefined) return ofImport(world, place, specifier, path)

  const name = chainOf(call.callee)?.keys.join('.') ?? `.${lastName(call.callee)}`
  const ofArgument = (at: KeyPath) =>
    call.arguments[0] ? possibilitiesOf(world, { ...place, syntax: call.arguments[0] }, at) : UNKNOWN
  const [key, second, ...rest] = path
  if (/^(Object\.freeze|(React\.)?useCallback)$/.test(name)) return ofArgument(path)
  const listed = listedBy(call)
  if (listed === 'values' && key !== undefined) return ofArgument([anyKey(), ...path.slice(1)])
  if (listed === 'keys' && path.length === 1) return SOME_PRIMITIVE
  if (listed === 'entries' && second === '0') return SOME_PRIMITIVE
  if (listed === 'entries' && second === '1') return ofArgument([anyKey(), ...rest])

  const found = possibilitiesOf(world, callee).flatMap((one) => ofResult(world, place, call, one, path))
  const givesPrimitive = CONVERSION.test(name) || (name.includes('.') && QUERIES.has(lastName(call.callee) ?? ''))
  const isBuiltIn = givesPrimitive && found.every(({ kind }) => kind === 'unknown' || kind === 'foreign')
  return isBuiltIn && path.length === 0 ? SOME_PRIMITIVE : found
}

const ofMember = (world: World, place: Reached, member: SyntaxOf<'MemberExpression'>, path: KeyPath): Possibilities => {
  const key = writtenKey(member.property, member.computed)
  const found = possibilitiesOf(world, { ...place, syntax: member.object }, [key ?? anyKey(), ...path])
  const isLength = key === 'length' && path.length === 0 && found.some(({ kind }) => kind === 'unknown')
  if (isLength) return SOME_PRIMITIVE
  // A table of values may lack the key, and `undefined` would then match an absent key of the input.
  const mayBeMissing = key === undefined && found.every(({ kind }) => kind === 'primitive' || kind === 'foreign')
  return mayBeMissing ? [...found, ...exactlyThis(undefined)] : found
}

const possibilitiesOf = (world: World, place: Reached, path: KeyPath = []): Possibilities => {
  const { module, syntax } = place
  const of = (inner: Syntax, at = path) => possibilitiesOf(world, { ...place, syntax: inner }, at)
  const whole = (found: Possibilities) => (path.length === 0 ? found : UNKNOWN)

  if (isWrapper(syntax)) {
    const isCast = syntax.type === 'TSAsExpression' || syntax.type === 'TSTypeAssertion'
    return orDeclared(world, module, of(syntax.expression), isCast ? syntax.typeAnnotation : undefined, path)
  }
  if (makerName(world, place) !== undefined) return whole([{ kind: 'matcher', place }])
  const literal = literalOf(syntax)
  if (literal) return whole(exactlyThis(literal.value))
  switch (syntax.type) {
    case 'Identifier':
      return ofName(world, place, syntax, path)
    case 'MemberExpression':
      return ofMember(world, place, syntax, path)
    case 'TSQualifiedName':
      return of(syntax.left, [syntax.right.name, ...path])
    case 'CallExpression':
      return ofCall(world, place, syntax, path)
    case 'ChainExpression':
      return [...of(syntax.expression), ...exactlyThis(undefined)]
    case 'ConditionalExpression':
      return [...of(syntax.consequent), ...of(syntax.alternate)]
    case 'LogicalExpression':
      return [...of(syntax.left).filter((one) => syntax.operator === '&&' || !isUndefined(one)), ...of(syntax.right)]
    case 'UnaryExpression':
      return whole(syntax.operator === 'void' ? exactlyThis(undefined) : SOME_PRIMITIVE)
    case 'TemplateLiteral':
    case 'BinaryExpression':
    case 'UpdateExpression':
      return whole(SOME_PRIMITIVE)
    case 'ObjectExpression':
      return path.length === 0 ? [{ kind: 'written', place }] : ofField(world, place, syntax, path)
    case 'ArrayExpression':
      return path.length === 0 ? [{ kind: 'written', place }] : ofElement(world, place, syntax, path)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ClassExpression':
    case 'ClassDeclaration':
    case 'NewExpression':
    case 'Literal':
      return whole([{ kind: 'written', place }])
    default:
      return UNKNOWN
  }
}

export const worldOf = (codeBase: CodeBase): World => {
  const world: World = {
    ...codeBase,
    referencesTo: referencesIn(codeBase),
    possibilitiesOf: (place, path) => possibilitiesOf(world, place, path)
  }
  return world
}
