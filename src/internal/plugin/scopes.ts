/**
 * What each name in a file refers to. Where the rules are unclear, a name is taken for one of which nothing is known.
 */
import type { Program } from 'oxc-parser'
import { peer } from './peers.js'
import type { Syntax, SyntaxOf } from './syntax.js'

/** The identifier that declares a name. */
export type Declarer = SyntaxOf<'Identifier'>

export interface Scopes {
  /** Every call, with the inner ones first. */
  readonly calls: ReadonlyArray<SyntaxOf<'CallExpression'>>
  readonly parentOf: (syntax: Syntax) => Syntax | undefined
  readonly isGlobal: (name: string, at: Syntax) => boolean
  /** The declaration of a name that has only one, and is never assigned to. */
  readonly constantOf: (use: SyntaxOf<'Identifier'>) => Declarer | undefined
  /** Every other identifier that may refer to it. */
  readonly usesOf: (declared: Declarer) => ReadonlyArray<Syntax>
  /** Whether it holds an `await` or a `yield` of the function round it. */
  readonly suspends: (syntax: Syntax) => boolean
  readonly startsStatement: (syntax: Syntax) => boolean
}

const FUNCTION = /^(Arrow)?Function(Expression|Declaration)$/
const VAR_SCOPE = /^((Arrow)?Function(Expression|Declaration)|Program|StaticBlock|TSModuleBlock)$/
const BLOCK = /^((Block|Switch|For|ForIn|ForOf)Statement|Program|StaticBlock|TSModuleBlock)$/

/** Types have names of their own, and refer to no value at run time. */
const TYPE_KEY = /^(typeAnnotation|typeParameters|typeArguments|returnType|superTypeArguments|implements)$/

/** The identifiers that a declaration or an assignment writes to. */
const targetsIn = (target: Syntax | null | undefined): ReadonlyArray<Declarer> => {
  if (!target) return []
  if (target.type === 'Identifier') return [target]
  if (target.type === 'ArrayPattern') return target.elements.flatMap(targetsIn)
  if (target.type === 'ObjectPattern') return target.properties.flatMap(targetsIn)
  if (target.type === 'Property') return targetsIn(target.value)
  if (target.type === 'AssignmentPattern' || target.type === 'TSQualifiedName') return targetsIn(target.left)
  if (target.type === 'RestElement') return targetsIn(target.argument)
  if (target.type === 'TSParameterProperty') return targetsIn(target.parameter)
  return 'expression' in target && typeof target.expression === 'object' ? targetsIn(target.expression) : []
}

export const analyse = (program: Program): Scopes => {
  const { visitorKeys } = peer('oxc-parser')
  const parents = new Map<Syntax, Syntax>()
  const scopes = new Map<Syntax, Map<string, Array<Declarer>>>()
  const identifiers = new Map<string, Array<Declarer>>()
  const assigned: Array<Declarer> = []
  const calls: Array<SyntaxOf<'CallExpression'>> = []
  const suspending = new Set<Syntax>()
  const statementStarts = new Set<number>()

  const push = <K, A>(map: Map<K, Array<A>>, key: K, item: A) => (map.get(key) ?? map.set(key, []).get(key)!).push(item)

  const around = (syntax: Syntax, type: RegExp): Syntax => {
    let outer = parents.get(syntax)!
    while (!type.test(outer.type)) outer = parents.get(outer)!
    return outer
  }

  const declare = (scope: Syntax, ...targets: ReadonlyArray<Syntax | null | undefined>) => {
    const names = scopes.get(scope) ?? scopes.set(scope, new Map()).get(scope)!
    for (const target of targets.flatMap(targetsIn)) push(names, target.name, target)
  }

  const note = (syntax: Syntax) => {
    if ('params' in syntax && FUNCTION.test(syntax.type)) declare(syntax, ...syntax.params)
    switch (syntax.type) {
      case 'Identifier':
        return push(identifiers, syntax.name, syntax)
      case 'CallExpression':
        return calls.push(syntax)
      case 'ExpressionStatement':
        return statementStarts.add(syntax.start)
      case 'VariableDeclaration':
        return declare(
          around(syntax, syntax.kind === 'var' ? VAR_SCOPE : BLOCK),
          ...syntax.declarations.map(({ id }) => id)
        )
      case 'FunctionDeclaration': {
        const [block, outer] = [around(syntax, BLOCK), around(syntax, VAR_SCOPE)]
        // Outside strict mode, a function in a block is also a variable of the function round it.
        if (block !== outer && parents.get(block) !== outer) declare(outer, syntax.id, syntax.id)
        return declare(block, syntax.id)
      }
      case 'TSEnumDeclaration':
        // Its members are names within it.
        for (const { id } of syntax.body.members) declare(syntax.body, id, id)
        return declare(around(syntax, BLOCK), syntax.id)
      case 'ClassDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        return declare(around(syntax, BLOCK), syntax.id)
      case 'FunctionExpression':
      case 'ClassExpression':
        return declare(syntax, syntax.id, syntax.id)
      case 'CatchClause':
        return declare(syntax, syntax.param)
      case 'ImportDeclaration':
        return declare(around(syntax, BLOCK), ...syntax.specifiers.map(({ local }) => local))
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        return assigned.push(...targetsIn(syntax.left))
      case 'UpdateExpression':
        return assigned.push(...targetsIn(syntax.argument))
      case 'AwaitExpression':
      case 'YieldExpression':
        for (
          let at: Syntax | undefined = syntax;
          at && !FUNCTION.test(at.type) && !suspending.has(at);
          at = parents.get(at)
        )
          suspending.add(at)
    }
  }

  // A loop, since a long chain of operators would be too deep for the stack.
  for (let pending: Array<Syntax> = [program], next; (next = pending.pop());) {
    note(next)
    for (const key of visitorKeys[next.type] ?? []) {
      if (TYPE_KEY.test(key)) continue
      // The parser lists just the keys that hold syntax.
      for (const child of [next[key as keyof Syntax] as unknown as Syntax | null | Array<Syntax | null>].flat()) {
        if (!child) continue
        parents.set(child, next)
        pending.push(child)
      }
    }
  }

  /** Within `with`, or one of several parts of a namespace or an enum, any name may be a member. */
  const isOpen = (syntax: Syntax): boolean =>
    syntax.type === 'WithStatement' ||
    ((syntax.type === 'TSModuleDeclaration' || syntax.type === 'TSEnumDeclaration') &&
      targetsIn(syntax.id).some(({ name }) => scopes.get(around(syntax, BLOCK))!.get(name)!.length > 1))

  const lookUp = (name: string, from: Syntax): ReadonlyArray<Declarer> | undefined => {
    for (let [inner, at]: [Syntax, Syntax | undefined] = [from, from]; at; [inner, at] = [at, parents.get(at)]) {
      // The subject of a switch is outside the scope of its cases.
      if (at.type === 'SwitchStatement' && at.discriminant === inner) continue
      const found = isOpen(at) ? [] : scopes.get(at)?.get(name)
      if (found) return found
    }
    return undefined
  }

  const declarationOf = (use: Declarer) => lookUp(use.name, use)?.[0]
  const reassigned = new Set(assigned.map(declarationOf))
  const uses = new Map<Declarer | undefined, Array<Syntax>>()

  return {
    calls: calls.reverse(),
    parentOf: (syntax) => parents.get(syntax),
    isGlobal: (name, at) => lookUp(name, at) === undefined,
    constantOf: (use) => {
      const [only, other] = lookUp(use.name, use) ?? []
      return other || reassigned.has(only) ? undefined : only
    },
    usesOf: (declared) => {
      // Each name is resolved once, for all its declarations.
      for (const use of identifiers.get(declared.name) ?? []) push(uses, declarationOf(use), use)
      identifiers.delete(declared.name)
      return (uses.get(declared) ?? []).filter((use) => use !== declared)
    },
    suspends: (syntax) => suspending.has(syntax),
    startsStatement: ({ start }) => statementStarts.has(start)
  }
}
