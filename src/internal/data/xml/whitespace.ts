/**
 * Removes the whitespace that only lays a document out. To XML that is four characters: U+00A0 is text.
 *
 * Each text is first trimmed by itself, which may join two words, as in `<p><b>one </b> <b>two</b></p>`. Of the runs of
 * whitespace that were cut between them, the outermost then gets one space back: here that of `<p>`. Indentation does
 * not, which is a line break outside prose.
 */
import { type Element, isElement, joinText, type Node, rebuild, visitAll, withChildren } from './tree.js'

const WORD = /[^ \t\n\r]/
const isSpace = (character: string | undefined): boolean => character !== undefined && !WORD.test(character)

/** An element that is open. Prose is an element with words of its own, and all that lies inside it. */
interface Parent {
  readonly isPreserved: boolean
  readonly hasWords: boolean
  readonly isProse: boolean
  readonly lastChild: number
  nextChild: number
}

const parentOf = ({ attributes, children }: Element, outer: Parent | undefined): Parent => {
  const space = attributes['xml:space']
  const isPreserved = space === 'preserve' || (space !== 'default' && outer?.isPreserved === true)
  const hasWords = children.some((child) => !isElement(child) && WORD.test(child))
  const isProse = hasWords || outer?.isProse === true
  return { isPreserved, hasWords, isProse, lastChild: children.length - 1, nextChild: 0 }
}

const trimText = (text: string, { isPreserved, hasWords, nextChild, lastChild }: Parent): string => {
  if (isPreserved) return text
  const collapsed = hasWords ? text.replace(/[ \t\n\r]+/g, ' ') : ''
  const start = nextChild === 0 && collapsed.startsWith(' ') ? 1 : 0
  const end = nextChild === lastChild && collapsed.endsWith(' ') ? -1 : undefined
  return collapsed.slice(start, end)
}

/** Whitespace at one end of the document's text number `index`. */
type Cut = Readonly<{ index: number; isAtStart: boolean; depth: number; parent: Parent; isIndentation: boolean }>

/** What each text of the tree becomes, in document order. */
const trimTexts = (root: Element): ReadonlyArray<string> => {
  const texts: Array<string> = []
  const open: Array<Parent> = []
  const joining: Array<Cut> = []
  // Since the last word: the outermost cut, and whether a space is left. Before the first word none is needed.
  let outermost: Cut | undefined
  let isApart = true
  visitAll(root, {
    enter: (element) => {
      const outer = open.at(-1)
      if (outer) outer.nextChild++
      open.push(parentOf(element, outer))
    },
    leave: () => open.pop(),
    text: (text) => {
      const parent = open.at(-1)!
      const trimmed = trimText(text, parent)
      parent.nextChild++
      const isIndentation = !parent.isProse && /[\n\r]/.test(text)
      const cut = { index: texts.length, isAtStart: true, depth: open.length, parent, isIndentation }
      texts.push(trimmed)
      if (isSpace(text[0]) && cut.depth < (outermost?.depth ?? Infinity)) outermost = cut
      isApart ||= isSpace(trimmed[0])
      if (!WORD.test(text)) return
      if (!isApart && outermost) joining.push(outermost)
      outermost = isSpace(text.at(-1)) ? { ...cut, isAtStart: false } : undefined
      isApart = isSpace(trimmed.at(-1))
    }
  })
  // Once an element needs a space that is not indentation, it is a paragraph, and its line breaks are spaces too.
  const paragraphs = new Set(joining.filter((cut) => !cut.isIndentation).map((cut) => cut.parent))
  for (const { index, isAtStart, parent } of joining) {
    if (paragraphs.has(parent)) texts[index] = isAtStart ? ` ${texts[index]}` : `${texts[index]} `
  }
  return texts
}

const withJoined = (element: Element, children: ReadonlyArray<Node>) => withChildren(element, joinText(children))

export const trimTree = (root: Element): Element => {
  const joined = rebuild(root, { leave: withJoined })
  const texts = trimTexts(joined).values()
  return rebuild(joined, { leave: withJoined, text: () => texts.next().value! })
}
