/**
 * Runs a pattern backwards: from its bindings alone to a value that it matches with them. `types/optics.ts` tells the
 * type checker when that can be done.
 */
import { isObject } from '../base/objects.js'
import { isNode, type PatternNode, takesAbsence } from '../compiler/node.js'
import type { Bindings } from '../runtime/case.js'
import type { Inside } from './extractor.js'
import { keysOfPattern, boundNames } from './names.js'
import { isShorthand, partOf, type Parts } from './nodes.js'
import { arraySequence, type Sequence, templateSequence } from './sequences.js'
import { isTest } from './tests.js'

type Printer = (bindings: Bindings) => unknown

/** The member that each extractor within the pattern must have, and prints by. */
type Member = 'build' | 'reverseGet'

/** `undefined` if the pattern leaves some of the value open. The pattern must have passed `normalise`. */
export const printerOf = (pattern: unknown, member: Member): Printer | undefined => {
  if (!isObject(pattern)) return () => pattern
  if (typeof pattern === 'function') return undefined
  if (Array.isArray(pattern)) return sequencePrinter(arraySequence(pattern, false), member)
  if (isNode(pattern)) return nodePrinter(pattern, member)
  const keys = keysOfPattern(pattern)
  const parts = keys.map((key) => pattern[key])
  // As in `set`, a name that may be absent leaves its key out while it is `undefined`.
  const mayBeAbsent = parts.map((part) => takesAbsence(part) && boundNames(part).length > 0)
  return combine(parts, member, (values) =>
    Object.fromEntries(
      keys.flatMap((key, index) => (mayBeAbsent[index] && values[index] === undefined ? [] : [[key, values[index]]]))
    )
  )
}

const combine = (patterns: Parts, member: Member, build: (values: Parts) => unknown): Printer | undefined => {
  const printers = patterns.map((pattern) => printerOf(pattern, member))
  return printers.every((printer) => printer !== undefined)
    ? (bindings) => build(printers.map((print) => print(bindings)))
    : undefined
}

const sequencePrinter = ({ parts, join }: Sequence, member: Member): Printer | undefined => combine(parts, member, join)

const isKind = (kind: string, pattern: unknown): boolean => isNode(pattern) && pattern.kind === kind

/** Tests only restrict what the one other part fixes. But what is built is of no class: only a name can hold that. */
const conjunctionPrinter = (parts: Parts, member: Member): Printer | undefined => {
  const others = parts.filter((part) => !isTest(part))
  const needsClass = parts.some((part) => isKind('P.instanceOf', part))
  return others.length === 1 && (!needsClass || isKind('P.bind', others[0])) ? printerOf(others[0], member) : undefined
}

const omitsAny = (keys: ReadonlyArray<string>, pattern: unknown): boolean =>
  isObject(pattern) && !isNode(pattern) && keys.some((key) => !Object.hasOwn(pattern, key))

/** The casts give the arguments of each kind back their types. */
const nodePrinter = (node: PatternNode, member: Member): Printer | undefined => {
  const { kind, args, parts } = node
  switch (kind) {
    case 'P.bind':
      // A name within another could disagree with it, and one of the two would be lost.
      return boundNames(parts).length > 0 ? undefined : (bindings) => bindings[args[0] as string]
    case 'P.and':
      return conjunctionPrinter(parts, member)
    case 'P.template':
      return sequencePrinter(templateSequence(node), member)
    case 'extraction':
    case 'case class': {
      const { [member]: build, keys = [] } = args[1] as Inside
      if (member === 'reverseGet' && omitsAny(keys, partOf(node))) return undefined
      return build && combine([partOf(node)], member, ([focus]) => build(focus))
    }
    default:
      return isShorthand(node) ? printerOf(node.meaning.expand(node), member) : undefined
  }
}
