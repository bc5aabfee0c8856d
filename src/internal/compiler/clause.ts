/** The normal form of a pattern: a flat list of steps, each of which looks at one position in the input. */

/**
 * A position in the input. All kinds have the same fields, so that the interpreter meets one object layout.
 * `undefined` stands for the input itself.
 */
export type Path =
  | undefined
  | Link<'key', PropertyKey>
  /** `operand` elements before the end of an array. */
  | Link<'fromEnd', number>
  /** An array from index `operand`, without its last `dropped` elements. */
  | Link<'slice', number>
  /** What user code makes of the parent. It runs at most once in a call of the match. */
  | Link<'view', (value: unknown) => unknown>

export interface Link<Kind, Operand> {
  readonly kind: Kind
  readonly parent: Path
  readonly operand: Operand
  readonly dropped: number
}

export const link = <const Kind, Operand>(
  kind: Kind,
  parent: Path,
  operand: Operand,
  dropped = 0
): Link<Kind, Operand> => ({ kind, parent, operand, dropped })

// An object pattern spells an index as a string, and an array pattern as a number.
const spelling = (operand: unknown): unknown => (typeof operand === 'number' ? `${operand}` : operand)

export const samePath = (a: Path, b: Path): boolean =>
  a === b ||
  (a !== undefined &&
    b !== undefined &&
    spelling(a.operand) === spelling(b.operand) &&
    a.kind === b.kind &&
    a.dropped === b.dropped &&
    samePath(a.parent, b.parent))

export type Bindings = Record<string, unknown>

/** The matching code of a rare pattern, and the names that it sets when it matches. */
export interface Custom {
  readonly run: (value: unknown, bindings: Bindings) => boolean
  readonly names: ReadonlyArray<string>
}

export type Step =
  /** The value is one of these primitives. There is at least one, and none is `NaN`. */
  | StepOf<'literal', ReadonlyArray<unknown>>
  | StepOf<'test', (value: unknown) => unknown>
  /** The path ends in this key, and its parent has it. */
  | StepOf<'present', PropertyKey>
  | StepOf<'bind', string>
  | StepOf<'or', ReadonlyArray<Clause>>
  | StepOf<'not', Clause>
  | StepOf<'custom', Custom>

export interface StepOf<Kind, Operand> {
  readonly kind: Kind
  readonly path: Path
  readonly operand: Operand
}

export const step = <const Kind, Operand>(kind: Kind, path: Path, operand: Operand): StepOf<Kind, Operand> => ({
  kind,
  path,
  operand
})

export interface Clause {
  /** These go first. They run no user code and bind nothing, so cases may share and reorder them. */
  readonly shapes: ReadonlyArray<Step>
  /** These follow, strictly from left to right. */
  readonly steps: ReadonlyArray<Step>
  readonly names: ReadonlyArray<string>
}

/** A clause under construction. It is not changed once `normalise` has returned it. */
export interface Draft extends Clause {
  readonly shapes: Array<Step>
  readonly steps: Array<Step>
  readonly names: Array<string>
  /** It is for a whole pattern, and not for an alternative or some other part. */
  readonly isOutermost: boolean
}

export type OnMiss = (input: unknown) => unknown

/** A guard or a handler. It gets `(bindings, value)`, or the value alone where the clause binds nothing. */
export type Callback = (first: unknown, value?: unknown) => unknown

export interface Case {
  readonly kind: 'case'
  readonly clause: Clause
  readonly guard: Callback | undefined
  readonly handler: Callback
  /** The handler gives an Option, and `none` passes on to the next case. */
  readonly mayDecline: boolean
}
