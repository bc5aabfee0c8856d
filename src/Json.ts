/**
 * JSON as plain data, which ordinary patterns match: a parser, a printer, a path into it, and a plate for `Plated`.
 *
 * `at` obeys the laws of a monocle-ts `Optional`: setting what is there changes nothing, what was set is what is got,
 * and the last set wins.
 *
 * @since 0.1.0
 */
import { type Either, toError, tryCatch } from 'fp-ts/Either'
import type * as J from 'fp-ts/Json'
import * as O from 'fp-ts/Option'
import type { Optional } from 'monocle-ts/Optional'
import type { Traversal } from 'monocle-ts/Traversal'
import { mistake } from './internal/base/arguments.js'
import { member, members, withMember, withMembers } from './internal/data/json/members.js'
import { printJson } from './internal/data/json/print.js'
import { readJson } from './internal/data/json/read.js'
import * as Plated from './Plated.js'

// -------------------------------------------------------------------------------------
// model
// -------------------------------------------------------------------------------------

/**
 * The types of fp-ts: any JSON value, an array of them, and a record of them.
 *
 * @category model
 * @since 0.1.0
 */
export type { Json, JsonArray, JsonRecord } from 'fp-ts/Json'

/**
 * Why a text was refused, and where. It holds no part of the text.
 *
 * @category model
 * @since 0.3.0
 */
export interface ParseError extends SyntaxError {
  /** The message, without the place. */
  readonly reason: string
  /** It counts from 1. */
  readonly line: number
  /** It counts code points, from 1. */
  readonly column: number
}

// -------------------------------------------------------------------------------------
// constructors
// -------------------------------------------------------------------------------------

/**
 * Parses text, after a byte-order mark if there is one. It refuses what `JSON.parse` would change: an integer whose
 * digits a number cannot keep, a number too large for one, and a key that an object repeats. A fraction is rounded. The
 * left gives the cause and the place, and quotes none of the text.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Json from 'unapply-ts/Json'
 *
 * assert.deepStrictEqual(Json.parse('\uFEFF[1]'), E.right([1]))
 * assert.ok(E.isLeft(Json.parse('[1')))
 * assert.ok(E.isLeft(Json.parse('{ "id": 9007199254740993 }')))
 *
 * @category constructors
 * @since 0.1.0
 */
export const parse = (text: string): Either<ParseError, J.Json> => {
  if (typeof text !== 'string') mistake('The argument of Json.parse must be a string: decode bytes with a TextDecoder')
  const body = text.startsWith('\uFEFF') ? text.slice(1) : text
  return tryCatch(
    () => readJson(body),
    // It throws nothing else.
    (error) => error as ParseError
  )
}

// -------------------------------------------------------------------------------------
// conversions
// -------------------------------------------------------------------------------------

/**
 * Prints a value as `JSON.stringify` does, but refuses what that would change or drop, such as `NaN`, a `Set`, a
 * function, or `undefined` in an array. The left gives the path to it. A field that is `undefined` is left out.
 *
 * @example
 * import * as E from 'fp-ts/Either'
 * import * as Json from 'unapply-ts/Json'
 *
 * assert.deepStrictEqual(Json.stringify({ a: [1] }), E.right('{"a":[1]}'))
 * assert.ok(E.isLeft(Json.stringify({ mean: NaN })))
 *
 * @category conversions
 * @since 0.2.0
 */
export const stringify = (value: unknown): Either<Error, string> => tryCatch(() => printJson(value), toError)

// -------------------------------------------------------------------------------------
// optics
// -------------------------------------------------------------------------------------

/**
 * The value at a path, in which a string is an own key of an object and a number an index of an array. A stored `null`
 * is found. Where there is no value, `set` changes nothing.
 *
 * @example
 * import * as O from 'fp-ts/Option'
 * import * as Json from 'unapply-ts/Json'
 *
 * const first = Json.at('users', 0)
 *
 * assert.deepStrictEqual(first.getOption({ users: ['ada'] }), O.some('ada'))
 * assert.deepStrictEqual(first.set('alan')({ users: ['ada'] }), { users: ['alan'] })
 *
 * @category optics
 * @since 0.1.0
 */
export const at = (...path: ReadonlyArray<string | number>): Optional<J.Json, J.Json> => {
  if (path.some((key) => typeof key !== 'string' && typeof key !== 'number')) {
    mistake("Each step of a path must be a string or a number: write Json.at('users', 0)")
  }
  /** The root, and the value after each step. Nothing, if a step misses. */
  const follow = (root: J.Json): ReadonlyArray<J.Json> | undefined => {
    const trail = [root]
    let current: J.Json | undefined = root
    for (const key of path) {
      current = member(current, key)
      if (current === undefined) return undefined
      trail.push(current)
    }
    return trail
  }
  // A trail is one longer than the path, so each index below is in range.
  return {
    getOption: (root) => {
      const trail = follow(root)
      return trail ? O.some(trail[path.length] as J.Json) : O.none
    },
    set: (value) => (root) => {
      const trail = follow(root)
      if (!trail || Object.is(trail[path.length], value)) return root
      return path.reduceRight<J.Json>((inner, key, i) => withMember(trail[i] as J.Json, key, inner), value)
    }
  }
}

/**
 * The elements of an array, or the values of an object in the order of its keys.
 *
 * @example
 * import * as Json from 'unapply-ts/Json'
 * import * as Plated from 'unapply-ts/Plated'
 *
 * assert.deepStrictEqual(Plated.universe(Json.plate)({ a: [1] }), [{ a: [1] }, [1], 1])
 *
 * @category optics
 * @since 0.1.0
 */
export const plate: Traversal<J.Json, J.Json> = /*#__PURE__*/ Plated.make(members, withMembers)
