/** `P.show`: a pattern as text, much as it was written. */
import { isClassless, isObject } from '../base/objects.js'
import { checkDepth } from '../compiler/mistakes.js'
import { BRAND, isNode, type PatternNode } from '../compiler/node.js'
import { INSIDE, type Inside } from './extractor.js'
import { type Parts, WRITTEN } from './nodes.js'
import { isTest } from './tests.js'

/** How many characters of a function's source are shown. */
const MAX_SOURCE = 60

/** What stands for something that cannot be shown, or that would repeat what is around it. */
const ELIDED = '…'

/** Whether a node is written without a call, as `P.string` is. */
const isConstant = (node: PatternNode): boolean =>
  node.kind === 'P._' || node.kind === 'P.nullish' || (isTest(node) && node.args.length === 0)

/** Escapes a text as JSON does, but leaves its double quotes alone. */
const escape = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (pair, escaped) => (escaped === '"' ? '"' : pair))

const showLiteral = (value: unknown): string => {
  if (typeof value === 'string') return `'${escape(value).replaceAll("'", "\\'")}'`
  if (typeof value === 'bigint') return `${value}n`
  return Object.is(value, -0) ? '-0' : String(value)
}

const NEEDS_NO_QUOTES = /^([a-z_$][\w$]*|0|[1-9]\d*)$/i

const showKey = (key: string | symbol): string => {
  if (typeof key === 'symbol') return `[${String(key)}]`
  return NEEDS_NO_QUOTES.test(key) ? key : showLiteral(key)
}

/** Shows a function by its name, or else by its source. A name that it only took from its `key` says nothing. */
const showFunction = (f: { readonly name?: unknown }, key?: PropertyKey): string => {
  if (typeof f.name === 'string' && f.name !== '' && f.name !== key) return f.name
  const source = Function.toString.call(f).replace(/\s+/g, ' ')
  if (source.length <= MAX_SOURCE) return source
  // The cut must not leave half of a surrogate pair.
  return source.slice(0, MAX_SOURCE).replace(/[\ud800-\udbff]$/, '') + ELIDED
}

/** The patterns around the one being shown, by which a cycle is found, and whether a `P.lazy` is among them. */
interface Surroundings {
  readonly objects: Set<unknown>
  readonly isLazy: boolean
}

/** `key` is the key at which the pattern is written, if any. */
export const show = (pattern: unknown, key?: PropertyKey): string =>
  showIn({ objects: new Set(), isLazy: false }, pattern, key)

const showIn = (around: Surroundings, pattern: unknown, key?: PropertyKey): string => {
  if (!isObject(pattern)) return showLiteral(pattern)
  if (around.objects.has(pattern)) return ELIDED
  checkDepth(around.objects.size)
  around.objects.add(pattern)
  const text = isNode(pattern) ? showNode(around, pattern) : showObject(around, pattern, key)
  around.objects.delete(pattern)
  return text
}

const showAll = (around: Surroundings, patterns: Parts): string => {
  // A loop takes less stack than `map`, which matters for the deepest patterns.
  const texts: Array<string> = []
  for (const pattern of patterns) texts.push(showIn(around, pattern))
  return texts.join(', ')
}

const showObject = (around: Surroundings, pattern: Record<PropertyKey, unknown>, key?: PropertyKey): string => {
  if (Array.isArray(pattern)) return `[${showAll(around, pattern)}]`
  if (WRITTEN in pattern) return `P.equals(${ELIDED}, ${showIn(around, pattern[WRITTEN])})`
  if (INSIDE in pattern) return showExtractor(around, pattern[INSIDE] as Inside)
  if (typeof pattern === 'function') return (pattern[BRAND] as string | undefined) ?? showFunction(pattern, key)
  if (pattern instanceof RegExp) return String(pattern)
  if (!isClassless(pattern)) return `${pattern.constructor?.name ?? 'Object'} {${ELIDED}}`
  const fields: Array<string> = []
  for (const own of Reflect.ownKeys({ ...pattern }))
    fields.push(`${showKey(own)}: ${showIn(around, pattern[own], own)}`)
  return fields.length === 0 ? '{}' : `{ ${fields.join(', ')} }`
}

const showExtractor = (around: Surroundings, { name, args }: Inside): string => {
  if (args === undefined) return name
  if (name === 'X.fromPattern') return `${name}()(${showAll(around, args)})`

  const showArgument = (argument: unknown): string => {
    if (typeof argument === 'function' || argument instanceof RegExp) return showIn(around, argument)
    // A codec has a name. An optic or a partial function has nothing to show.
    return isObject(argument) && typeof argument.name === 'string' ? argument.name : ELIDED
  }
  return `${name}(${args.map(showArgument).join(', ')})`
}

/** A thunk may make new patterns for ever, so only the outermost is called. */
const showLazy = ({ objects, isLazy }: Surroundings, make: () => unknown): string => {
  const body = isLazy ? ELIDED : showIn({ objects, isLazy: true }, make())
  return `P.lazy(() => ${body.startsWith('{') ? `(${body})` : body})`
}

/** The casts give the arguments of each kind back their types. */
const showNode = (around: Surroundings, node: PatternNode): string => {
  const { kind, args, parts } = node
  switch (kind) {
    case 'extraction':
    case 'case class':
      return `${showExtractor(around, args[1] as Inside)}(${showAll(around, parts)})`
    case 'P.lazy':
      return showLazy(around, args[0] as () => unknown)
    case 'P.template': {
      const raw = args.map((text) => escape(text as string).replace(/`|\$(?=\{)/g, '\\$&'))
      const holes = parts.map((hole) => `\${${showIn(around, hole)}}`)
      return `P.template\`${String.raw({ raw }, ...holes)}\``
    }
    default:
      return isConstant(node) ? kind : `${kind}(${showAll(around, [...args, ...parts])})`
  }
}
