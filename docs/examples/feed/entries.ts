/** The entries of an RSS or Atom feed. The patterns test `uri`, so a feed may choose its own prefixes. */
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as Xml from 'unapply-ts/Xml'

/** What the feed leaves out is `null`, and what it leaves empty is `''`. */
export interface Entry {
  readonly title: string | null
  readonly link: string | null
  readonly date: string | null
}

const DUBLIN_CORE = 'http://purl.org/dc/elements/1.1/'
const DC_TERMS = 'http://purl.org/dc/terms/'

type Field = PF.PartialFunction<Xml.Element, string>

const textOf = (element: Xml.Element): string => Xml.text(element).replace(/\s+/g, ' ').trim()

const field = (uri: string, name: string): Field => pipe(M.on<Xml.Element>(), M.when({ uri, name }, textOf))

const atomLink = (uri: string): Field =>
  pipe(
    M.on<Xml.Element>(),
    M.when(
      { uri, name: 'link', attributes: { rel: P.optional('alternate'), href: P.bind('href', P.string) } },
      ({ href }) => href.trim()
    )
  )

const permalink = (uri: string): Field =>
  pipe(M.on<Xml.Element>(), M.when({ uri, name: 'guid', attributes: { isPermaLink: P.optional('true') } }, textOf))

/** When the entry was published, or else written, or else changed. Atom 0.3 has the same names as `dcterms`. */
const dates = (uri: string): ReadonlyArray<Field> => [
  field(uri, 'pubDate'),
  field(uri, 'published'),
  field(uri, 'issued'),
  field(DUBLIN_CORE, 'date'),
  field(DC_TERMS, 'issued'),
  field(DC_TERMS, 'date'),
  field(uri, 'created'),
  field(DC_TERMS, 'created'),
  field(uri, 'updated'),
  field(uri, 'modified'),
  field(DC_TERMS, 'modified')
]

/** Each part comes from the first of its fields that is not blank. The entry's own namespace is the format's. */
const entryOf = (entry: Xml.Element): Entry => {
  const { uri } = entry
  const children = Xml.children()(entry)
  const first = (...fields: ReadonlyArray<Field>) => {
    const texts = fields.flatMap((one) => PF.collect(one)(children))
    return texts.find((text) => text !== '') ?? texts[0] ?? null
  }
  return {
    title: first(field(uri, 'title')),
    link: entry.name === 'entry' ? first(atomLink(uri)) : first(field(uri, 'link'), permalink(uri)),
    date: first(...dates(uri))
  }
}

const itemsOf = pipe(
  M.on<Xml.Element>(),
  M.returns<E.Either<string, ReadonlyArray<Xml.Element>>>(),
  M.when({ name: 'feed' }, (feed) => E.right(Xml.children('entry')(feed))),
  M.when({ name: 'rss', children: P.exists({ name: 'channel' }) }, (rss) =>
    E.right(pipe(rss, Xml.children('channel'), Xml.children('item')))
  ),
  M.when({ name: 'RDF', children: P.exists({ name: 'channel' }) }, (rdf) => E.right(Xml.children('item')(rdf))),
  M.when({ name: P.or('rss', 'RDF') }, ({ name }) => E.left(`Not a feed: <${name}> has no <channel>`)),
  M.otherwise(({ name }) => E.left(`Not an RSS or Atom feed: the root element is <${name}>`))
)

export const readFeed = (bytes: Uint8Array): E.Either<string, ReadonlyArray<Entry>> =>
  pipe(
    Xml.parse(bytes),
    E.mapLeft(({ line, column, message }) => `line ${line}, column ${column}: ${message}`),
    E.flatMap(itemsOf),
    E.map((items) => items.map(entryOf))
  )
