/**
 * Which declaration each name in a file refers to. Where the rules are unclear, the name is taken for one of which
 * nothing is known, so a mistake here costs speed and never changes a program.
 */
import type { Program } from 'oxc-parser'
import { type Call, type Identifier, isFunction, isOneOf, isWrapper, type Syntax, writtenKey } from '../syntax/nodes.js'
import { walkSyntax } from '../syntax/parse.js'

export interface Scopes {
  /** Every call, each before the calls round it. */
  readonly calls: ReadonlyArray<Call>
  readonly parentOf: (syntax: Syntax) => Syntax | undefined
  /** Whether an identifier only spells a key, as `b` does in `a.b` and in `{ b: 1 }`. */
  readonly isKey: (name: Syntax) => boolean
  /** Whether nothing in the file declares `name` at that place. */
  readonly isGlobal: (name: string, at: Syntax) => boolean
  /** The identifier that declares a name, if there is only one. */
  readonly declarationOf: (use: Identifier) => Identifier | undefined
  /** The same, if nothing assigns to the name either. */
  readonly constantOf: (use: Identifier) => Identifier | undefined
  /** Every identifier that may refer to a declaration, in types and in JSX too. */
  readonly usesOf: (declared: Identifier) => ReadonlyArray<Syntax>
  /** Every identifier with this name that the file does not declare. */
  readonly usesOfGlobal: (name: string) => ReadonlyArray<Syntax>
  /** Whether a function declares something that belongs to the whole of it: a `var`, a function or a label. */
  readonly hoists: (f: Syntax) => boolean
}

const isTopLevel = /*#__PURE__*/ isOneOf('Program', 'StaticBlock', 'TSModuleBlock')
const isBlockLike = /*#__PURE__*/ isOneOf(
  'BlockStatement',
  'SwitchStatement',
  'ForStatement',
  'ForInStatement',
  'ForOfStatement'
)
const holdsVars = (syntax: Syntax) => isFunction(syntax) || isTopLevel(syntax)
const holdsLets = (syntax: Syntax) => isBlockLike(syntax) || isTopLevel(syntax)

/** The identifiers that a declaration or an assignment writes to. */
export const targetsIn = (target: Syntax | null | undefined): ReadonlyArray<Identifier> => {
  switch (target?.type) {
    case 'Identifier':
      return [target]
    case 'ArrayPattern':
      return target.elements.flatMap(targetsIn)
    case 'ObjectPattern':
      return target.properties.flatMap(targetsIn)
    case 'Property':
      return targetsIn(target.value)
    case 'AssignmentPattern':
    case 'TSQualifiedName':
      return targetsIn(target.left)
    case 'RestElement':
      return targetsIn(target.argument)
    case 'TSParameterProperty':
      return targetsIn(target.parameter)
    default:
      return target && isWrapper(target) ? targetsIn(target.expression) : []
  }
}

/** The values that a declaration names. */
export const declaredBy = (declaration: Syntax | null): ReadonlyArray<Identifier> => {
  if (declaration?.type === 'VariableDeclaration') return declaration.declarations.flatMap(({ id }) => targetsIn(id))
  const isType = declaration?.type === 'TSTypeAliasDeclaration' || declaration?.type === 'TSInterfaceDeclaration'
  return declaration && !isType && 'id' in declaration ? targetsIn(declaration.id) : []
}

const isKey = (name: Syntax, parent: Syntax | undefined): boolean => {
  if (parent === undefined || ('computed' in parent && parent.computed)) return false
  if (parent.type === 'ImportSpecifier' || parent.type === 'ExportSpecifier') return parent.local !== name
  if (parent.type === 'TSQualifiedName') return parent.right === name
  if (parent.type === 'JSXAttribute') return true
  if (parent.type === 'Property') return parent.value !== name
  return ('property' in parent && parent.property === name) || ('key' in parent && parent.key === name)
}

const append = <K, A>(lists: Map<K, Array<A>>, key: K, item: A): void => {
  const list = lists.get(key)
  if (list) list.push(item)
  else lists.set(key, [item])
}

export const scopesOf = (program: Program): Scopes => {
  const parents = new Map<Syntax, Syntax | undefined>()
  const declarations = new Map<Syntax, Map<string, Array<Identifier>>>()
  const mentions = new Map<string, Array<Syntax>>()
  const assigned: Array<Identifier> = []
  const calls: Array<Call> = []
  const hoisting = new Set<Syntax>()
  const memberNames = new Set<string>()

  const around = (syntax: Syntax, isWanted: (outer: Syntax) => boolean): Syntax => {
    let outer = parents.get(syntax)!
    while (!isWanted(outer)) outer = parents.get(outer)!
    return outer
  }

  const declare = (scope: Syntax, ...targets: ReadonlyArray<Syntax | null | undefined>): void => {
    const names = declarations.get(scope) ?? new Map<string, Array<Identifier>>()
    declarations.set(scope, names)
    for (const target of targets.flatMap(targetsIn)) append(names, target.name, target)
  }

  /** A name that is declared twice counts as unknown. */
  const obscure = (scope: Syntax, target: Syntax | null): void => declare(scope, target, target)

  /** Whether a piece of syntax is `namespace A.B` or the name in it. */
  const isInNamespaceName = (syntax: Syntax | undefined): boolean =>
    syntax?.type === 'TSQualifiedName' ? isInNamespaceName(parents.get(syntax)) : syntax?.type === 'TSModuleDeclaration'

  /** What a namespace exports by `let` can be assigned from outside, as a member. */
  const noteMembers = (declaration: Syntax | null): void => {
    const names = declaredBy(declaration)
    for (const { name } of names) memberNames.add(name)
    if (declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const') assigned.push(...names)
  }

  const note = (syntax: Syntax, parent: Syntax | undefined): void => {
    parents.set(syntax, parent)
    switch (syntax.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        return isKey(syntax, parent) ? undefined : append(mentions, syntax.name, syntax)
      case 'CallExpression':
        return void calls.push(syntax)
      case 'VariableDeclaration': {
        const scope = around(syntax, syntax.kind === 'var' ? holdsVars : holdsLets)
        if (syntax.kind === 'var') hoisting.add(scope)
        return declare(scope, ...syntax.declarations.map(({ id }) => id))
      }
      case 'LabeledStatement':
        return void hoisting.add(around(syntax, holdsVars))
      case 'ArrowFunctionExpression':
        return declare(syntax, ...syntax.params)
      case 'FunctionExpression':
        obscure(syntax, syntax.id)
        return declare(syntax, ...syntax.params)
      case 'FunctionDeclaration': {
        const block = around(syntax, holdsLets)
        const owner = around(syntax, holdsVars)
        hoisting.add(owner)
        // Outside strict mode, a function in a block is also a variable of the function round it.
        if (block !== owner && parents.get(block) !== owner) obscure(owner, syntax.id)
        declare(block, syntax.id)
        return declare(syntax, ...syntax.params)
      }
      case 'TSEnumDeclaration':
        // Its members are names within it.
        for (const { id } of syntax.body.members) memberNames.add(writtenKey(id) ?? '')
        return declare(around(syntax, holdsLets), syntax.id)
      case 'ClassDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        return declare(around(syntax, holdsLets), syntax.id)
      case 'TSQualifiedName':
        return isInNamespaceName(parent) ? void memberNames.add(syntax.right.name) : undefined
      case 'ExportNamedDeclaration':
        return parent?.type === 'TSModuleBlock' ? noteMembers(syntax.declaration) : undefined
      case 'ClassExpression':
        return obscure(syntax, syntax.id)
      case 'CatchClause':
        return declare(syntax, syntax.param)
      case 'ImportDeclaration':
        return declare(around(syntax, holdsLets), ...syntax.specifiers.map(({ local }) => local))
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        return void assigned.push(...targetsIn(syntax.left))
      case 'UpdateExpression':
        return void assigned.push(...targetsIn(syntax.argument))
    }
  }

  walkSyntax(program, note)

  /** Within `with`, any name may be a member. Within a namespace or an enum, so may one that another part of it has. */
  const mayHaveMember = (syntax: Syntax, name: string): boolean => {
    const mayBeMerged = syntax.type === 'TSModuleDeclaration' || syntax.type === 'TSEnumDeclaration'
    return mayBeMerged ? memberNames.has(name) : syntax.type === 'WithStatement'
  }

  /** The declarations of a name: none where anything may declare it, and `undefined` for a global. */
  const lookUp = (name: string, from: Syntax): ReadonlyArray<Identifier> | undefined => {
    let inner = from
    for (let outer = parents.get(from); outer; outer = parents.get(outer)) {
      // The subject of a switch is outside the scope of its cases, and the name of a function is outside the function.
      const isOutside =
        (outer.type === 'SwitchStatement' && outer.discriminant === inner) ||
        (outer.type === 'FunctionDeclaration' && outer.id === inner)
      const found = mayHaveMember(outer, name) ? [] : declarations.get(outer)?.get(name)
      if (found && !isOutside) return found
      inner = outer
    }
    return undefined
  }

  const declarationOf = (use: Identifier): Identifier | undefined => {
    const found = lookUp(use.name, use)
    return found?.length === 1 ? found[0] : undefined
  }

  const reassigned = new Set(assigned.map((target) => lookUp(target.name, target)?.[0]))
  // An assignment to what may be a member may also be to any variable of that name.
  const unclear = new Set(
    assigned.flatMap((target) => (lookUp(target.name, target)?.length === 0 ? [target.name] : []))
  )

  /** The mentions of a name, sorted by what they refer to. That is done once for all its declarations. */
  const sorted = new Map<string, Map<Identifier | 'global' | 'anything', Array<Syntax>>>()

  const mentionsOf = (name: string, referent: Identifier | 'global'): ReadonlyArray<Syntax> => {
    if (!sorted.has(name)) {
      const groups = new Map<Identifier | 'global' | 'anything', Array<Syntax>>()
      for (const use of mentions.get(name) ?? []) {
        const found = lookUp(name, use)
        append(groups, found ? (found[0] ?? 'anything') : 'global', use)
      }
      sorted.set(name, groups)
    }
    const groups = sorted.get(name)!
    return [...(groups.get(referent) ?? []), ...(groups.get('anything') ?? [])].filter((use) => use !== referent)
  }

  return {
    calls: calls.reverse(),
    parentOf: (syntax) => parents.get(syntax),
    isKey: (name) => isKey(name, parents.get(name)),
    isGlobal: (name, at) => lookUp(name, at) === undefined,
    declarationOf,
    constantOf: (use) => {
      const declared = declarationOf(use)
      return reassigned.has(declared) || unclear.has(use.name) ? undefined : declared
    },
    usesOf: (declared) => mentionsOf(declared.name, declared),
    usesOfGlobal: (name) => mentionsOf(name, 'global'),
    hoists: (f) => hoisting.has(f)
  }
}
