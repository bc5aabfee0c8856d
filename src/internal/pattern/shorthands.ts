/** The patterns that are short for others. */
import { mistake } from '../base/arguments.js'
import { checkNoStranger } from '../compiler/mistakes.js'
import { isNode } from '../compiler/node.js'
import { extraction, type Inside } from './extractor.js'
import { allOf } from './logic.js'
import { ANY, isShorthand, maker, node, NONE, type Parts, shorthand } from './nodes.js'
import { NO_OTHER_KEY } from './tests.js'

/**
 * The maker of `P.some`, `P.left` and the like. `P.some(p)` is `{ _tag: 'Some', value: p }`. `P.some()` has a `P._`
 * beside the tag, so that it does not print as an object without its `value`.
 */
export const variant = (kind: string, _tag: string, key: string): never => {
  const meaning = shorthand(({ parts }) => (parts.length === 0 ? allOf({ _tag }, ANY) : { _tag, [key]: parts[0] }))
  return maker(kind, (...parts: Parts) => node(kind, meaning, parts)) as never
}

const EXACT = /*#__PURE__*/ shorthand(({ parts }) => allOf(parts[0], node('no other key', NO_OTHER_KEY, NONE, parts)))

export const exactly = (given: unknown): never => {
  const fields = isNode(given) && isShorthand(given) ? given.meaning.expand(given) : given
  if (typeof fields !== 'object' || fields === null || Array.isArray(fields) || isNode(fields))
    return mistake('P.exact takes an object of patterns: write P.exact({ key: p })')
  checkNoStranger(fields)
  return node('P.exact', EXACT, [{ ...fields }])
}

/**
 * The tag is tested as a shape, so a match switches on it and runs one extractor, however many case classes it names.
 */
const CASE_CLASS = /*#__PURE__*/ shorthand(({ args: [_tag, inside], parts }) =>
  allOf({ _tag }, extraction(inside as Inside, parts))
)

export const caseClassPattern = (inside: Inside, parts: Parts): never =>
  node('case class', CASE_CLASS, parts, [inside.name, inside])
