/** Translates a whole `match(…).with(…).exhaustive()`. */
import type { Module } from '../../plugin/names/module.js'
import { targetsIn } from '../../plugin/names/scopes.js'
import { type Call, type Syntax, writtenKey } from '../../plugin/syntax/nodes.js'
import { walkSyntax } from '../../plugin/syntax/parse.js'
import { isEffect } from '../flow/effects.js'
import { isUndefined, type Reached, placeOf } from '../flow/model.js'
import { evaluatedWith } from '../flow/syntax.js'
import { type Snippet, code, spanOf } from '../writing/code.js'
import { type PipeArgument, pipeOf } from '../writing/pipes.js'
import { translateCase } from './cases.js'
import { parenthesesOf } from './matchers.js'
import { excerptOf, type Plan, replaceWith, stay } from './plan.js'

interface MethodCall {
  readonly name: string | undefined
  /** Where its name starts. */
  readonly start: number
  readonly call: Call
}

const FINISHER = /^(otherwise|exhaustive|run)$/

const withParentheses = (module: Module, syntax: Syntax): Syntax => {
  const parent = module.parentOf(syntax)
  return parent?.type === 'ParenthesizedExpression' ? withParentheses(module, parent) : syntax
}

/** The methods that are called one after the other on `match(…)`, up to its finisher. */
const methodsOn = (module: Module, start: Call): ReadonlyArray<MethodCall> => {
  const methods: Array<MethodCall> = []
  let last = start
  while (!FINISHER.test(methods.at(-1)?.name ?? '')) {
    const object = withParentheses(module, last)
    const member = module.parentOf(object)
    if (member?.type !== 'MemberExpression' || member.object !== object) break
    const call = module.parentOf(member)
    if (call?.type !== 'CallExpression' || call.callee !== member) break
    methods.push({ name: writtenKey(member.property, member.computed), start: member.property.start, call })
    last = call
  }
  return methods
}

/** The whole of the chain that a call of `match` starts. */
export const chainFrom = (module: Module, start: Call): Call => methodsOn(module, start).at(-1)?.call ?? start

const namesAssignedIn = (root: Syntax): ReadonlySet<string> => {
  const names = new Set<string>()
  walkSyntax(root, (syntax) => {
    const target =
      syntax.type === 'AssignmentExpression' ? syntax.left : syntax.type === 'UpdateExpression' && syntax.argument
    for (const { name } of targetsIn(target || undefined)) names.add(name)
  })
  return names
}

/**
 * A chain tries each case before it evaluates the arguments of the next, while `pipe` evaluates them all first. That
 * shows only if they have an effect, or read a variable that the match assigns.
 */
const checkOrder = ({ world }: Plan, module: Module, methods: ReadonlyArray<MethodCall>): void => {
  const assigned = new Set(methods.flatMap(({ call }) => call.arguments.flatMap((one) => [...namesAssignedIn(one)])))
  const isSensitive = (syntax: Syntax) => {
    if (syntax.type !== 'Identifier') return isEffect(world, module, syntax)
    const declared = assigned.has(syntax.name) ? module.declarationOf(syntax) : undefined
    return declared !== undefined && module.usesOf(declared).includes(syntax)
  }
  const later = methods.filter(({ call }) => call.arguments.length > 0).slice(1)
  const syntax = later.flatMap(({ call }) => call.arguments.flatMap(evaluatedWith)).find(isSensitive)
  if (syntax === undefined) return
  const place = { module, syntax }
  stay(
    place,
    `\`pipe\` would evaluate ${excerptOf(place)} before the cases above it are tried: evaluate it before the match`
  )
}

const translateMethod = (
  plan: Plan,
  input: Reached,
  { name, start, call }: MethodCall
): ReadonlyArray<PipeArgument> => {
  const span = spanOf(start, call.end)
  const step = (written: Snippet) => [{ span, code: written }]
  const args = parenthesesOf(input, call)
  const [fallback] = FINISHER.test(name ?? '') ? call.arguments : []
  if (fallback && plan.world.possibilitiesOf({ ...input, syntax: fallback }).some(isUndefined))
    stay(
      { ...input, syntax: fallback },
      'this fallback may be `undefined`, which is refused at once: give it a default'
    )
  switch (name) {
    case 'with':
    case 'when':
      return [{ span, ...translateCase(plan, input, name, call) }]
    case 'returnType':
      return call.typeArguments ? step(code`M.returns${call.typeArguments}()`) : []
    case 'narrow':
      return []
    case 'otherwise':
      return step(code`M.otherwise${args}`)
    case 'exhaustive':
      return step(call.arguments.length > 0 ? code`M.exhaustiveOr${args}` : code`M.exhaustive`)
    case 'run':
      return step(code`M.orThrow`)
    default:
      return stay({ ...input, syntax: call }, `ts-pattern 5 has no method \`${name ?? '[…]'}\`: move this by hand`)
  }
}

export const planChain = (plan: Plan, module: Module, start: Call): void => {
  const methods = methodsOn(module, start)
  const whole = placeOf(module, methods.at(-1)?.call ?? start)
  const [subject, ...more] = start.arguments
  if (subject === undefined || subject.type === 'SpreadElement' || more.length > 0)
    return stay(whole, '`match` takes one input: give it just that')
  const isFinished = FINISHER.test(methods.at(-1)?.name ?? '')
  const isStatement = module.parentOf(withParentheses(module, whole.syntax))?.type === 'ExpressionStatement'
  if (!isFinished && !isStatement)
    stay(whole, 'this match is finished somewhere else: join its cases in one chain, or move it to `M.on` by hand')
  checkOrder(plan, module, methods)

  const [inputType, resultType] = start.typeArguments?.params ?? []
  const value = code`M.value${inputType ? code`<${inputType}>` : ''}${parenthesesOf(whole, start)}`
  const after = (syntax: Syntax) => spanOf(syntax.end, syntax.end)
  const written = pipeOf(module, [
    { span: start, code: value },
    ...(resultType ? [{ span: after(start), code: code`M.returns<${resultType}>()` }] : []),
    ...methods.flatMap((method) => translateMethod(plan, placeOf(module, subject), method)),
    // A chain runs its handler even if it is never finished.
    ...(isFinished ? [] : [{ span: after(whole.syntax), code: code`M.otherwise(() => {})` }])
  ])
  replaceWith(plan, whole, written)
}
