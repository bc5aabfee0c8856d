/** What it would take to move one use of ts-pattern. Nothing is changed until all the plans have been compared. */
import type { Place } from '../../plugin/names/values.js'
import { type Syntax, textOf } from '../../plugin/syntax/nodes.js'
import type { Reached, Trail, World } from '../flow/model.js'
import { type Snippet, code, type SourceEdit } from '../writing/code.js'

/** Thrown where no rewrite would keep the behaviour. Its message says why, and what to do. */
export class MustStay extends Error {
  constructor(
    readonly place: Place,
    reason: string
  ) {
    super(reason)
  }
}

export const stay = (place: Place, reason: string): never => {
  throw new MustStay(place, reason)
}

/** An expression as a message quotes it. */
export const excerptOf = ({ module, syntax }: Place): string => {
  const text = textOf(module.code, syntax).replace(/\s+/g, ' ')
  return `\`${text.length > 40 ? `${text.slice(0, 39)}…` : text}\``
}

export interface PlannedEdit extends SourceEdit {
  readonly trail: Trail
}

export interface Plan {
  readonly world: World
  readonly edits: Array<PlannedEdit>
  /** Every piece of pattern that was read, whether or not it needs an edit. */
  readonly read: Array<Reached>
  /** The values that were taken for primitives by their names alone. */
  readonly guesses: Array<Place>
  /** The name of each `P.select()` that has none. All plans share it, so that they agree on a pattern in a constant. */
  readonly selectionNames: Map<Syntax, string>
}

const LAYERS = { replacement: 0, wrapper: 1, key: 2 }

const add = (plan: Plan, { module, syntax, trail }: Reached, layer: number, written: Snippet): void => {
  plan.edits.push({ module, syntax, trail, layer, code: written })
  // The value of `{ id }` is also its key.
  const field = module.parentOf(syntax)
  if (field?.type !== 'Property' || !field.shorthand) return
  const keyed = code`${textOf(module.code, syntax)}: ${syntax}`
  plan.edits.push({ module, syntax, trail, layer: LAYERS.key, code: keyed })
}

export const replaceWith = (plan: Plan, place: Reached, written: Snippet): void =>
  add(plan, place, LAYERS.replacement, written)

/** As `replaceWith`, for code that goes round an expression which may itself be replaced. */
export const wrapIn = (plan: Plan, place: Reached, written: Snippet): void => add(plan, place, LAYERS.wrapper, written)

/** Plans an edit that changes nothing, so that a plan which would wrap the expression is at odds with this one. */
export const forbidWrapping = (plan: Plan, place: Reached): void =>
  void plan.edits.push({ ...place, layer: LAYERS.wrapper, code: code`${place.syntax}` })

const ANY_EXPRESSION_FITS =
  /^(Property|CallExpression|ArrayExpression|VariableDeclarator|ReturnStatement|ParenthesizedExpression)$/

/** Code that may be an arrow function or an object, in parentheses unless any expression can stand at that place. */
export const fittedTo = ({ module, syntax }: Place, written: Snippet): Snippet =>
  ANY_EXPRESSION_FITS.test(module.parentOf(syntax)!.type) ? written : code`(${written})`
