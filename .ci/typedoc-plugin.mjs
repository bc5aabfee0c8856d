// Keeps the API pages short.
import { MarkdownPageEvent } from 'typedoc-plugin-markdown'

/** Sections that only spell out again, piece by piece, the signature above them. */
const REPETITION =
  /^#{4,} (?:Type Parameters|Parameters|Returns|Call Signature|Type Declaration|Extends|Extended by)\n(?:(?!#{1,4} |#+ Example|\*\*\*).*\n)*/gm

/** The fields that exist for the compiler alone, and a table that has no others. */
const PHANTOM_ROW = /^\| <a id="[^"]*"><\/a> `_(?!tag`).*\n/gm
const EMPTY_TABLE = /^#### Properties\n\n.*\n\| -.*\n\n/gm

export const load = (app) =>
  app.renderer.on(MarkdownPageEvent.END, (page) => {
    const trimmed = [REPETITION, PHANTOM_ROW, EMPTY_TABLE].reduce(
      (text, noise) => text.replace(noise, ''),
      `${page.contents}\n\n`
    )
    page.contents = `${trimmed.trimEnd()}\n`
  })
