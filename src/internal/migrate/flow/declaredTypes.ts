/** What an annotation says of a value, as far as that can be read without the compiler. */
import { literalOf } from '../../plugin/names/literals.js'
import type { Module } from '../../plugin/names/module.js'
import type { Place } from '../../plugin/names/values.js'
import { isOneOf, type Syntax, type SyntaxOf, writtenKey } from '../../plugin/syntax/nodes.js'
import { anyKey, isUndefined, placeOf } from './model.js'
import { exactlyThis, type KeyPath, type Possibilities, SOME_PRIMITIVE, UNKNOWN, type World } from './model.js'
import { ancestorsOf, annotationOf } from './syntax.js'

/** A type may refer to itself. */
const MAX_DEPTH = 12

const isPrimitiveType = /*#__PURE__*/ isOneOf(
  'TSStringKeyword',
  'TSNumberKeyword',
  'TSBooleanKeyword',
  'TSBigIntKeyword',
  'TSSymbolKeyword',
  'TSNullKeyword',
  'TSTemplateLiteralType',
  'TSEnumDeclaration'
)

const isTypeDeclaration = /*#__PURE__*/ isOneOf('TSTypeAliasDeclaration', 'TSInterfaceDeclaration', 'TSEnumDeclaration')

/** How many arguments a function can see. */
export const arityOf = (params: ReadonlyArray<Syntax>): number =>
  params.some(({ type }) => type === 'RestElement') ? Infinity : params.length

/** The declarations of the type that a module has or exports under a name. */
const declarationsOf = (world: World, module: Module, name: string, depth: number): ReadonlyArray<Place> => {
  const inOther = (specifier: string, exported: string | undefined) => {
    const destination = world.destinationOf(specifier, module.file)
    if (exported === undefined || destination === 'package' || depth > MAX_DEPTH) return []
    const files = destination === 'astray' ? world.exportersOf(exported) : [destination.path]
    const others = files.flatMap((file) => world.moduleAt(file) ?? [])
    return others.flatMap((other) => declarationsOf(world, other, exported, depth + 1))
  }
  const found = module.program.body.flatMap((statement): ReadonlyArray<Place> => {
    const syntax = (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement
    if (isTypeDeclaration(syntax)) return syntax.id.name === name ? [{ module, syntax }] : []
    if (syntax.type === 'ExportNamedDeclaration' && syntax.source) {
      const passed = syntax.specifiers.find(({ exported }) => writtenKey(exported) === name)
      return inOther(syntax.source.value, passed && writtenKey(passed.local))
    }
    if (syntax.type !== 'ImportDeclaration') return []
    const named = syntax.specifiers.find(({ local }) => local.name === name)
    return named?.type === 'ImportSpecifier' ? inOther(syntax.source.value, writtenKey(named.imported)) : []
  })
  return found.length > 0 ? found : module.exports().stars.flatMap((specifier) => inOther(specifier, name))
}

/** The type parameter of that name round a piece of syntax. */
const parameterNamed = (module: Module, name: string, at: Syntax) =>
  ancestorsOf(module, at)
    .flatMap((outer) => ('typeParameters' in outer && outer.typeParameters?.params) || [])
    .find((parameter) => parameter.name.name === name)

/** The queries that are being answered, since a constant's own type may lead back to one. */
const underWay = /*#__PURE__*/ new Set<Syntax>()

/** `typeof list[number]`. Another value of that type need not be the constant's own, so only primitives are told. */
const ofConstantsType = (
  world: World,
  module: Module,
  query: SyntaxOf<'TSTypeQuery'>,
  path: KeyPath
): Possibilities => {
  if (underWay.has(query)) return UNKNOWN
  underWay.add(query)
  const found = world.possibilitiesOf(placeOf(module, query.exprName), path)
  underWay.delete(query)
  return found.flatMap((one) => (isUndefined(one) ? [one] : one.kind === 'primitive' ? SOME_PRIMITIVE : UNKNOWN))
}

/** What a value of a type may have at `path`. */
export const ofDeclaredType = (world: World, module: Module, type: Syntax, path: KeyPath, depth = 0): Possibilities => {
  const [key, ...rest] = path
  const of = (inner: Syntax | null | undefined, at = path, home = module) =>
    inner && depth < MAX_DEPTH ? ofDeclaredType(world, home, inner, at, depth + 1) : UNKNOWN

  const ofList = (item: Syntax | undefined): Possibilities => {
    if (key !== undefined) return typeof key !== 'string' || /^\d+$/.test(key) ? of(item, rest) : UNKNOWN
    return of(item).every(({ kind }) => kind === 'primitive') ? [{ kind: 'list of primitives' }] : UNKNOWN
  }

  const ofMembers = (members: ReadonlyArray<Syntax>): Possibilities => {
    if (key === undefined)
      return members.some((one) => one.type === 'TSIndexSignature') ? [{ kind: 'record' }] : UNKNOWN
    const member = members.find(
      (one) => 'key' in one && 'computed' in one && !one.computed && writtenKey(one.key) === key
    )
    if (member?.type === 'TSMethodSignature' && rest.length === 0)
      return [{ kind: 'function', arity: arityOf(member.params) }]
    if (member?.type !== 'TSPropertySignature') return UNKNOWN
    return [...of(annotationOf(member), rest), ...(member.optional ? exactlyThis(undefined) : [])]
  }

  /** A value has all of these types, so any that settles the matter will do. */
  const ofAll = (answers: ReadonlyArray<Possibilities>) =>
    answers.find((answer) => answer.every(({ kind }) => kind !== 'unknown')) ?? UNKNOWN

  const ofName = (name: string | undefined, given: SyntaxOf<'TSTypeParameterInstantiation'> | null | undefined) => {
    if (name === undefined) return UNKNOWN
    const parameter = parameterNamed(module, name, type)
    if (parameter) return of(parameter.constraint)
    const declared = declarationsOf(world, module, name, 0)
    if (declared.length > 0) return declared.flatMap((one) => of(one.syntax, path, one.module))
    const [first, second] = given?.params ?? []
    if (name === 'Array' || name === 'ReadonlyArray') return ofList(first)
    if (name === 'Record')
      return key === undefined ? [{ kind: 'record' } as const] : [...of(second, rest), ...exactlyThis(undefined)]
    return name === 'Readonly' ? of(first) : UNKNOWN
  }

  if (isPrimitiveType(type)) return key === undefined ? SOME_PRIMITIVE : UNKNOWN
  switch (type.type) {
    case 'TSUndefinedKeyword':
      return exactlyThis(undefined)
    case 'TSLiteralType':
      return key === undefined && literalOf(type.literal) ? SOME_PRIMITIVE : UNKNOWN
    case 'TSUnionType':
      return type.types.flatMap((member) => of(member))
    case 'TSIntersectionType':
      return ofAll(type.types.map((member) => of(member)))
    case 'TSTypeOperator':
      if (type.operator === 'readonly') return of(type.typeAnnotation)
      return key === undefined ? SOME_PRIMITIVE : UNKNOWN
    case 'TSParenthesizedType':
    case 'TSTypeAliasDeclaration':
      return of(type.typeAnnotation)
    case 'TSIndexedAccessType': {
      const index = type.indexType.type === 'TSLiteralType' ? writtenKey(type.indexType.literal) : undefined
      return of(type.objectType, [index ?? anyKey(), ...path])
    }
    case 'TSTypeQuery':
      return ofConstantsType(world, module, type, path)
    case 'TSArrayType':
      return ofList(type.elementType)
    case 'TSFunctionType':
      return key === undefined ? [{ kind: 'function', arity: arityOf(type.params) }] : UNKNOWN
    case 'TSTypeLiteral':
      return ofMembers(type.members)
    case 'TSInterfaceDeclaration': {
      const inherited = type.extends.map((base) => ofName(writtenKey(base.expression), base.typeArguments))
      return ofAll([ofMembers(type.body.body), ...inherited])
    }
    case 'TSTypeReference':
      return ofName(writtenKey(type.typeName), type.typeArguments)
    default:
      return UNKNOWN
  }
}
