/** What evaluating an expression can change, and what can change its value. */
import type { Unit } from './output.js'
import type { Declarer } from './scopes.js'
import { bare, isChain, isWrapper, type Syntax, writtenKey } from './syntax.js'

const TAKES_PATTERN = /^M\.(when|whenSome|is|extract|extractOption)$/

const onlyInPatterns = /*#__PURE__*/ new WeakMap<Declarer, boolean>()

/** Whether nothing but our own steps ever gets hold of the value, so that nothing can change it. */
const isInPattern = (unit: Unit, syntax: Syntax): boolean => {
  const parent = unit.parentOf(syntax)!
  if (parent.type === 'Property' || parent.type === 'MemberExpression') {
    const isKey =
      !parent.computed && (parent.type === 'Property' ? parent.value !== syntax : parent.property === syntax)
    return isKey || (parent.type === 'Property' && isInPattern(unit, unit.parentOf(parent)!))
  }
  if (parent.type !== 'CallExpression')
    return (isWrapper(parent) || parent.type === 'ArrayExpression') && isInPattern(unit, parent)
  const name = unit.exportOf(parent.callee) ?? ''
  return TAKES_PATTERN.test(name) ? parent.arguments[0] === syntax : name.startsWith('P.') && name !== 'P.equals'
}

/** Of an object or an array in a `const`. */
export const staysUnchanged = (unit: Unit, declared: Declarer): boolean => {
  if (!onlyInPatterns.has(declared)) {
    let owner: Syntax = declared
    while (owner.type !== 'VariableDeclaration') owner = unit.parentOf(owner)!
    const isExported = unit.parentOf(owner)!.type === 'ExportNamedDeclaration'
    onlyInPatterns.set(declared, !isExported && unit.usesOf(declared).every((use) => isInPattern(unit, use)))
  }
  return onlyInPatterns.get(declared)!
}

/** Whether it may as well be evaluated before or after a call of some function. */
export const isQuiet = (unit: Unit, given: Syntax): boolean => {
  const syntax = bare(given)
  if (syntax.type === 'Identifier') return unit.constantOf(syntax) !== undefined || unit.isGlobal(syntax.name, syntax)
  if (syntax.type === 'CallExpression')
    return (
      unit.exportOf(syntax.callee)?.startsWith('X.') === true && syntax.arguments.every((one) => isQuiet(unit, one))
    )
  if (syntax.type === 'NewExpression')
    return writtenKey(syntax.callee, false) === 'RegExp' && syntax.arguments.every((one) => isQuiet(unit, one))
  return syntax.type === 'Literal' || isChain(syntax) || unit.isFunction(syntax)
}
