/** Whether an expression is sure to be an extractor, and what is known of it. */
import { chainOf } from '../syntax/nodes.js'
import type { Module } from './module.js'
import type { Names } from './names.js'
import { makerOf, makingCall, type Place } from './values.js'

/** What is known of the tag that an extractor tests among the shapes, as a case class does. */
export type Tagging =
  | { readonly kind: 'none' }
  | { readonly kind: 'known'; readonly value: string; readonly module: Module }
  | { readonly kind: 'unknown' }

const CONSTRUCTOR = /^X\.(unapply|regex|namedRegex|from(?!Pattern$)[A-Z]\w*)$/

/** Each of these gives a function, and that function gives an extractor. */
const COMBINATOR = /^X\.(fromPattern|compose|canonical|map|imap|filter|orElse)$/

/** It is `undefined` unless the expression is sure to be an extractor. */
export const taggingOf = (names: Names, { module, syntax }: Place): Tagging | undefined => {
  const origin = names.originOf(module, syntax)
  const making = makingCall(origin)
  if (making === undefined) return undefined
  const { callee, arguments: given } = making.call
  const maker = makerOf(names, origin) ?? ''
  if (CONSTRUCTOR.test(maker)) return { kind: 'none' }
  if (maker === 'CaseClass.define') {
    const tag = given[0] && names.originOf(making.module, given[0])
    const isKnown = tag?.kind === 'primitive' && typeof tag.value === 'string'
    return isKnown ? { kind: 'known', value: String(tag.value), module: tag.module } : { kind: 'unknown' }
  }
  const lastFunction = maker === 'pipe' && given.length > 1 ? given.at(-1)! : callee
  const combinator = makerOf(names, names.originOf(making.module, lastFunction)) ?? ''
  if (!COMBINATOR.test(combinator)) return undefined
  return { kind: combinator === 'X.fromPattern' ? 'none' : 'unknown' }
}

/** The regular expression of `X.namedRegex`, if it is written out, also where that is the last part of a composition. */
export const namedGroupsOf = (names: Names, { module, syntax }: Place): RegExp | undefined => {
  const origin = names.originOf(module, syntax)
  const making = makingCall(origin)
  const last = making?.call.arguments.at(-1)
  if (making === undefined || last === undefined) return undefined
  const maker = makerOf(names, origin)
  const inner = { module: making.module, syntax: last }
  if (maker === 'pipe' || maker === 'X.compose') return namedGroupsOf(names, inner)
  const given = maker === 'X.namedRegex' ? names.originOf(inner.module, last) : undefined
  const literal = given?.kind === 'written' && 'regex' in given.syntax ? given.syntax.value : undefined
  return literal instanceof RegExp ? literal : undefined
}

/** Two views or extractors with the same identity call the same function, and so may share its answer. */
export const identityOf = (names: Names, { module, syntax }: Place): unknown => {
  const origin = names.originOf(module, syntax)
  const making = makerOf(names, origin) === 'X.unapply' ? makingCall(origin) : undefined
  const [getOption] = making?.call.arguments ?? []
  if (making && getOption) return identityOf(names, { module: making.module, syntax: getOption })
  if (origin?.kind === 'written') return origin.syntax
  const chain = chainOf(syntax)
  const declared = chain && module.declarationOf(chain.root)
  return chain ? JSON.stringify([module.file, declared?.start, chain.keys]) : syntax
}
