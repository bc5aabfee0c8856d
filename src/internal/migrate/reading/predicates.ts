/** Guards and the predicates of `when`, of which our types ask more than ts-pattern's do. */
import { bare, lastName, type Syntax } from '../../plugin/syntax/nodes.js'
import { functionWrittenAs, type Reached } from '../flow/model.js'
import { asFunction, type FunctionSyntax, isTypeScript, resultsOf } from '../flow/syntax.js'
import { code } from '../writing/code.js'
import { excerptOf, type Plan, stay, wrapIn } from './plan.js'

const SOUNDS_BOOLEAN = /^_?(is|has|can|should|are|was|did|does|must|will|needs)([A-Z_]|$)/
const GIVES_NO_BOOLEAN = /^(match|exec|find|findLast|get|at|trim|indexOf|toString)$/

/** Whether an expression looks like one that is only truthy. A call is taken for a test, unless it is a known one. */
const mayBeNoBoolean = (given: Syntax): boolean => {
  const syntax = bare(given)
  switch (syntax.type) {
    case 'LogicalExpression':
      return [syntax.left, syntax.right].some(mayBeNoBoolean)
    case 'ConditionalExpression':
      return [syntax.consequent, syntax.alternate].some(mayBeNoBoolean)
    case 'UnaryExpression':
      return syntax.operator !== '!'
    case 'BinaryExpression':
      return !/^([=!]==?|[<>]=?|in|instanceof)$/.test(syntax.operator)
    case 'Literal':
      return typeof syntax.value !== 'boolean'
    case 'CallExpression':
      return GIVES_NO_BOOLEAN.test(lastName(syntax.callee) ?? '')
    default:
      return !SOUNDS_BOOLEAN.test(lastName(syntax) ?? '')
  }
}

/** Both libraries go by whether the answer is truthy, but our types ask for a boolean. */
export const readPredicate = (plan: Plan, place: Reached): void => {
  for (const one of plan.world.possibilitiesOf(place)) {
    const f = functionWrittenAs(one)
    if (f?.async || f?.generator) stay(place, 'this predicate is async or a generator, so it always holds: remove it')
  }
  const name = bare(place.syntax)
  if (name.type === 'Identifier' && /^(String|Number|Object|Array)$/.test(name.name))
    stay(place, `a class such as ${excerptOf(place)} is refused as a predicate: call it from an arrow function`)
  const inline = asFunction(place.syntax)
  if (inline === undefined || inline.returnType || !isTypeScript(place)) return
  for (const syntax of resultsOf(inline)) {
    const result = { ...place, syntax }
    plan.read.push(result)
    const isParenthesised = syntax.type === 'ParenthesizedExpression' && bare(syntax).type !== 'SequenceExpression'
    const conversion = place.module.isGlobal('Boolean', syntax) ? 'Boolean' : '!!'
    if (mayBeNoBoolean(syntax))
      wrapIn(plan, result, isParenthesised ? code`${conversion}${syntax}` : code`${conversion}(${syntax})`)
  }
}

const EQUALITY = /^[=!]==?$/

/** Whether a condition tests the type of a variable, as `x !== null`, `x.kind === 'a'` and `isUser(x)` do. */
const testsTypeOf = (name: string, condition: Syntax): boolean => {
  const syntax = bare(condition)
  const isVariable = (one: Syntax) => one.type === 'Identifier' && one.name === name
  const isDiscriminant = (one: Syntax) =>
    isVariable(one) ||
    (one.type === 'MemberExpression' && isVariable(one.object)) ||
    (one.type === 'UnaryExpression' && one.operator === 'typeof' && isVariable(one.argument))
  switch (syntax.type) {
    case 'LogicalExpression':
      return testsTypeOf(name, syntax.left) && testsTypeOf(name, syntax.right)
    case 'UnaryExpression':
      return isVariable(syntax.argument) || testsTypeOf(name, syntax.argument)
    case 'BinaryExpression':
      if (EQUALITY.test(syntax.operator)) return isDiscriminant(syntax.left) || isDiscriminant(syntax.right)
      return (
        (syntax.operator === 'instanceof' && isVariable(syntax.left)) ||
        (syntax.operator === 'in' && isVariable(syntax.right))
      )
    case 'CallExpression':
      return syntax.arguments.some(isVariable) && SOUNDS_BOOLEAN.test(lastName(syntax.callee) ?? '')
    default:
      return false
  }
}

/** The compiler infers a refinement for a function with no declared result that only tests the type of its parameter. */
export const mayBeInferredRefinement = (f: FunctionSyntax): boolean => {
  const [parameter] = f.params
  const [result, ...others] = resultsOf(f)
  if (f.returnType || parameter?.type !== 'Identifier' || result === undefined) return false
  return others.length === 0 && testsTypeOf(parameter.name, result)
}
