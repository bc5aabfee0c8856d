/** Lays the steps of a chain out as a `pipe`, each on the line where it was, with its comments. */
import type { Module } from '../../plugin/names/module.js'
import type { Span } from '../../plugin/syntax/nodes.js'
import { type Snippet, code, isIdentifierName, spanOf } from './code.js'
import { commentsWithin } from './print.js'
import { indentationAt, LINE_END, lineBefore, styleOf } from './style.js'

/** A case that a table could hold instead. */
export interface TableCase {
  /** The key that has the tag, or `undefined` if the input itself is compared. */
  readonly key: string | undefined
  readonly tag: string
  readonly handler: Snippet
}

/** One argument of the `pipe`. */
export interface PipeArgument {
  /** From the name of the method to the end of its call. */
  readonly span: Span
  readonly code: Snippet
  readonly entry?: TableCase | undefined
}

/** An item of a list, with what stood between it and the one before: comments and line breaks. */
interface Item {
  readonly gap: Span
  readonly code: Snippet
  readonly entry?: TableCase | undefined
}

/** The most arguments for which fp-ts gives `pipe` a type. */
const MAX_ARGUMENTS = 20

/** Fewer cases read as well without a table. */
const MIN_ENTRIES = 3

/** Splits items into runs. A run of several items becomes one table, so they share a key and differ in their tags. */
const runsOf = (items: ReadonlyArray<Item>): ReadonlyArray<ReadonlyArray<Item>> => {
  const runs: Array<Array<Item>> = []
  const tags = new Set<string>()
  for (const item of items) {
    const { entry } = item
    const before = runs.at(-1)?.[0]?.entry
    const continues = entry && before && entry.key === before.key && !tags.has(entry.tag)
    if (!continues) {
      runs.push([])
      tags.clear()
    }
    runs.at(-1)!.push(item)
    if (entry) tags.add(entry.tag)
  }
  return runs.flatMap((run) => (run.length >= MIN_ENTRIES ? [run] : run.map((item) => [item])))
}

const tableFor = (key: string | undefined): Snippet => {
  if (key === undefined) return code`M.literals`
  return key === '_tag' ? code`M.tags` : code`M.tagsOn(${{ quoted: key }})`
}

export const pipeOf = (module: Module, [start, ...steps]: ReadonlyArray<PipeArgument>): Snippet => {
  const text = module.code
  const { unit, trailingComma, padding } = styleOf(module)
  const breaksIn = (from: number, to: number) => text.slice(from, to).split(LINE_END).length - 1
  const nowhere = spanOf(0, 0)
  const items = steps.map((step, index): Item => {
    const { end } = (steps[index - 1] ?? start!).span
    return { ...step, gap: spanOf(end, Math.max(end, step.span.start)) }
  })

  const firstBroken = items.find(({ gap }) => breaksIn(gap.start, gap.end) > 0)
  const outer = indentationAt(text, start!.span.start)
  const inner = firstBroken ? indentationAt(text, firstBroken.gap.end) : outer
  const isDeeper = inner.length > outer.length
  const closing = isDeeper ? inner.slice(0, -unit.length) : outer
  const deeper = (lines: Snippet): Snippet => (firstBroken ? [{ indented: lines, by: unit }] : lines)

  /** The comments and the line breaks of a gap. A list on several lines gives each item a line. */
  const gapOf = (gap: Span, isFirst: boolean): Snippet => {
    let at = gap.start
    const spaceTo = (next: number, isItem: boolean) => {
      const breaks = Math.max(breaksIn(at, next), isItem && firstBroken ? 1 : 0)
      if (breaks > 0) return `${'\n'.repeat(Math.min(breaks, 2))}${inner}`
      return isFirst && isItem ? '' : ' '
    }
    const comments = commentsWithin(module, gap).flatMap((comment) => {
      const space = spaceTo(comment.start, false)
      at = comment.end
      return code`${space}${comment}`
    })
    const followsComment = comments.length > 0 && at < gap.end && breaksIn(at, gap.end) === 0
    return [...comments, followsComment ? ' ' : spaceTo(gap.end, true)]
  }

  const listOf = (list: ReadonlyArray<Item>): Snippet =>
    list.flatMap((item, index) => code`${index > 0 ? ',' : ''}${gapOf(item.gap, index === 0)}${item.code}`)

  /** The comments on the line where a table's last entry ends belong to that entry. */
  const splitGap = ({ start: from, end }: Span): [Span, Span] => {
    const trailing = commentsWithin(module, spanOf(from, end)).filter((comment) => breaksIn(from, comment.start) === 0)
    const middle = firstBroken ? (trailing.at(-1)?.end ?? from) : from
    return [spanOf(from, middle), spanOf(middle, end)]
  }

  const tableOf = (run: ReadonlyArray<Item>, after: Span): Snippet => {
    const entries = run.map(({ gap, entry }, index) => {
      const { tag, handler } = entry!
      const key = isIdentifierName(tag) ? tag : { quoted: tag }
      return { gap: index === 0 ? splitGap(gap)[1] : gap, code: code`${key}: ${handler}` }
    })
    const last = commentsWithin(module, after).flatMap((comment) => code` ${comment}`)
    const body = firstBroken
      ? code`${deeper(code`${listOf(entries)}${trailingComma}${last}`)}\n${inner}`
      : code`${padding}${listOf(entries)}${padding}`
    return code`${tableFor(run[0]!.entry!.key)}({${body}})`
  }

  const runs = runsOf(items)
  const args = runs.map((run, index): Item => {
    const [first] = run
    const followsTable = (runs[index - 1]?.length ?? 0) > 1
    const gap = followsTable ? splitGap(first!.gap)[1] : first!.gap
    if (run.length === 1) return { gap, code: first!.code }
    // A finisher comes after every run of cases.
    const [after] = splitGap(runs[index + 1]![0]!.gap)
    return { gap: followsTable ? nowhere : splitGap(gap)[0], code: tableOf(run, after) }
  })

  const callOf = (first: Snippet, others: ReadonlyArray<Item>): Snippet => {
    const list = listOf([{ gap: nowhere, code: deeper(first) }, ...others])
    if (!firstBroken) return code`pipe(${list})`
    return code`pipe(${isDeeper ? list : deeper(list)}${trailingComma}\n${closing})`
  }

  let piped = callOf(start!.code, args.slice(0, MAX_ARGUMENTS - 1))
  for (let done = MAX_ARGUMENTS - 1; done < args.length; done += MAX_ARGUMENTS - 1)
    piped = callOf(piped, args.slice(done, done + MAX_ARGUMENTS - 1))
  return piped
}

/** Some arguments in parentheses of their own. If they start a line and take several, they go one level deeper. */
export const parenthesised = (module: Module, args: Span): Snippet => {
  const { unit, trailingComma } = styleOf(module)
  const before = lineBefore(module.code, args.start)
  const isBlock = before.trim() === '' && LINE_END.test(module.code.slice(args.start, args.end))
  if (!isBlock) return code`(${args})`
  return code`(${{ indented: code`\n${before}${args}`, by: unit }}${trailingComma}\n${before})`
}
