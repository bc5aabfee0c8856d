/** Whether an object or an array in a constant is sure to stay as it was written. */
import type { Declarer } from './scopes.js'
import { isWrapper, type Syntax } from './syntax.js'
import type { Unit } from './unit.js'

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

export const staysUnchanged = (unit: Unit, declared: Declarer): boolean => {
  if (!onlyInPatterns.has(declared)) {
    let owner: Syntax = declared
    while (owner.type !== 'VariableDeclaration') owner = unit.parentOf(owner)!
    const isExported = unit.parentOf(owner)!.type === 'ExportNamedDeclaration'
    onlyInPatterns.set(declared, !isExported && unit.usesOf(declared).every((use) => isInPattern(unit, use)))
  }
  return onlyInPatterns.get(declared)!
}
