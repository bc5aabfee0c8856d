/** Whether a name has the same value wherever it is read. */
import { type Identifier, isFunction, isOneOf, type Syntax } from '../syntax/nodes.js'
import type { Module } from './module.js'

const declaresLocals = /*#__PURE__*/ isOneOf('VariableDeclaration', 'CatchClause', 'ClassDeclaration')

/** An import is no local constant, since its module may assign to it. */
export const isLocalConstant = (module: Module, name: Identifier): boolean => {
  let owner: Syntax | undefined = module.constantOf(name)
  while (owner && !isFunction(owner) && !declaresLocals(owner)) owner = module.parentOf(owner)
  // A `var` changes when its line runs.
  return owner !== undefined && !(owner.type === 'VariableDeclaration' && owner.kind === 'var')
}
