/** What a tree costs over saxes alone, and whether time and memory grow in step with the document. */
import { strictEqual } from 'node:assert'
import * as E from 'fp-ts/Either'
import { SaxesParser } from 'saxes'
import * as Xml from 'unapply-ts/Xml'
import { atMost, LINEAR } from '../harness/figures.js'
import { collectGarbage, heap } from '../harness/heap.js'
import { table, verdictTable } from '../harness/report.js'
import type { Measure } from '../harness/suite.js'
import { median } from '../harness/timer.js'

const MB = 1_000_000
const ROUNDS = 7
const OVER_SAXES = 2

const entry = (n: number) => `  <entry id="e${n}" xml:lang="en">
    <title>Notes on part ${n} &amp; its uses</title>
    <link rel="alternate" href="https://example.org/parts/${n}"/>
    <dc:creator>Author ${n % 97}</dc:creator>
    <summary><![CDATA[<p>Part ${n} fits where part ${n + 1} does not, and costs less to make.</p>]]></summary>
  </entry>
`

const feedOf = (size: number) => {
  const parts = ['<feed xmlns="http://www.w3.org/2005/Atom" xmlns:dc="http://purl.org/dc/elements/1.1/">\n']
  for (let length = 0; length < size; length += parts.at(-1)!.length) parts.push(entry(parts.length))
  return { text: [...parts, '</feed>'].join(''), elements: 5 * (parts.length - 1) + 1 }
}

/** It hears the same text and tags, but keeps nothing and resolves no namespace. */
const bareSaxes = (text: string): number => {
  const parser = new SaxesParser()
  let elements = 0
  parser.on('opentag', () => elements++)
  for (const event of ['text', 'cdata', 'closetag'] as const) parser.on(event, () => {})
  parser.write(text).close()
  return elements
}

const parse = (text: string): Xml.Element => {
  const parsed = Xml.parse(text)
  if (E.isLeft(parsed)) throw new Error(parsed.left.message)
  return parsed.right
}

export const measure: Measure = () => {
  /** No sample pays for the garbage of the one before. But a collection drops optimised code, so short runs repeat. */
  const millis = (runs: number, run: () => unknown) => {
    collectGarbage()
    const start = performance.now()
    for (let count = 0; count < runs; count++) run()
    return (performance.now() - start) / runs
  }

  const treeBytes = ({ text, elements }: ReturnType<typeof feedOf>) => {
    const before = heap()
    const tree = parse(text)
    const bytes = heap() - before
    strictEqual(Xml.descendants()(tree).length, elements)
    strictEqual(bareSaxes(text), elements)
    return bytes
  }

  const at = (megabytes: number) => {
    const feed = feedOf(megabytes * MB)
    const tree = treeBytes(feed) / MB
    const rounds = Array.from({ length: ROUNDS }, () => ({
      saxes: millis(50 / megabytes, () => bareSaxes(feed.text)),
      ours: millis(50 / megabytes, () => parse(feed.text))
    }))
    return { megabytes, tree, saxes: median(rounds.map((r) => r.saxes)), ours: median(rounds.map((r) => r.ours)) }
  }

  const [small, large] = [at(5), at(50)]
  const targets = [
    atMost('5 MB: over bare saxes', OVER_SAXES, small.ours / small.saxes),
    atMost('50 MB: over bare saxes', OVER_SAXES, large.ours / large.saxes),
    atMost('time: growth', LINEAR, large.ours / small.ours),
    atMost('memory: growth', LINEAR, large.tree / small.tree)
  ]
  const costs = table([
    ['document', 'bare saxes, ms', 'Xml.parse, ms', 'tree, MB'],
    ...[small, large].map(({ megabytes, saxes, ours, tree }) => [
      `${megabytes} MB`,
      ...[saxes, ours, tree].map((figure) => figure.toFixed(0))
    ])
  ])
  return { figures: { sizes: [small, large], targets }, text: `${costs}\n\n${verdictTable(targets)}` }
}
