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
const staysGuard = (guard: Syntax, binds: boolean, handler: HandlerSource): boolean => {
  const inline = asFunction(guard)
  const mayNarrow = inline === undefined || inline.returnType?.typeAnnotation.type === 'TSTypePredicate'
  if (mayNarrow && handler.arity !== 0) return false
  const canSkipBindings = inline?.type === 'ArrowFunctionExpression' && inline === guard && !mayNarrow
  return !binds || canSkipBindings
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

interface CaseArguments {
  /** For `.when`, the predicate. */
  readonly patterns: ReadonlyArray<Syntax>
  readonly guard: Syntax | undefined
  readonly last: Syntax
}

const sortArguments = (plan: Plan, input: Reached, method: 'with' | 'when', call: Call): CaseArguments => {
  const given = call.arguments
  const [first, second] = given
  const last = given.at(-1)
  const hasGuard = method === 'with' && given.length === 3 && isGuard(plan, { ...input, syntax: second! })
  const hasOnePattern = method === 'when' || hasGuard
  const isHidden = last?.type === 'SpreadElement' || (hasOnePattern && first?.type === 'SpreadElement')
  const isMiscounted = given.length < 2 || (method === 'when' && given.length > 2)
  if (isHidden || isMiscounted)
    stay(
      { ...input, syntax: call },
      'nothing shows which argument is the handler of this case: write the arguments out'
    )
  return { patterns: hasOnePattern ? [first!] : given.slice(0, -1), guard: hasGuard ? second : undefined, last: last! }
}

const readPatterns = (setting: Setting, input: Reached, call: Call, patterns: ReadonlyArray<Syntax>): Facts => {
  const parts = patterns.map((syntax) => translatePattern(setting, { ...input, syntax }))
  const doubtful = patterns.length === 2 && setting.plan.guesses.find(({ syntax }) => syntax === patterns[1])
  if (doubtful)
    stay(doubtful, 'nothing shows whether this is a guard or a second pattern: write `P.union` or an arrow function')
  return asAlternatives({ ...input, syntax: call }, parts)
}

export const translateCase = (plan: Plan, input: Reached, method: 'with' | 'when', call: Call): TranslatedCase => {
  const { module } = input
  const at = (syntax: Syntax): Reached => ({ ...input, syntax })
  const { patterns, guard, last } = sortArguments(plan, input, method, call)
  const first = patterns[0]!
  const handler = readHandler(plan, at(last))
  if (guard || method === 'when') readPredicate(plan, at(guard ?? first))
  const facts = method === 'when' ? NO_FACTS : readPatterns(settingFor(plan, input, handler), input, call, patterns)
  const { written, whole } = adapted(plan, handler, facts)

  const binds = facts.names.length > 0 || whole !== undefined
  const joined = guard && !staysGuard(guard, binds, handler) ? guard : undefined
  if (guard && !joined && binds) skipBindings(plan, at(guard), asFunction(guard)!)

  const stretch = spanOf(first.start, (joined ?? patterns.at(-1)!).end)
  const isSeveral = patterns.length > 1 || first.type === 'SpreadElement'
  const tested =
    joined || isSeveral ? code`P.${joined ? 'and' : 'or'}${parenthesised(module, stretch)}` : code`${stretch}`
  const pattern = whole === undefined ? tested : code`P.bind(${{ quoted: whole }}, ${tested})`

  const args = parenthesesOf(input, call)
  const after = spanOf(last.end, args.end)
  // An entry of a table has no place for a comment but in its handler.
  const comments = [spanOf(args.start, last.start), after].flatMap((span) => commentsWithin(module, span))
  const mayBeEntry = method === 'with' && call.arguments.length === 2 && comments.length === 0
  return {
    code: code`M.when${spanOf(args.start, first.start)}${pattern}${spanOf(stretch.end, last.start)}${written}${after}`,
    entry: mayBeEntry ? entryOf(first, handler) : undefined
  }
}
