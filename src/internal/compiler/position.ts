/** Where in the input a probe looks. */

/** The input itself, which has no parent; a key of the parent; or what a derivation makes of the parent. */
export interface Position {
  readonly parent: Position | undefined
  /** The key, or the argument of the derivation. */
  readonly operand: unknown
  readonly derivation: Derivation | undefined
  /** Within a tree, equal positions are one object with a number of its own. */
  readonly slot: number
}

/** A rare sort of position, such as a slice or a view. It brings its own code. */
export interface Derivation {
  readonly kind: 'answer' | 'fromEnd' | 'holder' | 'slice'
  source(at: Position, emitter: Emitter): string
}

/** What the emitter lends to a derivation. Each function gives an expression. */
export interface Emitter {
  /** The value at a position. The first use reads it, so that one must be evaluated before the others. */
  readonly load: (at: Position) => string
  /** The same, for giving it to user code. */
  readonly handOver: (at: Position) => string
  /** A variable that lasts for the call, and starts as `undefined`. */
  readonly variable: (name: string | number) => string
  readonly literal: (value: unknown) => string
  /** A handler may have run by now, and changed the input. */
  readonly isAfterHandler: boolean
  /** The name of the run time's frame, if the answers of views are shared through it and not kept in variables. */
  readonly frame: string | undefined
}

export const position = (
  parent: Position | undefined,
  operand: unknown,
  derivation?: Derivation,
  slot = 0
): Position => ({
  parent,
  operand,
  derivation,
  slot
})

export const INPUT: Position = /*#__PURE__*/ position(undefined, undefined)

/** An object pattern spells an index as a string, and an array pattern as a number. */
const spelling = ({ operand }: Position): unknown => (typeof operand === 'number' ? `${operand}` : operand)

export const samePosition = (a: Position | undefined, b: Position | undefined): boolean =>
  a === b ||
  (!!a && !!b && spelling(a) === spelling(b) && a.derivation === b.derivation && samePosition(a.parent, b.parent))

/** Gives a function that numbers positions, in constant time for each. */
export const numbering = (): ((at: Position) => Position) => {
  const ids = new Map<unknown, number>()
  const idOf = (part: unknown) => ids.get(part) ?? ids.set(part, ids.size).get(part)
  // Found by the position itself, or else by its description.
  const numbered = new Map<Position | string, Position>()
  let slots = 0
  const number = (at: Position): Position => {
    // Another copy of the package has an input of its own.
    if (at.parent === undefined) return INPUT
    if (!numbered.has(at)) {
      const parent = number(at.parent)
      const description = `${parent.slot} ${idOf(spelling(at))} ${idOf(at.derivation)}`
      const one = numbered.get(description) ?? position(parent, at.operand, at.derivation, ++slots)
      numbered.set(description, one).set(at, one)
    }
    return numbered.get(at)!
  }
  return number
}
