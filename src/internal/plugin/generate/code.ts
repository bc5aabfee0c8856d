/**
 * Compiled code, as fragments. A fragment knows which helpers it uses and which pieces of the user's source it holds,
 * so the imports and the source map follow from it, and nothing has to search the printed text.
 */
import type { Span } from '../syntax/nodes.js'

export type Helper = keyof typeof import('../helpers/all.js')

export type Code =
  | string
  | ReadonlyArray<Code>
  /** A piece of the user's source, with any matches in it compiled. */
  | { readonly kind: 'piece'; readonly span: Span }
  | { readonly kind: 'helper'; readonly name: Helper }
  /** Code that the source map leads back to `offset`. */
  | { readonly kind: 'placed'; readonly offset: number; readonly code: Code }

/** Puts `code` in the place of `span`. */
export interface Edit {
  readonly span: Span
  readonly code: Code
}

export const insertion = (offset: number, code: Code): Edit => ({ span: { start: offset, end: offset }, code })

export const js = (texts: TemplateStringsArray, ...holes: ReadonlyArray<Code>): Code =>
  texts.map((text, index) => [text, holes[index] ?? ''])

export const piece = (span: Span): Code => ({ kind: 'piece', span })

export const helper = (name: Helper): Code => ({ kind: 'helper', name })

export const placed = (offset: number, code: Code): Code => ({ kind: 'placed', offset, code })

export const separated = (items: ReadonlyArray<Code>, separator = ', '): Code =>
  items.map((item, index) => (index === 0 ? item : [separator, item]))

export const callOf = (callee: Code, ...args: ReadonlyArray<Code>): Code => js`${callee}(${separated(args)})`

export const helperCall = (name: Helper, ...args: ReadonlyArray<Code>): Code => callOf(helper(name), ...args)

/** Conditions that must all hold. None of them has an `||` or a `?` outside parentheses. */
export type Conjuncts = ReadonlyArray<Code>

export const every = (conjuncts: Conjuncts): Code => (conjuncts.length === 0 ? 'true' : separated(conjuncts, ' && '))

export const any = (choices: ReadonlyArray<Code>): Code =>
  js`(${choices.length === 0 ? 'false' : separated(choices, ' || ')})`

/** A primitive as source. It names no global, since a file may have an `undefined` or a `NaN` of its own. */
export const primitiveText = (value: unknown): string => {
  // The second step keeps a string from ending a `<script>` that the code stands in.
  if (typeof value === 'string') return JSON.stringify(value).replaceAll('</', '<\\/')
  if (typeof value === 'bigint') return `${value}n`
  if (typeof value === 'number' && !Number.isFinite(value)) return `${Math.sign(value) || 0} / 0`
  return value === undefined ? 'void 0' : JSON.stringify(value)
}

const isPlainName = (key: string): boolean => /^[a-z_$][\w$]*$/i.test(key)

export const memberText = (key: unknown, isOptional = false): string => {
  const isName = typeof key === 'string' && isPlainName(key)
  return `${isOptional ? '?.' : isName ? '.' : ''}${isName ? key : `[${primitiveText(key)}]`}`
}

export const objectOf = (fields: Iterable<readonly [string, Code]>): Code => {
  // Only a computed `__proto__` makes a property.
  const keyText = (key: string) => (key === '__proto__' ? '["__proto__"]' : isPlainName(key) ? key : primitiveText(key))
  return js`{ ${separated(Array.from(fields, ([key, value]) => js`${keyText(key)}: ${value}`))} }`
}
