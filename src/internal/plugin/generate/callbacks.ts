/**
 * How compiled code calls guards, handlers and fallbacks. V8 inlines no call that is rarely reached, and so would make
 * a closure for each case of a long match. Where it can, the body of an arrow takes the place of its call.
 */
import { targetsIn } from '../names/scopes.js'
import type { Arrow, Callback } from '../read/model.js'
import { fieldsOf, type Syntax, writtenKey } from '../syntax/nodes.js'
import type { Wanted } from './bindings.js'
import { callOf, type Code, helperCall, js, piece, separated } from './code.js'
import type { Scope } from './scope.js'
import type { Writer } from './writer.js'

/** What a case has bound, as its guard and its handler get it. */
export interface BindingsArgument {
  readonly object: Code
  /** The expression for each name, if the object need not be made. */
  readonly fields?: ReadonlyMap<string, string> | undefined
  /** Otherwise `object` gives `undefined` if nothing was bound after all. */
  readonly alwaysBinds: boolean
}

export interface CallSite {
  readonly scope: Scope
  readonly argument: BindingsArgument | undefined
  /** Whether the match is over once the callback has run, so that no other code gets the subject. */
  readonly isLast: boolean
}

/** The names that `{ a, b: c }` or `[a, b]` declares, by their keys, unless it has a default, a rest or more depth. */
const plainNames = (parameter: Syntax): ReadonlyArray<readonly [key: string, name: Syntax]> | undefined => {
  const entries =
    parameter.type === 'ArrayPattern'
      ? parameter.elements.flatMap((name, index) => (name ? [[String(index), name] as const] : []))
      : parameter.type === 'ObjectPattern'
        ? fieldsOf(parameter)?.map(({ key, computed, value }) => [writtenKey(key, computed), value] as const)
        : undefined
  const isPlain = (entry: readonly [string | undefined, Syntax]): entry is readonly [string, Syntax] =>
    entry[0] !== undefined && entry[1].type === 'Identifier'
  return entries?.every(isPlain) ? entries : undefined
}

/** How much of the bindings some callbacks can see, where the pattern spells out `names`. */
export const wantedBy = (callbacks: ReadonlyArray<Callback>, names: ReadonlyArray<string>): Wanted => {
  const looking = callbacks.filter((one) => one.kind !== 'arrow' || one.arrow.params.length > 0)
  const takesNamed = (one: Callback) => {
    const first = one.kind === 'arrow' ? one.arrow.params[0] : undefined
    return first?.type === 'ObjectPattern' && plainNames(first)?.every(([key]) => names.includes(key))
  }
  if (looking.length === 0) return 'none'
  return names.length > 0 && looking.every(takesNamed) ? 'named' : 'all'
}

const subjectOf = ({ scope, isLast }: CallSite): string =>
  isLast ? scope.subject.itselfOrCopy() : scope.subject.itself()

/** The argument at an index: the bindings and then the value, or the value alone. */
const argumentAt = (site: CallSite, index: number): Code => {
  const { argument } = site
  if (index > (argument ? 1 : 0)) return 'void 0'
  if (argument === undefined) return subjectOf(site)
  if (argument.alwaysBinds) return index === 0 ? argument.object : subjectOf(site)
  return js`${argument.object} ${index === 0 ? '??' : '&&'} ${subjectOf(site)}`
}

/** The expressions for the keys of an argument, if it is written as the same sort of literal as the parameter. */
const fieldsAt = ({ scope, argument }: CallSite, index: number, isArray: boolean) => {
  if (argument && index === 0) return isArray ? undefined : argument.fields
  const { fields } = scope.subject
  const isSubject = argument ? argument.alwaysBinds && index === 1 : index === 0
  return isSubject && fields?.isArray === isArray ? fields.variables : undefined
}

/** The variables for the parameters of an arrow. An object that would only be taken apart again is not made. */
const variablesOf = (site: CallSite, { params }: Arrow): ReadonlyArray<readonly [target: Syntax, value: Code]> => {
  const variables = params.flatMap((parameter, index): ReadonlyArray<readonly [Syntax, Code]> => {
    const fields = fieldsAt(site, index, parameter.type === 'ArrayPattern')
    const names = plainNames(parameter)
    if (fields && names?.every(([key]) => fields.has(key))) return names.map(([key, name]) => [name, fields.get(key)!])
    return [[parameter, argumentAt(site, index)]]
  })
  // In `M.value(shape)` with `(shape) => …`, the parameter is there already.
  const { constantOf } = site.scope.writer.target.module
  return variables.filter(
    ([target, value]) => target.type !== 'Identifier' || target.name !== value || !constantOf(target)
  )
}

/** An inline match checks a handler when it is about to call it. */
const calleeOf = ({ match, calleeOf: plainCallee, valueOf }: Writer, callback: Callback): Code => {
  if (callback.kind !== 'operand')
    return js`(${piece(callback.kind === 'function' ? callback.syntax : callback.arrow)})`
  const { operand } = callback
  const isChecked = match.timing !== 'stored' && /^(handler|entry)$/.test(operand.role?.kind ?? '')
  return isChecked ? helperCall('checkHandler', valueOf(operand)) : plainCallee(operand)
}

const hasExpressionBody = ({ target }: Writer, { body }: Arrow): boolean =>
  body.type !== 'BlockStatement' && !target.blocks.has(body)

/** An expression for what a callback gives. */
export const resultOf = (site: CallSite, callback: Callback): Code => {
  const { argument, scope } = site
  const callee = calleeOf(scope.writer, callback)
  if (callback.kind === 'arrow') {
    const { arrow } = callback
    const isBare = callback.isInlinable && arrow.params.length === 0 && hasExpressionBody(scope.writer, arrow)
    if (isBare) return js`(${piece(arrow.body)})`
    return callOf(callee, ...arrow.params.map((_, index) => argumentAt(site, index)))
  }
  const subject = subjectOf(site)
  if (argument === undefined) return callOf(callee, subject)
  if (argument.alwaysBinds) return callOf(callee, argument.object, subject)
  // Such a function can count its arguments. One that is written on the spot must not be written twice.
  return callback.kind === 'function'
    ? js`${callee}(...${argument.object} ? [${argument.object}, ${subject}] : [${subject}])`
    : js`(${argument.object} ? ${callOf(callee, argument.object, subject)} : ${callOf(callee, subject)})`
}

/** Makes the statements that use a result. Without one, the result is simply returned. */
export type WrapResult = ((result: Code) => Code) | undefined

const endsInJump = (block: Syntax): boolean =>
  block.type !== 'BlockStatement' || /^(Return|Throw)Statement$/.test(block.body.at(-1)?.type ?? '')

/** One statement that runs a callback and uses its result. */
export const statementFor = (site: CallSite, callback: Callback, wrap: WrapResult): Code => {
  const finish = wrap ?? ((result: Code) => js`return ${result};`)
  if (callback.kind !== 'arrow' || !callback.isInlinable) return finish(resultOf(site, callback))
  const { arrow } = callback
  const isExpression = hasExpressionBody(site.scope.writer, arrow)
  const variables = variablesOf(site, arrow)
  const declared = variables.flatMap(([target]) => targetsIn(target))
  const hidesSubject = declared.some(({ name }) => site.scope.subject.borrowed?.has(name))
  if (hidesSubject || (!isExpression && wrap)) return finish(resultOf(site, callback))

  const body = isExpression ? finish(piece(arrow.body)) : [piece(arrow.body), endsInJump(arrow.body) ? '' : ' return;']
  if (variables.length === 0) return isExpression ? body : js`{ ${body} }`
  return js`{ let ${separated(variables.map(([target, value]) => js`${piece(target)} = ${value}`))}; ${body} }`
}
