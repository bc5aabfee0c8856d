/** What a match evaluates before it runs, checked as the run time would check it, and at the same moment. */
import type { Operand } from '../read/model.js'
import { bare, isFunction, type Syntax } from '../syntax/nodes.js'
import { type Code, type Helper, helperCall, js, piece, primitiveText } from './code.js'
import { expressionOf, type Writer } from './writer.js'

/** A variable that the statements of a match need. */
export interface Input {
  readonly variable: string
  readonly value: Code
  /** The user's expression that the value comes from. */
  readonly syntax?: Syntax
}

/** A function or a class, which takes its name from where it stands if it has none. */
export const isDefinition = (syntax: Syntax): boolean =>
  isFunction(bare(syntax)) || bare(syntax).type === 'ClassExpression'

export const inputOf = (variable: string, syntax: Syntax): Input => ({ variable, value: piece(syntax), syntax })

const CHECKS: Readonly<Record<string, Helper>> = {
  guard: 'checkGuard',
  fallback: 'checkFallback',
  class: 'checkClass',
  view: 'checkView',
  join: 'joinedMatch'
}

/** The value of an operand, with the check that the making of its step or its pattern includes. */
const checkedValue = ({ match }: Writer, operand: Operand): Code => {
  const { role } = operand
  const value = expressionOf(operand)
  switch (role?.kind) {
    case 'limit':
      return helperCall('checkOperand', primitiveText(role.of), primitiveText(role.type), value)
    case 'table':
      return helperCall('checkedTable', value, ...(role.key === undefined ? [] : [primitiveText(role.key)]))
    case 'call': {
      const result = match.timing === 'stored' ? helperCall('copyPattern', value) : value
      return helperCall('extractorOr', piece(role.callee), js`() => ${result}`)
    }
    default: {
      const check = role && CHECKS[role.kind]
      return check ? helperCall(check, value) : value
    }
  }
}

/** What a stored match keeps of an operand when it takes the step, which is after all have been evaluated. */
const storedValue = ({ role }: Operand, given: string): Code | undefined => {
  switch (role?.kind) {
    case 'pattern':
      return helperCall('copyPattern', given)
    case 'table':
      return helperCall('copyTable', given)
    case 'handler':
      return helperCall('checkHandler', given)
    case 'entry':
      return js`${given} === void 0 ? ${given} : ${helperCall('checkHandler', given)}`
    default:
      return undefined
  }
}

export const inputsOf = (writer: Writer): { evaluated: ReadonlyArray<Input>; stored: ReadonlyArray<Input> } => {
  const evaluated: Array<Input> = []
  const stored: Array<Input> = []
  for (const operand of writer.match.operands) {
    const variable = writer.variableOf(operand)
    const given = `${variable}_given`
    const kept = writer.match.timing === 'stored' ? storedValue(operand, given) : undefined
    evaluated.push({ variable: kept ? given : variable, value: checkedValue(writer, operand), syntax: operand.syntax })
    if (kept) stored.push({ variable, value: kept })
  }
  return { evaluated, stored }
}
