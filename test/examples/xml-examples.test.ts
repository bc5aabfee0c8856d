import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import * as E from 'fp-ts/Either'
import { describe, expect, test } from 'vitest'
import { readFeed } from '../../docs/examples/feed/entries.js'
import { toXml } from '../../docs/examples/records-to-xml/records.js'
import { readRecords } from '../../docs/examples/records-to-xml/source.js'

const run = (example: string, file: string) => {
  const paths = ['main.ts', file].map((name) => `docs/examples/${example}/${name}`)
  return spawnSync(process.execPath, ['--import', 'tsx', ...paths], { encoding: 'utf8' })
}

const refusal = (cause: string) => E.left(expect.stringContaining(cause))

describe('records-to-xml', () => {
  const convert = (input: string | Buffer) => E.flatMap(readRecords(Buffer.from(input)), toXml)
  const sample = readFileSync('docs/examples/records-to-xml/people.json', 'utf8')
  const expected = `<?xml version="1.0" encoding="UTF-8"?>
<records>
  <record>
    <id>1</id>
    <name>Zoë Brontë</name>
    <firm>Nuts &amp; Bolts</firm>
    <tags>
      <item>a &lt; b</item>
      <item>café</item>
    </tags>
    <active>true</active>
  </record>
  <record>
    <id>2</id>
    <name>Ian O'Dea</name>
    <firm null="true"/>
    <field name="home town">Cork</field>
    <size>
      <cm>181.5</cm>
    </size>
  </record>
</records>`

  test('runs as a program', () => {
    expect(run('records-to-xml', 'people.json')).toMatchObject({ status: 0, stdout: `${expected}\n` })
    expect(run('records-to-xml', 'none')).toMatchObject({ status: 1, stderr: expect.stringContaining('no such file') })
  })

  test.each<[string, string | Buffer]>([
    ['a mark and CRLF', `\ufeff${sample.replaceAll('\n', '\r\n')}`],
    ['one record a line', sample.replace(/^[[\]]$|,$/gm, '')]
  ])('reads %s', (_, input) => expect(convert(input)).toEqual(E.right(expected)))

  test.each<[string, string | Buffer]>([
    ['Not valid UTF-8', Buffer.from(sample, 'latin1')],
    ['Not valid UTF-8', Buffer.from(`\ufeff${sample}`, 'utf16le')],
    ['line 2, column 8: Expected a key', '[{\n"a": 1,}]'],
    ['line 3, column 1: Expected a value', '[\n{},\n]\n'],
    ['line 4, column 9: Expected a key', '{"a": 1}\r\n\r\n{"a": 2}\r\n{"a": 3,}\r\n{"a": 4}'],
    ['line 1, column 8: Unexpected end', '{"a": 1\n{"a": 2}\n'],
    ['line 3, column 1: Expected a value', '{"a": 1}\n{"a": 2}\nTotal: 2\n'],
    ['line 3, column 1: Expected "," or "]"', '[\n{"a": 1}\n{"a": 2}\n]'],
    ['The file is empty', '\n'],
    ['record 2: Not an object', '[{}, 1]'],
    ['line 4, record 2: Not an object', '{"a":1}\n\n\n5\n'],
    ['line 2, record 1: Not an object', '\n5\n'],
    ['line 3, record 2: XML cannot hold', '{}\r\n\r\n{"a": "\\u0007"}'],
    ['line 3, column 8: A number is too large', '\n{}\n{"id": 1e999}'],
    ['line 3, column 1: An object repeats a key', '{\n"id": 1,\n"id": 2\n}'],
    ['record 1: XML cannot hold the character U+0007 (in the element "a")', '{"a": "\\u0007"}'],
    ['line 1, column 8: An integer is too long', '{"id": 12345678901234567890}'],
    ['nested more than 100 deep', `{"a": ${'['.repeat(5000)}${']'.repeat(5000)}}`]
  ])('refuses with %s', (cause, input) => expect(convert(input)).toEqual(refusal(cause)))
})

describe('feed', () => {
  const rss = readFileSync('docs/examples/feed/news.rss', 'utf8')
  const news = [
    {
      title: 'Café reopens & expands',
      link: 'https://example.org/news?id=1&lang=en',
      date: 'Mon, 03 Mar 2025 09:00:00 GMT'
    },
    { title: 'Tides < 2 m this week', link: 'https://example.org/tides', date: '2025-03-04' }
  ]

  test('runs as a program', () => {
    const stdout = news.map((entry) => `${JSON.stringify(entry)}\n`).join('')
    expect(run('feed', 'news.rss')).toMatchObject({ status: 0, stdout })
    expect(run('feed', 'none')).toMatchObject({ status: 1, stderr: expect.stringContaining('no such file') })
  })

  test('reads Atom, where absent differs from empty', () => {
    expect(readFeed(readFileSync('docs/examples/feed/notes.atom'))).toEqual(
      E.right([
        { title: 'A naïve joint', link: 'https://example.org/notes/1', date: '2025-03-05T10:00:00Z' },
        { title: '', link: null, date: '2025-03-07T10:00:00Z' }
      ])
    )
  })

  const atom03 = (body: string) => `<feed xmlns="http://purl.org/atom/ns#"><entry>${body}</entry></feed>`
  const terms = (body: string) =>
    `<rss xmlns:t="http://purl.org/dc/terms/"><channel><item>${body}</item></channel></rss>`

  test.each([
    ['Atom 0.3', atom03, ['issued', 'created', 'modified']],
    ['dcterms', terms, ['t:issued', 't:date', 't:created', 't:modified']]
  ])('takes the best date of %s', (_, feed, names) => {
    for (const [index, best] of names.entries()) {
      const body = names.slice(index).reduce((rest, name) => `<${name}>${name}</${name}>${rest}`, '')
      expect(readFeed(Buffer.from(feed(body)))).toMatchObject(E.right([{ date: best }]))
    }
  })

  test.each([
    [atom03('<issued/><created> </created><modified>2004</modified>'), { date: '2004' }],
    [terms('<t:date/><t:date>2004</t:date>'), { date: '2004' }],
    [terms('<link/><guid>urn:a</guid>'), { link: 'urn:a' }],
    [atom03('<issued/><modified> </modified>'), { date: '' }]
  ])('passes over what is blank in %s', (feed, entry) => {
    expect(readFeed(Buffer.from(feed))).toMatchObject(E.right([entry]))
  })

  test('reads RSS 1.0', () => {
    const rdf =
      '<r:RDF xmlns:r="urn:r" xmlns="http://purl.org/rss/1.0/"><channel/><item><title>x</title></item></r:RDF>'
    expect(readFeed(Buffer.from(rdf))).toEqual(E.right([{ title: 'x', link: null, date: null }]))
  })

  test.each([
    ['UTF-16 and CRLF', Buffer.from(`\ufeff${rss.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['Latin-1', Buffer.from(rss.replace('UTF-8', 'ISO-8859-1'), 'latin1')]
  ])('reads %s', (_, bytes) => expect(readFeed(bytes)).toEqual(E.right(news)))

  test.each([
    ['line 7, column 27: An "&" starts no reference', rss.replace('&amp;', '&')],
    ['the root element is <html>', '<html/>'],
    ['<rss> has no <channel>', '<rss/>']
  ])('refuses with %s', (cause, text) => expect(readFeed(Buffer.from(text))).toEqual(refusal(cause)))
})
