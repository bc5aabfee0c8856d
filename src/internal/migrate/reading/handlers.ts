/**
 * Handlers and guards, which the two libraries call with different arguments:
 *
 *     the pattern selects   ts-pattern's handler   its guard   our handler and guard
 *     nothing               (input, input)         (input)     (input)
 *     by name               (names, input)         (input)     (names, input)
 *     without a name        (part, input)          (input)     (names, input)
 */
import { asCall, chainOf, type Syntax, textOf } from '../../plugin/syntax/nodes.js'
import { arityOf } from '../flow/declaredTypes.js'
import { isEffect } from '../flow/effects.js'
import { functionWrittenAs, isUndefined, type Reached, type Possibility } from '../flow/model.js'
import { annotationOf, encloses, evaluatedWith, type FunctionSyntax, isTypeScript } from '../flow/syntax.js'
import { wordsIn } from '../words.js'
import { type Snippet, code, freshName, spanOf } from '../writing/code.js'
import { arityByName } from './conventions.js'
import { excerptOf, type Plan, replaceWith, stay } from './plan.js'

const seesArguments = ({ module }: Reached, f: FunctionSyntax): boolean =>
  f.type !== 'ArrowFunctionExpression' && module.usesOfGlobal('arguments').some((use) => encloses(f, use))

const arityOfOne = (one: Possibility): number | undefined => {
  if (one.kind === 'function') return one.arity
  if (one.kind === 'foreign') return arityByName(one)
  const f = functionWrittenAs(one)
  if (one.kind !== 'written' || f === undefined) return isUndefined(one) ? 0 : undefined
  return seesArguments(one.place, f) ? Infinity : arityOf(f.params)
}

export interface HandlerSource {
  readonly place: Reached
  /** The function, if it is written in the case and its parameters can be rewritten. */
  readonly inline: FunctionSyntax | undefined
  /** How many arguments it can see, if the source shows that. */
  readonly arity: number | undefined
  /** The name of its first parameter. */
  readonly parameter: string | undefined
}

export const readHandler = (plan: Plan, place: Reached): HandlerSource => {
  const found = plan.world.possibilitiesOf(place)
  const arities = found.map(arityOfOne)
  const arity = arities.every((one) => one !== undefined) ? Math.max(0, ...arities) : undefined
  const [written] = found.flatMap((one) => functionWrittenAs(one) ?? [])
  const first = written?.params[0]
  const target = first?.type === 'AssignmentPattern' ? first.left : first
  const parameter = target?.type === 'Identifier' ? target.name : undefined
  const isRewritable = written === place.syntax && arity !== undefined && arity <= 2 && parameter !== 'this'
  return { place, inline: isRewritable ? written : undefined, arity, parameter }
}

const isUnused = ({ module }: Reached, parameter: Syntax | undefined): boolean =>
  parameter?.type === 'Identifier' &&
  module.declarationOf(parameter) === parameter &&
  module.usesOf(parameter).length === 0

/** The name for a `P.select()` that a handler suggests. */
export const nameSuggestedBy = ({ place, inline, parameter }: HandlerSource): string | undefined => {
  if (inline) return isUnused(place, inline.params[0]) ? undefined : parameter
  // A letter, as in `identity(a)`, says less than the key that is selected.
  const isTelling = parameter !== undefined && parameter.length > 1
  return isTelling && !wordsIn(textOf(place.module.code, place.syntax)).includes(parameter) ? parameter : undefined
}

/** Replaces a first parameter, and adds the parentheses that `x => …` lacks. */
const replaceFirst = (plan: Plan, place: Reached, f: FunctionSyntax, written: Snippet): void => {
  const first = f.params[0]!
  const hasParentheses = place.module.code.slice(f.start, first.start).includes('(')
  replaceWith(plan, { ...place, syntax: first }, hasParentheses ? written : code`(${written})`)
}

/** `x` becomes `{ x }`, and `{ a }: T` becomes `{ name: { a } }: { name: T }`. */
const destructureFirst = (plan: Plan, place: Reached, f: FunctionSyntax, name: string): void => {
  const first = f.params[0]!
  const target = first.type === 'AssignmentPattern' ? first.left : first
  const type = annotationOf(target)
  const end = (type && place.module.parentOf(type)!.start) ?? target.end
  const binding = target.type === 'Identifier' ? code`${target.name}` : code`${spanOf(target.start, end)}`
  const key = target.type === 'Identifier' && target.name === name ? '' : `${name}: `
  const initial = first.type === 'AssignmentPattern' ? code` = ${first.right}` : ''
  const mayBeAbsent = first.type === 'AssignmentPattern' || ('optional' in first && first.optional)
  const annotation = type ? code`: { ${name}${mayBeAbsent ? '?' : ''}: ${type} }` : ''
  replaceFirst(plan, place, f, code`{ ${key}${binding}${initial} }${annotation}`)
}

/** A function that calls one which is not written in the case. `selected` is the name that its first argument has. */
const forwardTo = ({ world }: Plan, { place, arity }: HandlerSource, selected: string | undefined): Snippet => {
  const { module, syntax } = place
  if (arity === undefined && isTypeScript(place))
    stay(
      place,
      `nothing shows whether ${excerptOf(place)} takes the input as a second argument: call it from an arrow function`
    )
  if (evaluatedWith(syntax).some((part) => isEffect(world, module, part)))
    stay(place, `${excerptOf(place)} would be evaluated only if its case applies: put it in a \`const\``)
  const taken = wordsIn(textOf(module.code, syntax))
  const callee = chainOf(syntax) === undefined && asCall(syntax) === undefined ? code`(${syntax})` : code`${syntax}`
  const first = freshName(selected, taken)
  if (selected === undefined) return code`(${first}) => ${callee}(${first}, ${first})`
  const input = arity === 1 ? '' : `, ${freshName('input', [first, ...taken])}`
  const field = first === selected ? first : `${selected}: ${first}`
  return code`({ ${field} }${input}) => ${callee}(${first}${input})`
}

/** The handler of a pattern that binds `name` in place of a `P.select()`. */
export const handlerOfSelection = (plan: Plan, handler: HandlerSource, name: string): Snippet => {
  const { place, inline, arity } = handler
  if (arity !== 0 && inline === undefined) return forwardTo(plan, handler, name)
  const first = inline?.params[0]
  const needsNoChange = first === undefined || (isUnused(place, first) && annotationOf(first) === undefined)
  if (!needsNoChange) destructureFirst(plan, place, inline!, name)
  return code`${place.syntax}`
}

/**
 * The handler of a pattern that selects nothing. It is `undefined` if the handler uses both of its parameters, so that
 * the pattern has to bind the input.
 */
export const handlerOfInput = (plan: Plan, handler: HandlerSource): Snippet | undefined => {
  const { place, inline, arity } = handler
  if (arity !== undefined && arity <= 1) return code`${place.syntax}`
  if (inline === undefined) return forwardTo(plan, handler, undefined)
  const [first, second] = [inline.params[0]!, inline.params[1]!]
  if (!isUnused(place, first) && !isUnused(place, second)) return undefined
  const kept = isUnused(place, first) ? second : first
  replaceWith(plan, place, code`${spanOf(inline.start, first.start)}${kept}${spanOf(second.end, inline.end)}`)
  return code`${place.syntax}`
}

/** Gives an inline guard a first parameter for the names that its pattern binds. */
export const skipBindings = (plan: Plan, place: Reached, guard: FunctionSyntax): void => {
  const [first] = guard.params
  const skipped = freshName('_', wordsIn(textOf(place.module.code, guard)))
  if (first) replaceFirst(plan, place, guard, code`${skipped}, ${first}`)
}
