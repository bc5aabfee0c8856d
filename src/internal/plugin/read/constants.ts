/** Patterns that are held in constants, of this module or of another. */
import * as P from '../../../Pattern.js'
import type { Module } from '../names/module.js'
import type { Names } from '../names/names.js'
import type { Written } from '../names/origins.js'
import { taggingOf } from '../names/extractors.js'
import type { Place } from '../names/values.js'
import { bare, chainOf, type Identifier, isFunction, isWrapper, type Syntax } from '../syntax/nodes.js'
import { walkSyntax } from '../syntax/parse.js'

const TAKES_PATTERN = /^M\.(when|whenSome|is|extract|extractOption)$/

/** Whether an export makes a node. `P.equals` makes a plain predicate, and `P.none` is a plain object. */
const makesNode = (name: string | undefined): boolean => /^P\.(?!(equals|none|show)$)/.test(name ?? '')

/** Whether a value goes straight into one of our own steps or nodes, none of which changes it or hands it on. */
const isInPattern = (names: Names, module: Module, syntax: Syntax): boolean => {
  const parent = module.parentOf(syntax)!
  if (parent.type === 'TSTypeQuery') return true
  if (parent.type === 'Property') return parent.value === syntax && isInPattern(names, module, module.parentOf(parent)!)
  if (parent.type === 'ArrayExpression' || isWrapper(parent)) return isInPattern(names, module, parent)
  if (parent.type !== 'CallExpression') return false
  const name = names.exportOf(module, parent.callee)
  return TAKES_PATTERN.test(name ?? '') ? parent.arguments[0] === syntax : makesNode(name)
}

const onlyInPatterns = /*#__PURE__*/ new WeakMap<Identifier, boolean>()

const isOnlyInPatterns = (names: Names, module: Module, holder: Identifier): boolean => {
  if (!onlyInPatterns.has(holder)) {
    let statement: Syntax = holder
    while (statement.type !== 'VariableDeclaration') statement = module.parentOf(statement)!
    const isExported = module.parentOf(statement)!.type === 'ExportNamedDeclaration'
    onlyInPatterns.set(holder, !isExported && module.usesOf(holder).every((use) => isInPattern(names, module, use)))
  }
  return onlyInPatterns.get(holder)!
}

/** Whether a value is a pattern that is sure to stay as it was written. A node does; an object or an array may not. */
export const staysAsWritten = (names: Names, { module, syntax, lock, holder }: Written): boolean => {
  if (syntax.type === 'CallExpression') return makesNode(names.exportOf(module, syntax.callee))
  if (syntax.type !== 'ObjectExpression' && syntax.type !== 'ArrayExpression') return false
  return lock === 'as const' || (holder !== undefined && isOnlyInPatterns(names, module, holder))
}

/** `'P.bind'` for `P.bind` or `Lib.Pattern.bind`, whatever those refer to. */
const seemingName = (syntax: Syntax): string | undefined => {
  const [namespace, member] = chainOf(syntax)?.keys.slice(-2) ?? []
  return /^(P|Pattern)$/.test(namespace ?? '') && Object.hasOwn(P, member ?? '') ? `P.${member}` : undefined
}

/** How many constants and functions to look into. Beyond that, a report may miss a pattern but nothing else changes. */
const MAX_SEARCHED = 50

/** Whether the value of an expression is likely to hold a node, which only the run time can run. */
export const holdsNode = (names: Names, start: Place): boolean => {
  const places = new Map([[bare(start.syntax), start.module]])
  let isFound = false
  for (const [root, module] of places) {
    walkSyntax(root, (syntax, parent) => {
      if (isFound || (isFunction(syntax) && syntax !== root)) return false
      if (syntax.type === 'CallExpression') {
        isFound = taggingOf(names, { module, syntax: syntax.callee }) !== undefined
        // The patterns of another match are its own affair.
        return !names.exportOf(module, syntax.callee)?.startsWith('M.')
      }
      if (syntax.type !== 'Identifier' && syntax.type !== 'MemberExpression') return true
      if (module.isKey(syntax)) return false
      // `P` may also come through an import that is not followed.
      isFound = makesNode(names.exportOf(module, syntax) ?? seemingName(syntax))
      const origin = places.size < MAX_SEARCHED ? names.originOf(module, syntax) : undefined
      if (origin?.kind !== 'written') return origin === undefined
      // A function that is not called is a predicate.
      const isCalled = parent?.type === 'CallExpression' && parent.callee === syntax
      if (isCalled || !isFunction(origin.syntax)) places.set(origin.syntax, origin.module)
      return false
    })
  }
  return isFound
}
