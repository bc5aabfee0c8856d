/**
 * A match as plain data: what the reading phase makes of the source, and all that the generating phase gets.
 *
 *     pipe(M.value(post), M.when({ role: Role.Admin, author: user.id }, () => 1), M.option, O.toNullable)
 *
 * This runs `'at once'`, its `subject` is `post`, and its `ending` is `'M.option'`. A function comes after that, so its
 * `argumentSpan` is the first three arguments. The pattern of its one case is an object of two fields:
 *
 * - `role` is the literal `'admin'`. Another module defines that, so `importedLiterals` has it as `Role.Admin`.
 * - `author` is an unknown pattern. Its operand, `user.id`, is evaluated before the match runs.
 */
import type { Tagging } from '../names/extractors.js'
import type { Call, Span, Syntax, SyntaxOf } from '../syntax/nodes.js'

/** What the run time would check a value for, or make of it, when it is given to a step. */
export type Role =
  | { readonly kind: 'pattern' | 'handler' | 'entry' | 'guard' | 'fallback' | 'class' | 'view' | 'join' }
  | { readonly kind: 'limit'; readonly of: string; readonly type: string }
  | { readonly kind: 'table'; readonly key: string | undefined }
  /** A call that may be that of an extractor. If it is, the operand is the extractor itself, and no call is made. */
  | { readonly kind: 'call'; readonly callee: Syntax }

/** An expression of the user's whose value compiled code needs. */
export interface Operand {
  readonly syntax: Syntax
  /** For a value within a constant: the keys that lead from `syntax` to it. */
  readonly keys: ReadonlyArray<string>
  /** Whether it is evaluated before the match runs. Otherwise it is a constant, and is named where it is needed. */
  readonly isEvaluated: boolean
  /** It is left out where the source proves that the value is fit for its place. */
  readonly role?: Role | undefined
}

/** The function of a view or of an extractor. */
export interface Getter {
  readonly operand: Operand
  readonly identity: unknown
}

export type Pattern =
  | { readonly kind: 'literal'; readonly value: unknown }
  /** A primitive that `===` compares, but whose value is not known. */
  | { readonly kind: 'comparable'; readonly operand: Operand }
  | { readonly kind: 'predicate'; readonly operand: Operand }
  | { readonly kind: 'object'; readonly fields: ReadonlyArray<readonly [string, Pattern]> }
  | { readonly kind: 'array'; readonly items: ReadonlyArray<Pattern> }
  | NodePattern
  | Extraction
  | Unknown

/** A constant or a call of `P`, such as `P.string` or `P.bind('n', p)`. */
export interface NodePattern {
  readonly kind: 'node'
  readonly name: string
  readonly args: ReadonlyArray<NodeArgument>
  readonly parts: ReadonlyArray<Pattern>
}

export type NodeArgument =
  | { readonly kind: 'literal'; readonly value: unknown }
  | { readonly kind: 'operand'; readonly operand: Operand }
  | { readonly kind: 'getter'; readonly getter: Getter }

export interface Extraction {
  readonly kind: 'extraction'
  readonly getter: Getter
  readonly tagging: Tagging
  /** For `X.namedRegex`, which refuses a pattern that names a group that it does not have. */
  readonly groups?: RegExp | undefined
  readonly parts: ReadonlyArray<Pattern>
}

/** Any pattern at all. It is tested when the match runs. */
interface Unknown {
  readonly kind: 'unknown'
  readonly operand: Operand
  readonly mayBeRest: boolean
  /** What it means if it turns out to be the call of an extractor. */
  readonly guess?: Extraction | undefined
}

/** A pattern and all those inside it. */
export const patternsIn = (pattern: Pattern): ReadonlyArray<Pattern> => {
  if (pattern.kind === 'object') return [pattern, ...pattern.fields.flatMap(([, field]) => patternsIn(field))]
  if (pattern.kind === 'array') return [pattern, ...pattern.items.flatMap(patternsIn)]
  return 'parts' in pattern ? [pattern, ...pattern.parts.flatMap(patternsIn)] : [pattern]
}

export type Arrow = SyntaxOf<'ArrowFunctionExpression'>

/** A guard, a handler or a fallback. */
export type Callback =
  /**
   * An arrow with no rest parameter, which sees no more arguments than it names. It is inlinable if its parameters and
   * its body mean the same as a block of the match.
   */
  | { readonly kind: 'arrow'; readonly arrow: Arrow; readonly isInlinable: boolean }
  /** Any other function that is written on the spot. */
  | { readonly kind: 'function'; readonly syntax: Syntax }
  | { readonly kind: 'operand'; readonly operand: Operand }

export type Case = { readonly step: Syntax } & (
  | {
      readonly kind: 'when'
      readonly pattern: Pattern
      readonly guard: Callback | undefined
      readonly handler: Callback
      /** The handler gives an Option, and `none` passes on to the next case. */
      readonly mayDecline: boolean
    }
  /** One entry of `M.tags`, `M.tagsOn` or `M.literals`. Without a `key`, it is for the input itself. */
  | { readonly kind: 'entry'; readonly key: string | undefined; readonly name: string; readonly handler: Callback }
  /** A whole table, in which the handler is looked up. */
  | { readonly kind: 'table'; readonly key: string | undefined; readonly table: Operand }
  /** The one pattern of `M.is`, `M.extract` or `M.extractOption`. */
  | { readonly kind: 'single'; readonly pattern: Pattern }
)

/** What a match gives for a hit and for a miss. `'pending'` hands either on to the steps of an outer `pipe`. */
export type Ending =
  | 'M.exhaustive'
  | 'M.orThrow'
  | 'M.option'
  | 'M.otherwise'
  | 'M.is'
  | 'M.extract'
  | 'M.extractOption'
  | 'M.cases'
  | 'PF.collect'
  | 'pending'

/**
 * When a match runs. `'at once'` is an inline match in a `pipe`, and `'later'` one in a `flow` or in `M.cases`. A
 * `'stored'` one runs later too, but copies its patterns first, and its cases share the answers of extractors.
 */
export type Timing = 'at once' | 'later' | 'stored'

/** Something in a match that is not compiled. */
export interface PendingRemark {
  readonly offset: number
  readonly reason: string
}

export interface Match {
  readonly call: Call
  /** The arguments of `call` that make up the match, if other functions come before or after them. */
  readonly argumentSpan: Span | undefined
  readonly timing: Timing
  /** What it is on, if it says so itself. */
  readonly subject: Syntax | undefined
  /** The steps of an inner `pipe`, which must run before this one's operands are evaluated. */
  readonly innerPipe: Match | undefined
  /** In the order in which they are written. */
  readonly operands: ReadonlyArray<Operand>
  readonly cases: ReadonlyArray<Case>
  readonly ending: Ending
  readonly finisher: Syntax
  readonly fallback: Callback | undefined
  /** The expression by which to write a value that another module defines, so that no copy of it can go stale. */
  readonly importedLiterals: ReadonlyMap<unknown, Syntax>
  readonly remarks: ReadonlyArray<PendingRemark>
}
