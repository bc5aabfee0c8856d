/** A pattern as text, much as it was written. */
import { isClassless, isObject } from '../base/objects.js'
import { checkDepth } from '../compiler/mistakes.js'
import { BRAND, isNode, type PatternNode } from '../compiler/node.js'
import { INSIDE, type Inside } from './extractor.js'
import { type Parts, WRITTEN } from './nodes.js'

const MAX_SOURCE = 60

/** What stands for something that cannot be shown, or that would repeat what is around it. */
const ELIDED = '…'

/** The kinds that are written without a call. */
const CONSTANT = /^P\.(_|string|number|boolean|bigint|symbol|nullish|defined|integer|finite)$/

const escape = (text: string): string =>
  JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (pair, escaped) => (escaped === '"' ? '"' : pair))

const showLiteral = (value: unknown): string =>
  typeof value === 'string'
    ? `'${escape(value).replaceAll("'", "\\'")}'`
    : Object.is(value, -0)
      ? '-0'
      : `${String(value)}${typeof value === 'bigint' ? 'n' : ''}`

const showKey = (key: string | symbol): string =>
  typeof key === 'symbol' ? `[${String(key)}]` : /^([a-z_$][\w$]*|0|[1-9]\d*)$/i.test(key) ? key : showLiteral(key)

/** By its name, or else by its source. A function that is written at a key takes the name of that key. */
const showFunction = (f: { readonly name?: unknown }, key?: PropertyKey): string => {
  if (typeof f.name === 'string' && f.name !== '' && f.name !== key) return f.name
  const source = Function.toString.call(f).replace(/\s+/g, ' ')
  return source.length > MAX_SOURCE ? `${source.slice(0, MAX_SOURCE).replace(/[\ud800-\udbff]$/, '')}${ELIDED}` : source
}

/** The objects around a part, and whether a lazy one is among them. */
interface Surroundings {
  readonly objects: Set<unknown>
  readonly isLazy: boolean
}

/** `key` is where the pattern stands. */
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
  // A loop takes less stack than `map`, which matters at the limit on depth.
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

/** A codec has a name; an optic or a partial function has nothing to go by. */
const showExtractor = (around: Surroundings, { name, args }: Inside): string => {
  const showArgument = (argument: unknown): string =>
    name === 'X.fromPattern' || typeof argument === 'function' || argument instanceof RegExp
      ? showIn(around, argument)
      : isObject(argument) && typeof argument.name === 'string'
        ? argument.name
        : ELIDED
  return args ? `${name}${name === 'X.fromPattern' ? '()' : ''}(${args.map(showArgument).join(', ')})` : name
}

/** A thunk may make new patterns for ever, so only the outermost is called. */
const showLazy = ({ objects, isLazy }: Surroundings, make: () => unknown): string => {
  const body = isLazy ? ELIDED : showIn({ objects, isLazy: true }, make())
  return `P.lazy(() => ${body.startsWith('{') ? `(${body})` : body})`
}

/** The casts give the arguments of each kind back their types. */
const showNode = (around: Surroundings, { kind, args, parts }: PatternNode): string => {
  switch (kind) {
    case 'extraction':
    case 'case class':
      return `${showExtractor(around, args[1] as Inside)}(${showAll(around, parts)})`
    case 'P.lazy':
      return showLazy(around, args[0] as () => unknown)
    case 'P.template': {
      const raw = args.map((text) => escape(text as string).replace(/`|\$(?=\{)/g, '\\$&'))
      return `P.template\`${String.raw({ raw }, ...parts.map((hole) => `\${${showIn(around, hole)}}`))}\``
    }
    default:
      return CONSTANT.test(kind) ? kind : `${kind}(${showAll(around, [...args, ...parts])})`
  }
}
