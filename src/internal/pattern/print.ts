/** Runs a pattern backwards: from its bindings to the one value that it matches with them. */
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import { isNode, isRest, type PatternNode } from '../compiler/node.js'
import type { Bound } from '../runtime/case.js'
import type { Optic } from './extractor.js'
import { isShorthand, partOf, type Parts } from './nodes.js'
import { isTest } from './tests.js'

type Printer = (bindings: Bound) => unknown

/** `undefined` if the pattern leaves some of the value open. The pattern must have passed `normalise`. */
export const printerOf = (pattern: unknown): Printer | undefined => {
  if (!isObject(pattern)) return () => pattern
  if (typeof pattern === 'function') return undefined
  if (Array.isArray(pattern)) return arrayPrinter(Array.from(pattern))
  if (isNode(pattern)) return nodePrinter(pattern)
  const keys = Reflect.ownKeys({ ...pattern })
  return combine(
    keys.map((key) => pattern[key]),
    (values) => Object.fromEntries(keys.map((key, index) => [key, values[index]]))
  )
}

const combine = (patterns: Parts, build: (values: Parts) => unknown): Printer | undefined => {
  const printers = patterns.map(printerOf)
  return printers.every((printer) => printer !== undefined)
    ? (bindings) => build(printers.map((print) => print(bindings)))
    : undefined
}

const arrayPrinter = (items: Parts): Printer | undefined =>
  combine(
    items.map((item) => (isRest(item) ? partOf(item) : item)),
    (values) => values.flatMap((value, index) => (isRest(items[index]) ? Array.from(asSlice(value)) : [value]))
  )

const asSlice = (value: unknown): Parts =>
  Array.isArray(value) ? value : mistake(`A rest is printed from an array, not from a value of type ${typeof value}`)

const asText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : mistake(`A hole is printed from a string, not from a value of type ${typeof value}`)

const isKind = (kind: string, pattern: unknown): boolean => isNode(pattern) && pattern.kind === kind

/** Tests only restrict what the one other part fixes. But what is built is of no class: only a name can hold that. */
const conjunctionPrinter = (parts: Parts): Printer | undefined => {
  const others = parts.filter((part) => !isTest(part))
  const needsClass = parts.some((part) => isKind('P.instanceOf', part))
  return others.length === 1 && (!needsClass || isKind('P.bind', others[0])) ? printerOf(others[0]) : undefined
}

/** The casts give the arguments of each kind back their types. */
const nodePrinter = (node: PatternNode): Printer | undefined => {
  const { kind, args, parts } = node
  switch (kind) {
    case 'P.bind':
      return (bindings) => bindings[args[0] as string]
    case 'P.and':
      return conjunctionPrinter(parts)
    case 'P.template':
      return combine(parts, (values) => String.raw({ raw: args as Array<string> }, ...values.map(asText)))
    case 'extraction':
    case 'case class': {
      const { reverseGet } = args[1] as Optic
      return reverseGet && combine([partOf(node)], ([focus]) => reverseGet(focus))
    }
    default:
      return isShorthand(node) ? printerOf(node.meaning.expand(node)) : undefined
  }
}
