/**
 * Runs a pattern backwards: from its bindings alone to a value that it matches with them. `types/optics.ts` tells the
 * type checker when that can be done.
 */
import { isObject } from '../base/objects.js'
import { isNode, type PatternNode, takesAbsence } from '../compiler/node.js'
import type { Bindings } from '../runtime/case.js'
import type { Inside } from './extractor.js'
import { boundNames, keysOfPattern } from './names.js'
import { isShorthand, partOf, type Parts } from './nodes.js'
import { arraySequence, type Sequence, templateSequence } from './sequences.js'
import { isTest } from './tests.js'

type Printer = (bindings: Bindings) => unknown

/** The method by which the extractors in a pattern print. Each of them must have it. */
type Method = 'build' | 'reverseGet'

/** The printer for a pattern that has passed `normalise`, or `undefined` if it leaves some of the value open. */
export const printerOf = (pattern: unknown, method: Method): Printer | undefined => {
  if (!isObject(pattern)) return () => pattern
  if (typeof pattern === 'function') return undefined
  if (Array.isArray(pattern)) return sequencePrinter(arraySequence(pattern, false), method)
  if (isNode(pattern)) return nodePrinter(pattern, method)
  const keys = keysOfPattern(pattern)
  const fields = keys.map((key) => pattern[key])
  // As in `set`, a name that may be absent leaves its key out while it is `undefined`.
  const mayBeAbsent = fields.map((field) => takesAbsence(field) && boundNames(field).length > 0)
  return combine(fields, method, (values) => {
    const entries = keys.map((key, index) => [key, values[index]])
    return Object.fromEntries(entries.filter(([, value], index) => value !== undefined || !mayBeAbsent[index]))
  })
}

/** The printer that builds a value from what several patterns print, if they all do. */
const combine = (
  patterns: Parts,
  method: Method,
  build: (values: ReadonlyArray<unknown>) => unknown
): Printer | undefined => {
  const printers = patterns.map((pattern) => printerOf(pattern, method))
  return printers.every((printer) => printer !== undefined)
    ? (bindings) => build(printers.map((print) => print(bindings)))
    : undefined
}

const sequencePrinter = ({ parts, join }: Sequence, method: Method): Printer | undefined => combine(parts, method, join)

const isKind = (kind: string, pattern: unknown): boolean => isNode(pattern) && pattern.kind === kind

/** `P.and` prints if all its parts but one are tests, which only restrict what that one gives. */
const conjunctionPrinter = (parts: Parts, method: Method): Printer | undefined => {
  const others = parts.filter((part) => !isTest(part))
  if (others.length !== 1) return undefined
  // A printed object is plain. Only a value that comes whole from a name can be an instance of a class.
  const wouldLackClass = parts.some((part) => isKind('P.instanceOf', part)) && !isKind('P.bind', others[0])
  return wouldLackClass ? undefined : printerOf(others[0], method)
}

/** Whether an object pattern leaves out some of the keys. What it prints would then lose those fields. */
const omitsAny = (keys: ReadonlyArray<string>, pattern: unknown): boolean =>
  isObject(pattern) && !isNode(pattern) && keys.some((key) => !Object.hasOwn(pattern, key))

/** The casts give the arguments of each kind back their types. */
const nodePrinter = (node: PatternNode, method: Method): Printer | undefined => {
  const { kind, args, parts } = node
  switch (kind) {
    case 'P.bind':
      // A name within another could disagree with it, and one of the two would be lost.
      return boundNames(parts).length > 0 ? undefined : (bindings) => bindings[args[0] as string]
    case 'P.and':
      return conjunctionPrinter(parts, method)
    case 'P.template':
      return sequencePrinter(templateSequence(node), method)
    case 'extraction':
    case 'case class': {
      const { [method]: build, keys = [] } = args[1] as Inside
      if (method === 'reverseGet' && omitsAny(keys, partOf(node))) return undefined
      return build && combine([partOf(node)], method, ([focus]) => build(focus))
    }
    default:
      return isShorthand(node) ? printerOf(node.meaning.expand(node), method) : undefined
  }
}
