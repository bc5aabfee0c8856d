/** What a match does with a result, and what it does when no case applies. */
import { statementFor, type WrapResult } from './callbacks.js'
import { type Code, helper, helperCall, js } from './code.js'
import type { Scope } from './scope.js'
import type { Writer } from './writer.js'

/** The parameters that the function of `M.cases` has after its input. */
export const casesParameters = ({ target: { prefix } }: Writer): { onMiss: string; isOnlyAsked: string } => ({
  onMiss: `${prefix}onMiss`,
  isOnlyAsked: `${prefix}isOnlyAsked`
})

const resultsOf = ({ target: { prefix } }: Writer): string => `${prefix}results`

/** The function of `PF.collect`, round the statements for one item. */
export const collectingLoop = (writer: Writer, item: string, statements: Code): Code => {
  const items = writer.fresh('items')
  const results = resultsOf(writer)
  return js`(${items}) => { const ${results} = []; for (const ${item} of ${items}) { ${statements} } return ${results}; }`
}

/** The steps of an inner `pipe` hand on `[input]` for a miss, and `[0, result]` for a hit. Only the length tells which. */
export const wrapperOf = (writer: Writer): WrapResult => {
  const { ending } = writer.match
  if (ending === 'PF.collect') return (result) => js`{ ${resultsOf(writer)}.push(${result}); continue; }`
  if (ending === 'pending') return (result) => js`return [0, ${result}];`
  const isOptional = ending === 'M.option' || ending === 'M.extractOption'
  return isOptional ? (result) => js`return ${helperCall('some', result)};` : undefined
}

export const giveResult = (writer: Writer, result: Code): Code => wrapperOf(writer)?.(result) ?? js`return ${result};`

/** Takes up where the steps of an inner `pipe` have left off. */
export const resumeFrom = (writer: Writer, outcome: string, input: string): Code =>
  js`if (${outcome}.length > 1) ${giveResult(writer, `${outcome}[1]`)}\nconst ${input} = ${outcome}[0]; `

export const missOf = (scope: Scope): Code => {
  const { match } = scope.writer
  const input = () => scope.subject.itselfOrCopy()
  switch (match.ending) {
    case 'M.otherwise':
      return statementFor({ scope, argument: undefined, isLast: true }, match.fallback!, undefined)
    case 'M.exhaustive':
      return js`return ${helperCall('throwNotExhaustive', input())};`
    case 'M.orThrow':
    case 'M.extract':
      return js`return ${helperCall('throwMatchError', input())};`
    case 'M.option':
    case 'M.extractOption':
      return js`return ${helper('none')};`
    case 'M.is':
      return 'return false;'
    case 'M.cases':
      return `return ${casesParameters(scope.writer).onMiss}(${input()});`
    case 'PF.collect':
      return ''
    case 'pending':
      return `return [${input()}];`
  }
}
