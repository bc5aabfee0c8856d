/**
 * What is known at one point of the compiled code, and the expression for the value at a position.
 *
 * Like hand-written code, compiled code spells out `input.a.b` wherever it needs that value. That is smaller than
 * keeping it in a variable, engines remove the repeated reads, and the React Compiler can follow it.
 */
import { INPUT, type Position, type Emitter } from '../../compiler/position.js'
import { lengthOf } from '../../pattern/views.js'
import type { Bindings } from './bindings.js'
import { memberText, primitiveText } from './code.js'
import type { Locals } from './locals.js'
import type { Writer } from './writer.js'

/** What the positions start from: the input of a match, or an item of a collection. */
export interface Subject {
  /** For a subject that is written as `[a, b]` or `{ a, b }` and is not made: the variable for each key. */
  readonly fields?: { readonly isArray: boolean; readonly variables: ReadonlyMap<string, string> } | undefined
  /** The user's constants that stand for it or for its fields, and so must not be hidden by a parameter. */
  readonly borrowed?: ReadonlySet<string> | undefined
  /** The whole value. To ask for that of a subject that is not made has the match generated again, with it made. */
  readonly itself: () => string
  /** The same for the last code to get the value, where one that is made on the spot will do. */
  readonly itselfOrCopy: () => string
}

export interface Scope {
  readonly writer: Writer
  readonly subject: Subject
  readonly locals: Locals
  readonly bindings: Bindings
  /** Set where a name may be bound in several ways, so that its value must be kept in a variable. */
  readonly isBranch: boolean
  /** The positions whose values are neither `null` nor `undefined` here. */
  readonly present: Set<Position>
  /** The positions of the views and extractors that have answered by now. */
  readonly answered: Set<Position>
}

/** The subject that a variable holds. */
export const subjectIn = (variable: string): Subject => ({ itself: () => variable, itselfOrCopy: () => variable })

export const newScope = (writer: Writer, subject: Subject, bindings: Bindings): Scope => ({
  writer,
  subject,
  locals: bindings.locals,
  bindings,
  isBranch: false,
  present: new Set(),
  answered: new Set()
})

/** A scope for code that may be passed over. What that code finds out is not known outside it. */
export const innerScope = (scope: Scope, changes?: Partial<Scope>): Scope => ({
  ...scope,
  present: new Set(scope.present),
  answered: new Set(scope.answered),
  ...changes
})

/** Notes that a value, and so everything that it was read from, is neither `null` nor `undefined`. */
export const notePresent = ({ locals, present }: Scope, at: Position | undefined): void => {
  for (let above = at; above; above = above.derivation ? undefined : above.parent) present.add(locals.canonical(above))
}

/** Whether the value at a position is what a view or an extractor answers. That of `P.length` is simply read. */
export const isAnswer = (at: Position): boolean => at.derivation?.kind === 'answer' && at.operand !== lengthOf

/** The variable or the number that stands for a key of a subject that is not made. */
export const fieldVariableAt = ({ subject: { fields } }: Pick<Scope, 'subject'>, at: Position): string | undefined => {
  if (fields === undefined || at.parent !== INPUT || at.derivation) return undefined
  return fields.isArray && at.operand === 'length'
    ? `(${fields.variables.size})`
    : fields.variables.get(String(at.operand))
}

/** An expression with no effect. Each use of one for a slice makes a new copy, which user code is free to change. */
export const termAt = (scope: Scope, at: Position, mayBeCopy = false): string => {
  const { parent, derivation } = at
  if (parent === undefined) return mayBeCopy ? scope.subject.itselfOrCopy() : scope.subject.itself()
  if (isAnswer(at)) return scope.locals.variable(scope.locals.canonical(at), 'answer')
  if (derivation?.kind === 'answer') return `${termAt(scope, parent)}.length`
  // The other derivations are those of rests, which ask for no more than these two.
  const emitter: Partial<Emitter> = { load: (other) => termAt(scope, other), literal: primitiveText }
  if (derivation) return derivation.source(at, emitter as Emitter)
  const isSure = parent.derivation?.kind === 'slice' || scope.present.has(scope.locals.canonical(parent))
  return fieldVariableAt(scope, at) ?? termAt(scope, parent) + memberText(at.operand, !isSure)
}
