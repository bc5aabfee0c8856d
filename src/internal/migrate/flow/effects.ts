/** What must not be evaluated earlier or later than it is written, or another number of times. */
import type { Module } from '../../plugin/names/module.js'
import { isOneOf, type Syntax } from '../../plugin/syntax/nodes.js'
import { functionWrittenAs, placeOf, type World } from './model.js'
import { evaluatedWith, type FunctionSyntax } from './syntax.js'

const assigns = /*#__PURE__*/ isOneOf('AssignmentExpression', 'UpdateExpression')
const suspends = /*#__PURE__*/ isOneOf('AwaitExpression', 'YieldExpression')

/** Whether running a function's body may change something outside it. */
const bodyHasEffects = (f: FunctionSyntax | undefined): boolean =>
  f?.body ? evaluatedWith(f.body).some((syntax) => assigns(syntax) || syntax.type === 'ExpressionStatement') : false

/** Whether an expression itself, apart from its operands, has an effect that the source shows. */
export const isEffect = (world: World, module: Module, syntax: Syntax): boolean => {
  if (syntax.type !== 'CallExpression') return assigns(syntax) || suspends(syntax)
  return world.possibilitiesOf(placeOf(module, syntax.callee)).map(functionWrittenAs).some(bodyHasEffects)
}
