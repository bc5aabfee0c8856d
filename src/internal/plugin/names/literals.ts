/** The primitives that are spelled out in the source, and the enums that are made of them. */
import { asCall, bare, type Identifier, isFunction, type Syntax, type SyntaxOf, writtenKey } from '../syntax/nodes.js'
import type { Scopes } from './scopes.js'

/** A box, since the value may be `undefined`. */
export interface Spelled {
  readonly value: unknown
}

export const literalOf = (given: Syntax): Spelled | undefined => {
  const syntax = bare(given)
  if (syntax.type === 'Literal') return 'regex' in syntax ? undefined : { value: syntax.value }
  if (syntax.type === 'TemplateLiteral')
    return syntax.expressions.length === 0 ? { value: syntax.quasis[0]!.value.cooked } : undefined
  if (syntax.type !== 'UnaryExpression') return undefined
  const operand = literalOf(syntax.argument)
  if (operand === undefined) return undefined
  const { value } = operand
  if (syntax.operator === 'void') return { value: undefined }
  // A minifier writes `true` as `!0`.
  if (syntax.operator === '!') return { value: !value }
  const isNegated = syntax.operator === '-' && (typeof value === 'number' || typeof value === 'bigint')
  return isNegated ? { value: -value } : undefined
}

/** The members of an enum whose values take no calculation. */
export type Members = ReadonlyMap<string | undefined, unknown>

export const declaredMembers = ({ body }: SyntaxOf<'TSEnumDeclaration'>): Members => {
  const members = new Map<string | undefined, unknown>()
  let value: unknown = -1
  for (const { id, initializer } of body.members) {
    const successor = typeof value === 'number' ? value + 1 : undefined
    value = initializer ? literalOf(initializer)?.value : successor
    if (value !== undefined) members.set(writtenKey(id), value)
  }
  return members
}

/** The member that `E["A"] = "a"` or `E[E["A"] = 0] = "A"` sets. */
const memberSetBy = (syntax: Syntax): readonly [string | undefined, unknown] | undefined => {
  const assignment = bare(syntax.type === 'ExpressionStatement' ? syntax.expression : syntax)
  if (assignment.type !== 'AssignmentExpression' || assignment.left.type !== 'MemberExpression') return undefined
  const { property, computed } = assignment.left
  if (bare(property).type === 'AssignmentExpression') return memberSetBy(property)
  // An enum is emitted with its keys in brackets, and a namespace, whose members may change, with dots.
  const value = computed ? literalOf(assignment.right)?.value : undefined
  return value === undefined ? undefined : [writtenKey(property, computed), value]
}

/** The members of an enum as tsc emits it: `var E; (function (E) { E["A"] = "a" })(E || (E = {}))`. */
export const emittedMembers = ({ usesOf, parentOf }: Scopes, declared: Identifier): Members | undefined => {
  const uses = usesOf(declared).map((use) => ({ use, parent: parentOf(use)! }))
  const assignments = uses.filter(({ use, parent }) => parent.type === 'AssignmentExpression' && parent.left === use)
  const [filling, ...others] = uses.flatMap(({ use, parent }) => {
    const call = parent.type === 'LogicalExpression' && parent.left === use ? asCall(parentOf(parent)!) : undefined
    return call && isFunction(bare(call.callee)) ? [bare(call.callee)] : []
  })
  if (filling?.type !== 'FunctionExpression' || others.length > 0 || assignments.length !== 1) return undefined
  return new Map(filling.body!.body.map(memberSetBy).filter((member) => member !== undefined))
}
