/** The value that an inline match is on. One that is written as `[a, b]` or `{ a, b }` is made only if it is needed. */
import type { Match } from '../read/model.js'
import { bare, fieldsOf, itemsOf, type Syntax, writtenKey } from '../syntax/nodes.js'
import { type Code, primitiveText } from './code.js'
import { type Input, inputOf, inputsOf, isDefinition } from './operands.js'
import { statementsOf } from './statements.js'
import { type Target, type Writer, writerFor } from './writer.js'

/** The statements of a match, and the variables that they need, in the order of their evaluation. */
export interface Run {
  readonly inputs: ReadonlyArray<Input>
  readonly statements: Code
}

/** The fields of a literal by their keys, if each can be evaluated by itself. */
const fieldsByKey = (literal: Syntax): ReadonlyMap<string, Syntax> | undefined => {
  const items = literal.type === 'ArrayExpression' ? itemsOf(literal.elements) : undefined
  if (items) return new Map(items.map((item, index) => [String(index), item]))
  const properties = literal.type === 'ObjectExpression' ? fieldsOf(literal) : undefined
  const fields = new Map<string, Syntax>()
  for (const { key, computed, value } of properties ?? []) {
    const name = writtenKey(key, computed)
    if (name === undefined || name === '__proto__' || fields.has(name) || isDefinition(value)) return undefined
    fields.set(name, value)
  }
  return properties && fields
}

/** It is `undefined` if a test, a guard or a handler that may decline needs the whole subject after all. */
const runOnFields = (writer: Writer, literal: Syntax, fields: ReadonlyMap<string, Syntax>): Run | undefined => {
  const isArray = literal.type === 'ArrayExpression'
  const variables = new Map(Array.from(fields.keys(), (key) => [key, writer.fresh('part')]))
  const items = Array.from(variables, ([key, variable]) => (isArray ? variable : `${primitiveText(key)}: ${variable}`))
  let isNeeded = false
  const whole = (mayBeCopy = false) => {
    isNeeded ||= !mayBeCopy
    return isArray ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`
  }
  const statements = statementsOf(writer, { fields: { isArray, variables }, whole })
  const inputs = Array.from(fields, ([key, field]) => inputOf(variables.get(key)!, field))
  return isNeeded ? undefined : { inputs: [...inputs, ...inputsOf(writer).evaluated], statements }
}

export const runOn = (target: Target, match: Match, subject: Syntax): Run => {
  const literal = bare(subject)
  const fields = fieldsByKey(literal)
  const onFields = fields && runOnFields(writerFor(target, match), literal, fields)
  if (onFields) return onFields
  const writer = writerFor(target, match)
  const input = writer.fresh('input')
  const statements = statementsOf(writer, { whole: () => input })
  return { inputs: [inputOf(input, subject), ...inputsOf(writer).evaluated], statements }
}
