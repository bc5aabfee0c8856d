/**
 * Where the value of an expression comes from. It follows constants, members and imports, through the user's own
 * modules, until it gets to a package, to a primitive, or to the place where the value is written.
 *
 * Each answer is `undefined` where the source does not settle it, as for a parameter or a variable that is assigned.
 */
import { asCall, bare, chainOf, fieldsOf, type Identifier, isAsConst, isRetyped, itemsOf } from '../syntax/nodes.js'
import { lastName, type Syntax, writtenKey } from '../syntax/nodes.js'
import { requiredBy } from './exports.js'
import { declaredMembers, emittedMembers, literalOf, type Members } from './literals.js'
import type { Module } from './module.js'
import { remembering } from './resolution/disk.js'
import type { Project } from './project.js'

export type Origin =
  /** A module that is not read, such as a package, or what `keys` lead to in it. */
  | {
      readonly kind: 'package'
      readonly specifier: string
      readonly keys: ReadonlyArray<string>
      /** Set if it is one of the user's modules all the same. */
      readonly isOwn?: boolean
    }
  /** One of the user's modules, as a namespace. */
  | { readonly kind: 'module'; readonly module: Module }
  | { readonly kind: 'enum'; readonly module: Module; readonly members: Members }
  | { readonly kind: 'primitive'; readonly module: Module; readonly value: unknown }
  | Written

/** Any other expression, or the declaration of a function or a class. */
export interface Written {
  readonly kind: 'written'
  readonly module: Module
  readonly syntax: Syntax
  /** What keeps the fields of an object as they are. `as const` holds for the literals inside it too. */
  readonly lock?: 'as const' | 'frozen' | undefined
  /** The constant that it initialises. */
  readonly holder?: Identifier | undefined
}

export type OriginOf = (module: Module, syntax: Syntax) => Origin | undefined

export interface Following {
  readonly project: Project
  /** Whether to read the module at a path. One that is not read counts as a package. */
  readonly enters: (path: string) => boolean
  /** Whether a package is known to have an export, which decides between several `export *`. */
  readonly packageHas: (specifier: string, name: string) => boolean
}

/** No name is followed further than this, which also ends a cycle of names. */
const MAX_HOPS = 100

const GLOBALS = /*#__PURE__*/ new Map<string, unknown>(Object.entries({ undefined, NaN, Infinity }))

/** The functions with which tsc, Babel and esbuild wrap a `require` that stands for an `import`. */
const INTEROP = /^(__importStar|__importDefault|_interopRequireWildcard|_interopRequireDefault|__toESM)$/

const enums = /*#__PURE__*/ new WeakMap<Identifier, Members | undefined>()

const enumOf = (module: Module, declared: Identifier | undefined): Origin | undefined => {
  if (declared === undefined) return undefined
  if (!enums.has(declared)) {
    const owner = module.parentOf(declared)!
    const isDeclared = owner.type === 'TSEnumDeclaration' && !owner.declare
    const isEmitted = owner.type === 'VariableDeclarator' && owner.init === null
    enums.set(declared, isDeclared ? declaredMembers(owner) : isEmitted ? emittedMembers(module, declared) : undefined)
  }
  const members = enums.get(declared)
  return members && { kind: 'enum', module, members }
}

export const originsIn = ({ project, enters, packageHas }: Following): OriginOf => {
  let hops = 0

  const imported = (importer: Module, specifier: string): Origin => {
    const path = project.resolve(specifier, importer.file)
    const module = path !== undefined && enters(path) ? project.moduleAt(path) : undefined
    return module ? { kind: 'module', module } : { kind: 'package', specifier, keys: [], isOwn: path !== undefined }
  }

  /** The modules and packages that may give a module one of its exports: itself, or those behind its `export *`. */
  const sourcesOf = (module: Module, name: string, seen = new Set<Module>()): ReadonlyArray<Origin> => {
    const { named, stars } = module.exports()
    if (named.has(name)) return [{ kind: 'module', module }]
    if (name === 'default' || seen.has(module)) return []
    seen.add(module)
    return stars.flatMap((specifier) => {
      const source = imported(module, specifier)
      return source.kind === 'module' ? sourcesOf(source.module, name, seen) : [source]
    })
  }

  /** A barrel may have hundreds of `export *`, so each name is searched for once. */
  const sourceOf = remembering((from: Module) =>
    remembering((name: string) => {
      const sources = sourcesOf(from, name)
      const sure = sources.find((one) => one.kind !== 'package' || packageHas(one.specifier, name))
      return sure ?? (sources.length === 1 ? sources[0] : undefined)
    })
  )

  const exported = (from: Module, name: string): Origin | undefined => {
    const source = sourceOf(from)(name)
    if (source?.kind !== 'module') return memberOf(source, name)
    const found = source.module.exports().named.get(name)!
    if (found.kind === 'changing') return undefined
    if (found.kind === 'own') return originOf(source.module, found.syntax)
    const other = imported(source.module, found.specifier)
    return found.name === undefined ? other : memberOf(other, found.name)
  }

  /** What an object or an array was written with under `key`, whether or not it still holds that. */
  const initialMember = ({ module, syntax, lock }: Written, key: string): Origin | undefined => {
    const fields = syntax.type === 'ObjectExpression' ? fieldsOf(syntax) : undefined
    const items = syntax.type === 'ArrayExpression' ? itemsOf(syntax.elements) : undefined
    // A computed key might be the same one.
    const last = fields?.findLast((field) => field.computed || writtenKey(field.key) === key)
    const value = last?.computed === false ? last.value : items?.find((_, index) => String(index) === key)
    return value && originOf(module, value, lock === 'as const' ? lock : undefined)
  }

  const memberOf = (origin: Origin | undefined, key: string | undefined): Origin | undefined => {
    if (key === undefined || ++hops > MAX_HOPS) return undefined
    switch (origin?.kind) {
      case 'package':
        // Node gives a CommonJS module as its own default export.
        return key === 'default' ? origin : { ...origin, keys: [...origin.keys, key] }
      case 'module':
        return exported(origin.module, key)
      case 'enum':
        if (!origin.members.has(key)) return undefined
        return { kind: 'primitive', module: origin.module, value: origin.members.get(key) }
      case 'written':
        return origin.lock && initialMember(origin, key)
      default:
        return undefined
    }
  }

  /** A literal that is taken apart where it is written has had no chance to change. */
  const destructured = (module: Module, pattern: Syntax, key: string | undefined): Origin | undefined => {
    const whole = declaredAs(module, pattern)
    const isFresh = whole?.kind === 'written' && whole.holder === undefined && key !== undefined
    const declarator = module.parentOf(pattern)!
    const isLiteralOfThisDeclarator =
      isFresh && declarator.start <= whole.syntax.start && whole.syntax.end <= declarator.end
    return isLiteralOfThisDeclarator && whole.module === module ? initialMember(whole, key) : memberOf(whole, key)
  }

  const initialised = (module: Module, target: Syntax, init: Syntax, isVar: boolean): Origin | undefined => {
    const origin = originOf(module, init)
    // A `var` reads as `undefined` until its line has run. Compilers use one for an import.
    if (isVar && origin?.kind !== 'package' && origin?.kind !== 'module') return undefined
    if (origin?.kind !== 'written' || target.type !== 'Identifier') return origin
    // An annotation may take back what `as const` has promised.
    const lock = target.typeAnnotation && origin.lock === 'as const' ? undefined : origin.lock
    return { ...origin, lock, holder: origin.syntax === bare(init) ? target : origin.holder }
  }

  const importedAs = (module: Module, specifier: Syntax): Origin | undefined => {
    const declaration = module.parentOf(specifier)
    // With an attribute, a file may be imported as text.
    if (declaration?.type !== 'ImportDeclaration' || declaration.attributes.length > 0) return undefined
    const source = imported(module, declaration.source.value)
    if (specifier.type === 'ImportNamespaceSpecifier') return source
    const name = specifier.type === 'ImportSpecifier' ? writtenKey(specifier.imported) : 'default'
    // Hosts differ on what the default export of CommonJS is.
    const isUnclear = name === 'default' && source.kind === 'module' && source.module.exports().isCommonJs
    return isUnclear ? undefined : memberOf(source, name)
  }

  /** The value that a declaration gives to an identifier, or to a destructuring. */
  const declaredAs = (module: Module, target: Syntax): Origin | undefined => {
    const owner = module.parentOf(target)!
    const outer = module.parentOf(owner)
    switch (owner.type) {
      case 'ImportSpecifier':
      case 'ImportDefaultSpecifier':
      case 'ImportNamespaceSpecifier':
        return importedAs(module, owner)
      case 'TSImportEqualsDeclaration': {
        const source = owner.moduleReference
        return source.type === 'TSExternalModuleReference'
          ? imported(module, source.expression.value)
          : originOf(module, source)
      }
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return owner.id === target ? { kind: 'written', module, syntax: owner } : undefined
      case 'VariableDeclarator':
        if (owner.init === null || outer?.type !== 'VariableDeclaration') return undefined
        return initialised(module, target, owner.init, outer.kind === 'var')
      case 'Property':
        return destructured(module, outer!, writtenKey(owner.key, owner.computed))
      case 'ArrayPattern':
        return destructured(module, owner, String(owner.elements.findIndex((item) => item === target)))
      default:
        return undefined
    }
  }

  const named = (module: Module, name: Identifier): Origin | undefined => {
    if (module.isGlobal(name.name, name)) {
      if (name.name === 'exports') return { kind: 'module', module }
      return GLOBALS.has(name.name) ? { kind: 'primitive', module, value: GLOBALS.get(name.name) } : undefined
    }
    const declared = module.constantOf(name)
    return enumOf(module, module.declarationOf(name)) ?? (declared && declaredAs(module, declared))
  }

  /** The calls that give a module, or that give back their argument. */
  const seenThrough = (module: Module, syntax: Syntax): Origin | undefined => {
    const call = asCall(syntax)
    const callee = call && bare(call.callee)
    // The plugin itself puts the pattern of a constant in `(() => …)()`.
    const isWrapping = callee?.type === 'ArrowFunctionExpression' && !callee.async && callee.params.length === 0
    if (isWrapping && callee.expression) return originOf(module, callee.body)
    const [argument] = call?.arguments ?? []
    if (call === undefined || argument === undefined) return undefined
    const specifier = requiredBy(module, call)
    if (specifier !== undefined) return imported(module, specifier)
    if (INTEROP.test(lastName(call.callee) ?? '')) return originOf(module, argument)
    const isFreeze = chainOf(call.callee)?.keys.join('.') === 'Object.freeze' && module.isGlobal('Object', call)
    if (!isFreeze || bare(argument).type !== 'ObjectExpression') return undefined
    return { kind: 'written', module, syntax: bare(argument), lock: isAsConst(argument) ? 'as const' : 'frozen' }
  }

  const originOf = (module: Module, given: Syntax, inherited?: Written['lock']): Origin | undefined => {
    const syntax = bare(given)
    if (++hops > MAX_HOPS) return undefined
    if (syntax.type === 'Identifier') return named(module, syntax)
    if (syntax.type === 'MemberExpression')
      return memberOf(originOf(module, syntax.object), writtenKey(syntax.property, syntax.computed))
    if (syntax.type === 'TSQualifiedName') return memberOf(originOf(module, syntax.left), syntax.right.name)
    // tsc exports an enum by `exports.E = E = {}`.
    if (syntax.type === 'AssignmentExpression' && syntax.left.type === 'Identifier') {
      const emitted = enumOf(module, module.declarationOf(syntax.left))
      if (emitted) return emitted
    }
    const literal = literalOf(syntax)
    if (literal) return { kind: 'primitive', module, value: literal.value }
    const lock = isAsConst(given) ? 'as const' : isRetyped(given) ? undefined : inherited
    return seenThrough(module, syntax) ?? { kind: 'written', module, syntax, lock }
  }

  return (module, syntax) => {
    hops = 0
    return originOf(module, syntax)
  }
}
