/** Goes through the calls of a file. Each match is found, and all else that looks like one gets a reason. */
import { asCall, type Call, headOf, type Syntax } from '../syntax/nodes.js'
import { lookalikeReason } from './lookalikes.js'
import type { PendingRemark } from './model.js'
import { exportAt, type Source } from './reader.js'
import { calleeAt, type Start, startsAt } from './sites.js'

export interface Survey {
  /** Each comes before the matches round it. */
  readonly starts: ReadonlyArray<Start>
  /** What belongs to a match, or looks as if it did, and has no start that the plugin knows. */
  readonly strays: ReadonlyArray<PendingRemark>
}

/** These stand by themselves, wherever they are. */
const SELF_CONTAINED = /^M\.(is|extract|extractOption|configure)$/

const isPartOfMatch = (source: Source, syntax: Syntax): boolean => {
  const name = exportAt(source, headOf(syntax)) ?? ''
  return name.startsWith('M.') && !SELF_CONTAINED.test(name)
}

const isChain = (source: Source, syntax: Syntax): boolean => /^(pipe|flow)$/.test(calleeAt(source, syntax) ?? '')

/** The calls within a match that belong to that same match. A subject, a pattern or a handler may hold another. */
const callsOfSameMatch = (source: Source, call: Call): ReadonlyArray<Call> => {
  const name = exportAt(source, headOf(call)) ?? ''
  const isApplied = asCall(call.callee) !== undefined && name !== 'M.tagsOn'
  const continuesMatch =
    isApplied || !/^M\.(value|when|whenSome|tags|tagsOn|literals|otherwise|exhaustiveOr)$/.test(name)
  return [call.callee, ...(continuesMatch ? call.arguments : [])].flatMap((given) => {
    const inner = asCall(given)
    return inner && (isPartOfMatch(source, inner) || isUnfinished(source, inner)) ? [inner] : []
  })
}

/** Whether a `pipe` or a `flow` needs an outer one to become a whole match, as `flow(M.when(…), M.when(…))` does. */
const isUnfinished = (source: Source, call: Call): boolean => {
  const last = isChain(source, call) ? call.arguments.at(-1) : undefined
  const name = last && exportAt(source, headOf(last))
  const inner = last && asCall(last)
  if (inner && isChain(source, inner)) return isUnfinished(source, inner)
  const isFinisher = /^M\.(exhaustive|exhaustiveOr|otherwise|orThrow|option)$/.test(name ?? '')
  // A `flow` may group the last steps with the finisher. It is a match by itself only if it has the start too.
  const isTail = calleeAt(source, call) === 'flow' && startsAt(source, call).length === 0
  return last !== undefined && isPartOfMatch(source, last) && (!isFinisher || isTail)
}

const strayReason = (source: Source, call: Call): string | undefined => {
  if (isPartOfMatch(source, call)) return 'it is not part of one pipe from a start to a finisher'
  const parts = call.arguments.filter((one) => isPartOfMatch(source, one))
  if (isChain(source, call) && parts.length > 0) return 'it does not start here, with M.on or M.value'
  if (parts.length > 1) return 'the function that chains its steps is not known to be the pipe or the flow of fp-ts'
  return lookalikeReason(source, call)
}

export const surveyOf = (source: Source): Survey => {
  const starts: Array<Start> = []
  const strays: Array<PendingRemark> = []
  const seen = new Set<Call>()
  const markSeen = (call: Call): void => {
    seen.add(call)
    for (const inner of callsOfSameMatch(source, call)) markSeen(inner)
  }
  for (const call of source.module.calls.toReversed()) {
    if (seen.has(call)) continue
    const found = startsAt(source, call)
    const reason = found.length === 0 ? strayReason(source, call) : undefined
    starts.push(...found)
    if (reason !== undefined) strays.push({ offset: call.start, reason })
    const isSingle = SELF_CONTAINED.test(exportAt(source, call.callee) ?? '')
    if (!isSingle && (found.length > 0 || reason !== undefined)) markSeen(call)
  }
  return { starts: starts.reverse(), strays }
}
