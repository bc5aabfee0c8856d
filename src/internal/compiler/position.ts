/** Positions: where in the input a probe looks. */

/**
 * A path from the input, held from its far end. A position is one of:
 *
 * - the input itself, which has no `parent`;
 * - a key of the parent, with the key as its `operand`;
 * - what a `derivation` computes from the parent and the `operand`.
 */
export interface Position {
  readonly parent: Position | undefined
  readonly operand: unknown
  readonly derivation: Derivation | undefined
  /** The number that `numbering` has given to the position. Before that it is 0. */
  readonly slot: number
}

/**
 * A way from a value to another that is not simply a key. It brings its own code, so that a bundle holds only the
 * derivations that its patterns use.
 */
export interface Derivation {
  readonly kind: 'answer' | 'fromEnd' | 'holder' | 'slice'
  /** Prints the expression that computes the value at a position with this derivation. */
  source(at: Position, emitter: Emitter): string
}

/** What `emit.ts` lends to a derivation. Each function gives an expression. */
export interface Emitter {
  /** The value at a position. The first expression given for a position reads it, and so must be evaluated first. */
  readonly load: (at: Position) => string
  /** The value at a position, as user code may have it: a slice is a new copy each time. */
  readonly handOver: (at: Position) => string
  /** A variable that lasts for one call of the match, and starts as `undefined`. */
  readonly variable: (suffix: string | number) => string
  /** Any value of the pattern. */
  readonly literal: (value: unknown) => string
  /** Whether a handler may have run before this code, and changed the input. */
  readonly isAfterHandler: boolean
  /** The variable with the frame of the call, if the answers of extractors are kept there and not in variables. */
  readonly frame: string | undefined
}

export const position = (
  parent: Position | undefined,
  operand: unknown,
  derivation?: Derivation,
  slot = 0
): Position => ({ parent, operand, derivation, slot })

export const INPUT: Position = /*#__PURE__*/ position(undefined, undefined)

/** The operand in a form that compares well: `{ 0: p }` has the key `'0'`, and `[p]` the key `0`. */
const spelling = ({ operand }: Position): unknown => (typeof operand === 'number' ? `${operand}` : operand)

export const samePosition = (a: Position | undefined, b: Position | undefined): boolean => {
  if (a === b) return true
  if (a === undefined || b === undefined) return false
  return spelling(a) === spelling(b) && a.derivation === b.derivation && samePosition(a.parent, b.parent)
}

/** Makes a function that maps equal positions to one object, with a slot of its own. Each takes constant time. */
export const numbering = (): ((at: Position) => Position) => {
  const ids = new Map<unknown, number>()
  const idOf = (value: unknown): number => {
    if (!ids.has(value)) ids.set(value, ids.size)
    return ids.get(value)!
  }

  const byIdentity = new Map<Position, Position>()
  const byDescription = new Map<string, Position>()

  const number = (at: Position): Position => {
    // A clause from another installed copy of the package starts at that copy's `INPUT`.
    if (at.parent === undefined) return INPUT
    const known = byIdentity.get(at)
    if (known) return known

    const parent = number(at.parent)
    const description = `${parent.slot} ${idOf(spelling(at))} ${idOf(at.derivation)}`
    const numbered =
      byDescription.get(description) ?? position(parent, at.operand, at.derivation, byDescription.size + 1)
    byDescription.set(description, numbered)
    byIdentity.set(at, numbered)
    return numbered
  }
  return number
}
