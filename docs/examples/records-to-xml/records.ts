/** From JSON values to elements. No markup is spliced together here, so no value can turn into any. */
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { Json } from 'unapply-ts/Json'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import * as Xml from 'unapply-ts/Xml'
import type { Located } from './source.js'

/** The conversion recurses, so it stops well before the stack does. */
const MAX_DEPTH = 100

type Converted = E.Either<string, Xml.Element>

const isArray = (json: Json): json is ReadonlyArray<Json> => Array.isArray(json)

/** A key that is no plain name, such as `home town` or `a:b`, goes in an attribute. */
const named = (key: string, children: ReadonlyArray<Xml.Node>, attributes = {}): Xml.Element =>
  !key.includes(':') && E.isRight(Xml.stringify(Xml.element(key)))
    ? Xml.element(key, attributes, children)
    : Xml.element('field', { name: key, ...attributes }, children)

const indent = (elements: ReadonlyArray<Xml.Element>, depth: number): ReadonlyArray<Xml.Node> =>
  elements.length === 0
    ? []
    : [...elements.flatMap((element) => [`\n${'  '.repeat(depth + 1)}`, element]), `\n${'  '.repeat(depth)}`]

const convert = (key: string, json: Json, depth: number): Converted => {
  const parent = (members: ReadonlyArray<readonly [string, Json]>): Converted =>
    depth >= MAX_DEPTH
      ? E.left(`Values are nested more than ${MAX_DEPTH} deep`)
      : pipe(
          members,
          E.traverseArray(([name, value]) => convert(name, value, depth + 1)),
          E.map((elements) => named(key, indent(elements, depth)))
        )
  return pipe(
    M.value(json),
    M.returns<Converted>(),
    M.when(null, () => E.right(named(key, [], { null: 'true' }))),
    M.when(P.or(P.string, P.number, P.boolean), (value) => E.right(named(key, [String(value)]))),
    M.when(isArray, (items) => parent(items.map((item) => ['item', item]))),
    M.otherwise((fields) => parent(Object.entries(fields)))
  )
}

/** Each record is tried alone, so that a refusal can say which one it was. */
const recordOf = ({ place, json }: Located): Converted =>
  pipe(
    typeof json === 'object' && json !== null && !isArray(json) ? convert('record', json, 1) : E.left('Not an object'),
    E.tap((record) => E.mapLeft(({ message }: Xml.StringifyError) => message)(Xml.stringify(record))),
    E.mapLeft((message) => `${place}: ${message}`)
  )

export const toXml = (located: ReadonlyArray<Located>): E.Either<string, string> =>
  pipe(
    located,
    E.traverseArray(recordOf),
    E.map((records) => Xml.element('records', {}, indent(records, 0))),
    E.flatMap((root) => E.mapLeft(({ message }: Xml.StringifyError) => message)(Xml.stringify(root))),
    E.map((text) => `<?xml version="1.0" encoding="UTF-8"?>\n${text}`)
  )
