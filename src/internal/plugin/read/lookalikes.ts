/** Code that has the names of this package, but gets them in a way that cannot be followed. It only gets a remark. */
import { type Call, chainOf, headOf, isFunction, lastName, type Syntax } from '../syntax/nodes.js'
import { exportAt, type Source } from './reader.js'

const STEP = /\b(when|whenSome|tags|tagsOn|literals)\b/
const STEP_CALL = /*#__PURE__*/ new RegExp(`${STEP.source}\\)?\\(`)
const START = /\b(value|on)\b/
const SINGLE = /\b(M|Match)\.(is|extract|extractOption)\b/

/** Whether a text is worth parsing for that alone. */
export const looksLikeMatching = (code: string): boolean =>
  SINGLE.test(code) || (/\b(pipe|flow)\b/.test(code) && STEP_CALL.test(code) && START.test(code))

/** The function that seems to start a match: `Z.value` in `pipe(Z.value(x), Z.when(…))`, or `M.is`. */
const seemingStart = (call: Call): Syntax | undefined => {
  if (SINGLE.test(chainOf(call.callee)?.keys.slice(-2).join('.') ?? '')) return call.callee
  const heads = call.arguments.map(headOf)
  const hasStep = heads.some((head, index) => head !== call.arguments[index] && STEP.test(lastName(head) ?? ''))
  return hasStep ? heads.find((head) => START.test(lastName(head) ?? '')) : undefined
}

export const lookalikeReason = (source: Source, call: Call): string | undefined => {
  const start = seemingStart(call)
  const chain = start && exportAt(source, start) === undefined ? chainOf(start) : undefined
  if (chain === undefined) return undefined
  const origin = source.names.originOf(source.module, start!)
  const isOwnFunction = origin?.kind === 'written' && isFunction(origin.syntax)
  // The matches of Effect have the same names.
  const isOfEffect = origin?.kind === 'package' && /^(effect|@effect)(\/|$)/.test(origin.specifier)
  if (isOwnFunction || isOfEffect) return undefined
  const name = `\`${chain.keys.join('.')}\``
  return origin?.kind === 'package'
    ? `${name} comes from '${origin.specifier}', an import that is not followed`
    : `${name} is not known to come from unapply-ts/Match`
}
