/** Translates one `.with(…)` or `.when(…)`. */
import { literalOf } from '../../plugin/names/literals.js'
import { bare, type Call, fieldsOf, lastName, type Syntax, textOf, writtenKey } from '../../plugin/syntax/nodes.js'
import { valuesNamed } from '../../runtime/tables.js'
import { functionWrittenAs, type Reached } from '../flow/model.js'
import { asFunction, isTypeScript } from '../flow/syntax.js'
import { type Snippet, code, freshName, spanOf } from '../writing/code.js'
import { type TableCase, parenthesised } from '../writing/pipes.js'
import { commentsWithin } from '../writing/print.js'
import { enumLikeOwnerOf, isNamedAsConstant, makesPlainObject } from './conventions.js'
import { asAlternatives, type Facts, NO_FACTS, type Setting } from './facts.js'
import { type HandlerSource, handlerOfInput, handlerOfSelection, nameSuggestedBy, readHandler } from './handlers.js'
import { skipBindings } from './handlers.js'
import { parenthesesOf } from './matchers.js'
import { translatePattern } from './patterns.js'
import { type Plan, stay } from './plan.js'
import { mayBeInferredRefinement, readPredicate } from './predicates.js'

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
    return one.kind === 'function' || functionWrittenAs(one) !== undefined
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
  const isDeclaredRefinement = inline?.returnType?.typeAnnotation.type === 'TSTypePredicate'
  const isInferredRefinement = inline && !binds && isTypeScript(handler.place) && mayBeInferredRefinement(inline)
  const mayNarrow = inline === undefined || isDeclaredRefinement || isInferredRefinement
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

/** The owners of what a package gives in the manner of an enum, as `Role` is of `Role.admin`. */
const enumLikeOwnersOf = ({ world }: Plan, place: Reached): ReadonlyArray<string> =>
  world.possibilitiesOf(place).flatMap((one) => {
    const mayBeFunction = one.kind === 'foreign' && !isNamedAsConstant(one) && !makesPlainObject(one)
    return (mayBeFunction && enumLikeOwnerOf(one)) || []
  })

/** Whether the second of two patterns may be a guard after all. The compiler would take that for a predicate. */
const mayBeGuard = (plan: Plan, first: Reached, second: Reached): boolean => {
  const isGuessed = plan.guesses.some(({ syntax }) => syntax === second.syntax)
  const ownersOfFirst = enumLikeOwnersOf(plan, first)
  return isGuessed || enumLikeOwnersOf(plan, second).some((owner) => !ownersOfFirst.includes(owner))
}

const readPatterns = (setting: Setting, input: Reached, call: Call, patterns: ReadonlyArray<Syntax>): Facts => {
  const places = patterns.map((syntax) => ({ ...input, syntax }))
  const parts = places.map((place) => translatePattern(setting, place))
  const [first, second, third] = places
  if (first && second && !third && mayBeGuard(setting.plan, first, second))
    stay(second, 'nothing shows whether this is a guard or a second pattern: write `P.union` or an arrow function')
  return asAlternatives({ ...input, syntax: call }, parts)
}

/** Whether a comment above a case silences the compiler, which reports the mistakes of a table on its first line. */
const isUnderDirective = ({ module }: Reached, { callee }: Call): boolean => {
  const comments =
    callee.type === 'MemberExpression' ? commentsWithin(module, spanOf(callee.object.end, callee.end)) : []
  return comments.some((comment) => /@ts-(expect-error|ignore)/.test(textOf(module.code, comment)))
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
  const isSimple = method === 'with' && call.arguments.length === 2
  const mayBeEntry = isSimple && comments.length === 0 && !isUnderDirective(input, call)
  return {
    code: code`M.when${spanOf(args.start, first.start)}${pattern}${spanOf(stretch.end, last.start)}${written}${after}`,
    entry: mayBeEntry ? entryOf(first, handler) : undefined
  }
}
