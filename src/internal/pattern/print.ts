/** Runs a pattern backwards: from its bindings to the one value that it matches with them. */
import type { Bindings } from '../compiler/clause.js'
import { mistake } from '../base/arguments.js'
import { isNode, isRest, type Node } from '../compiler/node.js'
import { isObject } from '../base/objects.js'
import type { Template } from './template.js'
import type { Extraction } from './extractor.js'

type Printer = (bindings: Bindings) => unknown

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

const combine = (
  patterns: ReadonlyArray<unknown>,
  build: (values: ReadonlyArray<unknown>) => unknown
): Printer | undefined => {
  const printers = patterns.map(printerOf)
  return printers.every((printer) => printer !== undefined)
    ? (bindings) => build(printers.map((print) => print(bindings)))
    : undefined
}

const arrayPrinter = (items: ReadonlyArray<unknown>): Printer | undefined =>
  combine(
    items.map((item) => (isRest(item) ? item.pattern : item)),
    (values) => values.flatMap((value, index) => (isRest(items[index]) ? Array.from(asSlice(value)) : [value]))
  )

const asSlice = (value: unknown): ReadonlyArray<unknown> =>
  Array.isArray(value) ? value : mistake(`A rest is printed from an array, not from a value of type ${typeof value}`)

const asText = (value: unknown): string =>
  typeof value === 'string'
    ? value
    : mistake(`A hole is printed from a string, not from a value of type ${typeof value}`)

const isTest = (pattern: unknown): boolean => isNode(pattern) && pattern.kind === 'test'

const nodePrinter = (node: Node | Extraction | Template): Printer | undefined => {
  if (node.kind === 'bind') return (bindings) => bindings[node.name]
  // Before `and`, since the pattern of a case class is both.
  if ('reverseGet' in node) {
    const { reverseGet } = node
    return reverseGet && combine([node.pattern], ([focus]) => reverseGet(focus))
  }
  if (node.kind === 'and') {
    // Tests only restrict what the one other part fixes, as in `P.exact`.
    const parts = node.patterns.filter((part) => !isTest(part))
    return parts.length === 1 ? printerOf(parts[0]) : undefined
  }
  return 'holes' in node
    ? combine(node.holes, (values) => String.raw({ raw: node.texts }, ...values.map(asText)))
    : undefined
}
