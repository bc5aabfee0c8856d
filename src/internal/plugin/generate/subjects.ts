/** The value that an inline match is on. One that is written as `[a, b]` or `{ a, b }` is made only if it is needed. */
import { isLocalConstant } from '../names/constancy.js'
import type { Match } from '../read/model.js'
import { bare, fieldsOf, itemsOf, type Syntax, writtenKey } from '../syntax/nodes.js'
import { type Code, primitiveText } from './code.js'
import { type Input, inputOf, inputsOf, isDefinition } from './operands.js'
import { subjectIn } from './scope.js'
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

/** The variables for the subject or for its fields. A constant of the user's serves as it is, which saves bytes. */
const variablesFor = (writer: Writer, mayBorrow: boolean) => {
  const inputs: Array<Input> = []
  const borrowed = new Set<string>()
  const variableFor = (syntax: Syntax): string => {
    const name = bare(syntax)
    if (mayBorrow && name.type === 'Identifier' && isLocalConstant(writer.target.module, name)) {
      borrowed.add(name.name)
      return name.name
    }
    inputs.push(inputOf(writer.fresh('input'), syntax))
    return inputs.at(-1)!.variable
  }
  return { variableFor, borrowed, allInputs: () => [...inputs, ...inputsOf(writer).evaluated] }
}

/** It is `undefined` if a test, a guard or a handler that may decline needs the whole subject after all. */
const runOnFields = (writer: Writer, literal: Syntax, mayBorrow: boolean): Run | undefined => {
  const fields = fieldsByKey(literal)
  if (fields === undefined) return undefined
  const isArray = literal.type === 'ArrayExpression'
  const { variableFor, borrowed, allInputs } = variablesFor(writer, mayBorrow)
  const variables = new Map(Array.from(fields, ([key, field]) => [key, variableFor(field)]))
  const items = Array.from(variables, ([key, variable]) => (isArray ? variable : `${primitiveText(key)}: ${variable}`))
  const itselfOrCopy = () => (isArray ? `[${items.join(', ')}]` : `{ ${items.join(', ')} }`)
  let isNeeded = false
  const itself = () => {
    isNeeded = true
    return itselfOrCopy()
  }
  const statements = statementsOf(writer, { fields: { isArray, variables }, borrowed, itself, itselfOrCopy })
  return isNeeded ? undefined : { inputs: allInputs(), statements }
}

const runOnWhole = (writer: Writer, subject: Syntax, mayBorrow: boolean): Run => {
  const { variableFor, borrowed, allInputs } = variablesFor(writer, mayBorrow)
  const input = variableFor(subject)
  return { statements: statementsOf(writer, { ...subjectIn(input), borrowed }), inputs: allInputs() }
}

export const runOn = (target: Target, match: Match, subject: Syntax, mayBorrow: boolean): Run =>
  runOnFields(writerFor(target, match), bare(subject), mayBorrow) ??
  runOnWhole(writerFor(target, match), subject, mayBorrow)
