/** What all the code of one match has in common: its variables, and how it refers to the user's values. */
import type { Module } from '../names/module.js'
import type { Match, Operand } from '../read/model.js'
import { leave } from '../read/reader.js'
import type { Syntax } from '../syntax/nodes.js'
import { type Code, js, memberText, piece, primitiveText } from './code.js'

/** The file that is being compiled. */
export interface Target {
  readonly module: Module
  /** It occurs nowhere in the file, so no name that starts with it can be one of the user's. */
  readonly prefix: string
  /** The matches that were the whole body of an arrow, and have become a block. */
  readonly blocks: Set<Syntax>
}

export interface Writer {
  readonly target: Target
  readonly match: Match
  /** A new name. `role` is only for the reader of the compiled code. */
  readonly fresh: (role: string) => string
  /** The variable of an operand that is evaluated. */
  readonly variableOf: (operand: Operand) => string
  readonly valueOf: (operand: Operand) => Code
  /** The same, for a call that must get no `this`. */
  readonly calleeOf: (operand: Operand) => Code
  readonly literal: (value: unknown) => Code
  /** Counts one test towards the limit on the size of the match. */
  readonly spend: () => void
}

/** An unknown pattern may have the code round it written twice, so nesting them doubles it again and again. */
const MAX_TESTS_PER_CHARACTER = 4
const TESTS_FOR_FREE = 5000

export const expressionOf = ({ syntax, keys }: Operand): Code => [piece(syntax), keys.map((key) => memberText(key))]

export const writerFor = (target: Target, match: Match): Writer => {
  const counts = new Map<string, number>()
  const fresh = (role: string): string => {
    const count = counts.get(role) ?? 0
    counts.set(role, count + 1)
    return `${target.prefix}${role}${count || ''}`
  }
  const variables = new Map(match.operands.map((operand) => [operand, fresh('k')]))
  const valueOf = (operand: Operand): Code => variables.get(operand) ?? expressionOf(operand)
  let allowance = TESTS_FOR_FREE + MAX_TESTS_PER_CHARACTER * (match.call.end - match.call.start)
  return {
    target,
    match,
    fresh,
    variableOf: (operand) => variables.get(operand)!,
    valueOf,
    calleeOf: (operand) => {
      const isMember = !operand.isEvaluated && (operand.syntax.type !== 'Identifier' || operand.keys.length > 0)
      return isMember ? js`(0, ${valueOf(operand)})` : valueOf(operand)
    },
    literal: (value) => {
      const spelling = match.importedLiterals.get(value)
      return spelling ? piece(spelling) : primitiveText(value)
    },
    spend: () => {
      if (--allowance < 0) leave('its compiled code would be far larger than its source')
    }
  }
}
