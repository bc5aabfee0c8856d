/** Translates one `.with(…)` or `.when(…)`. */
import { literalOf } from '../../plugin/names/literals.js'
import { bare, type Call, fieldsOf, lastName, type Syntax, writtenKey } from '../../plugin/syntax/nodes.js'
import { valuesNamed } from '../../runtime/tables.js'
import type { Reached } from '../flow/model.js'
import { asFunction } from '../flow/syntax.js'
import { type Snippet, code, freshName, spanOf } from '../writing/code.js'
import { type TableCase, parenthesised } from '../writing/pipes.js'
import { commentsWithin } from '../writing/print.js'
import { type HandlerSource, handlerOfInput, handlerOfSelection, nameSuggestedBy, readHandler } from './callbacks.js'
import { readPredicate, skipBindings } from './callbacks.js'
import { asAlternatives, type Facts, NO_FACTS, type Setting } from './facts.js'
import { parenthesesOf } from './matchers.js'
import { translatePattern } from './patterns.js'
import { type Plan, stay } from './plan.js'

export interface TranslatedCase {
  readonly code: Snippet
  readonly entry?: TableCase | undefined
}

/** The setting for the patterns of one case, in which every `P.select()` gets the same name. */
export const settingFor = (plan: Plan, input: Reached | undefined, handler?: HandlerSource): Setting => {
  let name: string | undefined
  return {
    plan,
    read: translatePattern,
    selections: handler === undefined || handler.arity === 0 ? 'unused' : 'used',
    input: input && { place: input, path: [] },
    nameSelection: (select, key) => {
      name ??= plan.selectionNames.get(select) ?? freshName((handler && nameSuggestedBy(handler)) ?? key, [])
      if (!plan.selectionNames.has(select)) plan.selectionNames.set(select, name)
      return name
    }
  }
}

/** ts-pattern takes the second of three arguments for a guard if it is a function. */
const isGuard = ({ world }: Plan, place: Reached): boolean =>
  world.possibilitiesOf(place).every((one) => {
    if (one.kind === 'foreign') return /^(is|has)[A-Z]/.test(lastName(place.syntax) ?? '')
    return one.kind === 'function' || (one.kind === 'written' && asFunction(one.place.syntax) !== undefined)
  })

/** A table finds `1` under `'1'` and `true` under `'true'`, so only other strings may be its tags. */
const entryOf = (pattern: Syntax, handler: HandlerSource): TableCase | undefined => {
  const [field, ...others] = (pattern.type === 'ObjectExpression' && fieldsOf(pattern)) || []
  const key = field && writtenKey(field.key, field.computed)
  const isTagged = key !== undefined && others.length === 0
  const tagged = isTagged ? field!.value : pattern
  const tag = tagged === bare(tagged) ? literalOf(tagged)?.value : undefined
  const isPlainTag = typeof tag === 'string' && valuesNamed(tag).length === 1 && !(tag in Object.prototype)
  // On an input of type `unknown`, a table tells less of a literal than its own case does.
  const fitsHandler = handler.arity !== undefined && handler.arity <= (isTagged ? 1 : 0)
  if (!isPlainTag || !fitsHandler) return undefined
  return { key: isTagged ? key : undefined, tag, handler: code`${handler.place.syntax}` }
}

/** Whether the guard can stay one. Otherwise it joins the pattern, where it gets the input and may narrow it. */
const staysGuard = (guard: Syntax, facts: Facts, handler: HandlerSource): boolean => {
  const inline = asFunction(guard)
  const mayNarrow = inline === undefined || inline.returnType?.typeAnnotation.type === 'TSTypePredicate'
  if (mayNarrow && handler.arity !== 0) return false
  const canSkipBindings = inline?.type === 'ArrowFunctionExpression' && inline === guard && !mayNarrow
  return facts.names.length === 0 || canSkipBindings
}

/** The handler as it must be written, and the name that the pattern must give the input, if any. */
const adapted = (
  plan: Plan,
  handler: HandlerSource,
  { names, unnamed }: Facts
): { written: Snippet; whole?: string } => {
  if (unnamed !== undefined && names.length > 1)
    stay(
      handler.place,
      'the pattern has selections with and without a name, and this gets only the latter: name them all'
    )
  if (unnamed !== undefined) return { written: handlerOfSelection(plan, handler, unnamed) }
  const written = names.length > 0 ? code`${handler.place.syntax}` : handlerOfInput(plan, handler)
  if (written) return { written }
  const whole = freshName(handler.parameter, [])
  return { written: handlerOfSelection(plan, handler, whole), whole }
}

export const translateCase = (plan: Plan, input: Reached, method: 'with' | 'when', call: Call): TranslatedCase => {
  const at = (syntax: Syntax): Reached => ({ ...input, syntax })
  const given = call.arguments
  const last = given.at(-1)
  const isWellFormed = method === 'when' ? given.length === 2 && given[0]!.type !== 'SpreadElement' : given.length >= 2
  if (last === undefined || last.type === 'SpreadElement' || !isWellFormed)
    return stay(at(call), 'nothing shows which argument is the handler of this case: write the arguments out')

  const handler = readHandler(plan, at(last))
  const guard = method === 'with' && given.length === 3 && isGuard(plan, at(given[1]!)) ? given[1] : undefined
  const patterns = given.slice(0, guard ? 1 : -1)
  const setting = settingFor(plan, input, handler)
  if (guard && patterns[0]!.type === 'SpreadElement') stay(at(call), 'a guard follows a spread: write `P.union(...)`')
  if (guard || method === 'when') readPredicate(plan, at(guard ?? patterns[0]!))
  const facts =
    method === 'when'
      ? NO_FACTS
      : asAlternatives(
          at(call),
          patterns.map((one) => translatePattern(setting, at(one)))
        )
  if (given.length === 3 && plan.guesses.some(({ syntax }) => syntax === given[1]))
    stay(
      at(given[1]!),
      'nothing shows whether this is a guard or a second pattern: write an arrow function or `P.union`'
    )
  const { written, whole } = adapted(plan, handler, facts)

  const [from, to] = [patterns[0]!.start, patterns.at(-1)!.end]
  const isSeveral = patterns.length > 1 || patterns[0]!.type === 'SpreadElement'
  let pattern = isSeveral ? code`P.or${parenthesised(input.module, spanOf(from, to))}` : code`${spanOf(from, to)}`
  let end = to
  const bound = whole === undefined ? facts : { names: [whole] }
  if (guard && !staysGuard(guard, bound, handler)) {
    pattern = code`P.and(${pattern}${spanOf(to, guard.end)})`
    end = guard.end
  } else if (guard && bound.names.length > 0) skipBindings(plan, at(guard), asFunction(guard)!)
  if (whole !== undefined) pattern = code`P.bind(${{ quoted: whole }}, ${pattern})`

  const args = parenthesesOf(input, call)
  const [before, between, after] = [spanOf(args.start, from), spanOf(end, last.start), spanOf(last.end, args.end)]
  const hasComments = [spanOf(args.start, last.start), after].some(
    (span) => commentsWithin(input.module, span).length > 0
  )
  const isSimple = method === 'with' && given.length === 2 && !hasComments
  return {
    code: code`M.when${before}${pattern}${between}${written}${after}`,
    entry: isSimple ? entryOf(patterns[0]!, handler) : undefined
  }
}
