/** A value as text, in the manner of Scala's `toString`. It keeps its own stack, and ends on cycles. */
import { isMap, isSet } from '../../base/collections.js'
import { isClassless } from '../../base/objects.js'
import { stamperOf } from '../../base/stamp.js'
import { isComposite, isDate, isTypedArray } from './kinds.js'

/** A value, and the text that goes before it. */
type Labelled = readonly [label: string, value: unknown]

interface Layout {
  readonly open: string
  readonly parts: ReadonlyArray<Labelled>
  readonly close: string
}

const comma = (index: number): string => (index === 0 ? '' : ',')

const positional = (values: ArrayLike<unknown> | Iterable<unknown>): ReadonlyArray<Labelled> =>
  Array.from(values, (value, index) => [comma(index), value])

const keyed = (entries: ReadonlyArray<readonly [string, unknown]>, sign: string): ReadonlyArray<Labelled> =>
  entries.map(([key, value], index) => [
    `${comma(index)}${/^[\p{L}\d_$]+$/u.test(key) ? key : JSON.stringify(key)}${sign}`,
    value
  ])

const call = (name: string, parts: ReadonlyArray<Labelled>): Layout => ({ open: `${name}(`, parts, close: ')' })

const caseLayout = (tag: string, keys: ReadonlyArray<string>, value: object): Layout =>
  call(tag, positional(keys.map((key) => Reflect.get(value, key))))

/** The keys of a tagged object that no class built come in any order, so two or more are named. */
const recordLayout = (record: object): Layout | string => {
  const tag: unknown = Reflect.get(record, '_tag')
  if (typeof tag !== 'string') return { open: '{', parts: keyed(Object.entries(record), ':'), close: '}' }
  const stamper = stamperOf(record)
  if (stamper) return caseLayout(tag, stamper.keys, record)
  const fields = Object.entries(record).filter(([key]) => key !== '_tag')
  if (tag === 'None' && fields.length === 0) return tag
  return call(tag, fields.length > 1 ? keyed(fields, '=') : positional(fields.map(([, field]) => field)))
}

const instanceText = (instance: { readonly toString?: () => string }): string =>
  typeof instance.toString === 'function' && instance.toString !== Object.prototype.toString
    ? instance.toString()
    : `<${instance.constructor?.name || 'object'}>`

const objectLayout = (value: object): Layout | string => {
  if (Array.isArray(value) || isTypedArray(value)) return { open: '[', parts: positional(value), close: ']' }
  if (isClassless(value)) return recordLayout(value)
  if (isDate(value)) return `Date(${value.toJSON() ?? 'invalid'})`
  if (isSet(value)) return call('Set', positional(value))
  if (!isMap(value)) return instanceText(value)
  const parts = [...value].flatMap(([key, item], index): ReadonlyArray<Labelled> => [
    [comma(index), key],
    [' -> ', item]
  ])
  return call('Map', parts)
}

const layoutOf = (value: unknown): Layout | string => {
  if (isComposite(value)) return objectLayout(value)
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return '<function>'
  return typeof value === 'bigint' ? `${value}n` : String(value)
}

/** The root is laid out by its class, whoever built it. */
export const caseText = (tag: string, keys: ReadonlyArray<string>, root: object): string => {
  const stack: Array<{ readonly value: unknown; readonly layout: Layout; next: number }> = []
  const around = new Set<unknown>()
  let text = ''

  const enter = (value: unknown, layout: Layout | string): void => {
    text += typeof layout === 'string' ? layout : layout.open
    if (typeof layout === 'string') return
    stack.push({ value, layout, next: 0 })
    around.add(value)
  }

  enter(root, caseLayout(tag, keys, root))
  for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
    const part = top.layout.parts[top.next++]
    if (part === undefined) {
      text += top.layout.close
      around.delete(top.value)
      stack.pop()
    } else {
      const [label, value] = part
      text += label
      enter(value, around.has(value) ? '<cycle>' : layoutOf(value))
    }
  }
  return text
}
