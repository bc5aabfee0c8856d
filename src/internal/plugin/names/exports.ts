/** What a file exports, by `export` or by the assignments of CommonJS, as people and tsc write them. */
import type { Program } from 'oxc-parser'
import { asCall, bare, fieldsOf, lastName, type Syntax, writtenKey } from '../syntax/nodes.js'
import { declaredBy, type Scopes } from './scopes.js'

type Export =
  /** The value of an expression of this file. */
  | { readonly kind: 'own'; readonly syntax: Syntax }
  /** An export of another module or, without a name, the whole of it. */
  | { readonly kind: 'passed on'; readonly specifier: string; readonly name: string | undefined }
  /** It may be assigned at any time. */
  | { readonly kind: 'changing' }

export interface Exports {
  readonly named: ReadonlyMap<string, Export>
  /** The specifiers of the modules whose exports are all passed on. */
  readonly stars: ReadonlyArray<string>
  readonly isCommonJs: boolean
}

interface ExportTable {
  readonly named: Map<string, Export>
  readonly stars: Array<string>
}

const own = (syntax: Syntax): Export => ({ kind: 'own', syntax })

const readStatement = ({ named, stars }: ExportTable, statement: Syntax): void => {
  switch (statement.type) {
    case 'ExportAllDeclaration': {
      const specifier = statement.source.value
      if (statement.exportKind === 'type') return
      if (statement.exported === null) stars.push(specifier)
      else named.set(writtenKey(statement.exported)!, { kind: 'passed on', specifier, name: undefined })
      return
    }
    case 'ExportNamedDeclaration':
      if (statement.exportKind === 'type') return
      for (const declared of declaredBy(statement.declaration)) named.set(declared.name, own(declared))
      for (const { local, exported, exportKind } of statement.specifiers) {
        const specifier = statement.source?.value
        const given: Export = specifier ? { kind: 'passed on', specifier, name: writtenKey(local) } : own(local)
        if (exportKind !== 'type') named.set(writtenKey(exported)!, given)
      }
      return
    case 'ExportDefaultDeclaration':
      named.set('default', own(declaredBy(statement.declaration)[0] ?? statement.declaration))
  }
}

/** The specifier in `require('…')`. */
export const requiredBy = (scopes: Scopes, syntax: Syntax): string | undefined => {
  const call = asCall(syntax)
  const isRequire = call?.callee.type === 'Identifier' && call.callee.name === 'require'
  const [specifier] = isRequire && scopes.isGlobal('require', call) ? call.arguments : []
  return specifier?.type === 'Literal' && typeof specifier.value === 'string' ? specifier.value : undefined
}

/** Whether an expression runs exactly once, as the file is loaded. tsc exports an enum in `(…)(E || (… = E = {}))`. */
const runsOnLoad = ({ parentOf }: Scopes, syntax: Syntax): boolean => {
  let outer = parentOf(syntax)!
  while (/^(Assignment|Sequence|Parenthesized|Logical|Call)Expression$/.test(outer.type)) outer = parentOf(outer)!
  return outer.type === 'ExpressionStatement' && parentOf(outer)!.type === 'Program'
}

/** What the getter in `{ get: function () { return value } }` gives. */
const gottenBy = (descriptor: Syntax | undefined): Syntax | undefined => {
  const fields = descriptor?.type === 'ObjectExpression' ? fieldsOf(descriptor) : undefined
  const getter = fields?.find(({ key }) => writtenKey(key) === 'get')?.value
  const [first] = getter?.type === 'FunctionExpression' ? (getter.body?.body ?? []) : []
  return first?.type === 'ReturnStatement' ? (first.argument ?? undefined) : undefined
}

/** The value at the end of `a = b = value`. */
const assignedBy = (syntax: Syntax): Syntax =>
  syntax.type === 'AssignmentExpression' ? assignedBy(syntax.right) : syntax

/** Reads one use of the object that CommonJS exports: `exports` or `module.exports`. */
const readUse = ({ named, stars }: ExportTable, scopes: Scopes, target: Syntax): void => {
  const add = (name: string | undefined, value: Syntax | undefined, at: Syntax) => {
    const isFinal = value !== undefined && !named.has(name ?? '') && runsOnLoad(scopes, at)
    if (name !== undefined) named.set(name, isFinal ? own(value) : { kind: 'changing' })
  }
  const addStar = (source: Syntax | undefined) => {
    const specifier = source && requiredBy(scopes, source)
    if (specifier !== undefined) stars.push(specifier)
  }

  const use = scopes.parentOf(target)!
  const outer = scopes.parentOf(use)
  if (use.type === 'CallExpression') {
    const [first, second, third] = use.arguments
    if (lastName(use.callee) === '__exportStar') addStar(first)
    if (lastName(use.callee) === 'defineProperty') add(second && writtenKey(second, true), gottenBy(third), use)
  } else if (use.type === 'AssignmentExpression' && use.left === target) {
    const whole = bare(use.right)
    addStar(whole)
    for (const { key, computed, value } of (whole.type === 'ObjectExpression' && fieldsOf(whole)) || [])
      add(writtenKey(key, computed), value, use)
  } else if (use.type === 'MemberExpression') {
    const name = writtenKey(use.property, use.computed)
    if (outer?.type === 'UpdateExpression') add(name, undefined, outer)
    if (outer?.type !== 'AssignmentExpression' || outer.left !== use) return
    const last = assignedBy(outer)
    // tsc first sets every export to `void 0`.
    const isPlaceholder = last.type === 'UnaryExpression' && last.operator === 'void' && runsOnLoad(scopes, outer)
    if (!isPlaceholder) add(name, outer.operator === '=' ? outer.right : undefined, outer)
  }
}

/** `module.exports`, wherever it stands. */
const moduleExportsIn = ({ usesOfGlobal, parentOf }: Scopes): ReadonlyArray<Syntax> =>
  usesOfGlobal('module').flatMap((use) => {
    const member = parentOf(use)!
    return member.type === 'MemberExpression' && lastName(member) === 'exports' ? [member] : []
  })

export const exportsOf = (program: Program, scopes: Scopes): Exports => {
  const found: ExportTable = { named: new Map(), stars: [] }
  for (const statement of program.body) readStatement(found, statement)
  const isCommonJs = found.named.size + found.stars.length === 0
  const targets = isCommonJs ? [...scopes.usesOfGlobal('exports'), ...moduleExportsIn(scopes)] : []
  for (const target of targets) readUse(found, scopes, target)
  return { ...found, isCommonJs }
}
