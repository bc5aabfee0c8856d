/**
 * The text that takes a match's place. The user's own code is never copied into it: a marker says where each piece
 * goes, and the piece is moved there, so that the source map still leads to it.
 */
import type { MagicString } from 'magic-string'
import type { Resolver } from './names.js'
import type { Scopes } from './scopes.js'
import type { Syntax } from './syntax.js'

export interface Span {
  readonly start: number
  readonly end: number
}

/** What compiled code may import: `MatchError`, and the exports of `support.ts`. */
export type Helper = 'MatchError' | keyof typeof import('./support.js')

/** One file that is being compiled. */
export interface Unit extends Scopes, Resolver {
  readonly code: string
  /** It occurs nowhere in the file, so no name that starts with it can be one of the user's. */
  readonly prefix: string
}

export const helperName = ({ prefix }: Unit, helper: Helper): string => `${prefix}$${helper}`

/** A marker cannot be forged: generated strings hold no raw NUL, and the user's text does not hold the prefix. */
export const keep = ({ prefix }: Unit, { start, end }: Span): string => `\0${prefix}${start}-${end};`

/** Generated text up to here is mapped to the character before `offset`. */
export const anchor = (unit: Unit, offset: number): string => keep(unit, { start: offset, end: offset })

/** Generated text up to here is mapped with the piece before it. */
export const attach = (unit: Unit): string => anchor(unit, 0)

/** Replaces `span` by `text`. Its first and last characters stay where they are, so that it can be moved in its turn. */
export const replaceSpan = ({ prefix }: Unit, magic: MagicString, span: Span, text: string): void => {
  const [first, ...rest] = text.split(`\0${prefix}`)
  const [moved, attached]: [Array<Span>, Array<readonly [number, string]>] = [[], []]
  let before = first!
  for (const part of rest) {
    const [marker, start = 0, end = 0] = /^(\d+)-(\d+);/.exec(part)!.map((text, index) => (index ? +text : text.length))
    if (end === 0) attached.push([moved.at(-1)!.end, before])
    else {
      // The character before a piece is punctuation of the match, and carries the text that leads up to the piece.
      magic.update(start - 1, start, before || ' ')
      moved.push({ start: start - 1, end })
    }
    before = part.slice(marker)
  }
  const last = span.end - 1
  let gap = span.start
  for (const { start, end } of [...moved.toSorted((a, b) => a.start - b.start), { start: last, end: last }]) {
    if (gap < start) magic.update(gap, start, '')
    gap = end
  }
  magic.update(last, span.end, before)
  for (const [offset, tail] of attached) magic.appendLeft(offset, tail)
  for (const { start, end } of moved) if (end !== last) magic.move(start, end, last)
}

/** What a step evaluates before the match runs, in the order in which `pipe` would. */
export class Preamble {
  readonly declarations: Array<string> = []
  /** The user's expressions among them, and the constants that hold their values. */
  readonly hoisted: Array<readonly [Syntax, string]> = []

  /** `id` tells this step's constants from those of the others. */
  constructor(
    private readonly unit: Unit,
    private readonly id: number
  ) {}

  declare(expression: string): string {
    const name = `${this.unit.prefix}k${this.id}_${this.declarations.length}`
    this.declarations.push(`${name} = ${expression}`)
    return name
  }

  hoist(syntax: Syntax, check = (value: string) => value): string {
    const name = this.declare(check(keep(this.unit, syntax)))
    this.hoisted.push([syntax, name])
    return name
  }

  /** The user's text for `syntax`, with constants for what was hoisted, and with any other replacements. */
  quote(syntax: Syntax, others: ReadonlyArray<readonly [Syntax, string]> = []): string {
    const { code, parentOf } = this.unit
    let [text, from] = ['', syntax.start]
    for (const [part, name] of [...others, ...this.hoisted].sort(([a], [b]) => a.start - b.start)) {
      if (part.start < from || part.end > syntax.end) continue
      const parent = parentOf(part)
      const isShorthand = parent?.type === 'Property' && parent.shorthand
      text += `${code.slice(from, isShorthand ? part.end : part.start)}${isShorthand ? ': ' : ''}${name}`
      from = part.end
    }
    return text + code.slice(from, syntax.end)
  }
}
