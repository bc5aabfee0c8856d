/**
 * Puts the statements of a match in its place. A match that is returned becomes a block. Any other becomes a function
 * that is called on the spot, with what must be evaluated as its arguments, so that an `await` among them still works.
 */
import type { Module } from '../names/module.js'
import type { Match } from '../read/model.js'
import { isFunction, type Syntax } from '../syntax/nodes.js'
import { type Code, type Edit, helperCall, js, piece, placed, separated } from './code.js'
import { casesParameters, collectingLoop, resumeFrom } from './endings.js'
import { type Input, inputsOf, isDefinition } from './operands.js'
import { subjectIn } from './scope.js'
import { statementsOf } from './statements.js'
import { type Run, runOn } from './subjects.js'
import { type Target, type Writer, writerFor } from './writer.js'

/** The comma keeps a function of the user's from being named after the variable. */
const declaratorOf = ({ variable, value, syntax }: Input): Code =>
  js`${variable} = ${syntax && isDefinition(syntax) ? js`(0, ${value})` : value}`

const constantsOf = (inputs: ReadonlyArray<Input>): Code =>
  inputs.length === 0 ? '' : js`const ${separated(inputs.map(declaratorOf))}; `

const asBlock = ({ inputs, statements }: Run): Code => js`{ ${constantsOf(inputs)}${statements} }`

const asCall = ({ inputs, statements }: Run): Code => {
  const parameters = separated(inputs.map(({ variable }) => variable))
  return js`((${parameters}) => { ${statements} })(${separated(inputs.map(({ value }) => value))})`
}

/** The statements, for one parameter: the input, or what the steps of an inner `pipe` have handed on. */
const onParameter = (writer: Writer): { readonly parameter: string; readonly statements: Code } => {
  const input = writer.fresh('input')
  const statements = statementsOf(writer, subjectIn(input))
  if (writer.match.innerPipe === undefined) return { parameter: input, statements }
  const outcome = writer.fresh('outcome')
  return { parameter: outcome, statements: [resumeFrom(writer, outcome, input), statements] }
}

/** The React Compiler gives up on a function that has conditions within a `try`. */
const isWithinTry = ({ parentOf }: Module, syntax: Syntax): boolean => {
  for (let outer = parentOf(syntax); outer && !isFunction(outer); outer = parentOf(outer))
    if (outer.type === 'TryStatement') return true
  return false
}

/** A match that runs at once, and says what it is on. */
const runOf = (target: Target, match: Match): Run => {
  // The React Compiler takes the statements out of a function that has no parameters.
  const mayBorrow = !isWithinTry(target.module, match.call)
  if (match.innerPipe === undefined) return runOn(target, match, match.subject!, mayBorrow)
  const writer = writerFor(target, match)
  const { parameter, statements } = onParameter(writer)
  const outcome = { variable: parameter, value: asCall(runOf(target, match.innerPipe)) }
  return { inputs: [outcome, ...inputsOf(writer).evaluated], statements }
}

const functionFor = (writer: Writer): Code => {
  const { parameter, statements } = onParameter(writer)
  switch (writer.match.ending) {
    case 'PF.collect':
      return collectingLoop(writer, parameter, statements)
    case 'M.cases': {
      const { onMiss, isOnlyAsked } = casesParameters(writer)
      return helperCall('precompiled', js`(${parameter}, ${onMiss}, ${isOnlyAsked}) => { ${statements} }`)
    }
    default:
      return js`(${parameter}) => { ${statements} }`
  }
}

/** A match as a function. It is the result of a call, as it was, so that it takes no name from where it stands. */
const functionOf = (target: Target, match: Match): Code => {
  const writer = writerFor(target, match)
  const made = functionFor(writer)
  const { evaluated, stored } = inputsOf(writer)
  const isArgument = match.ending === 'M.cases' || match.argumentSpan !== undefined
  if (isArgument && evaluated.length === 0) return made
  return asCall({ inputs: evaluated, statements: js`${constantsOf(stored)}return ${made};` })
}

const startsStatement = ({ parentOf }: Module, syntax: Syntax): boolean => {
  for (let outer = parentOf(syntax); outer?.start === syntax.start; outer = parentOf(outer))
    if (outer.type === 'ExpressionStatement') return true
  return false
}

/** An expression that starts with a parenthesis or a name, in the place of a call. */
const inPlaceOf = (module: Module, call: Syntax, expression: Code): Edit => {
  if (module.parentOf(call)?.type === 'Decorator') return { span: call, code: js`(${expression})` }
  // After a line without a semicolon, a parenthesis would make a call of that line.
  const needsLead = startsStatement(module, call) && module.code[call.start] !== '('
  // A minifier writes `else(0,f.pipe)(…)`, with no space after the keyword.
  const space = /[\w$]/.test(module.code[call.start - 1] ?? '') ? ' ' : ''
  return { span: call, code: [space, needsLead ? '0, ' : '', expression] }
}

const editFor = (target: Target, match: Match): Edit => {
  const { module } = target
  const { call, argumentSpan, subject, innerPipe } = match
  if (argumentSpan) {
    const first = innerPipe ? asCall(runOf(target, innerPipe)) : subject && piece(subject)
    return { span: argumentSpan, code: separated([...(first ? [first] : []), functionOf(target, match)]) }
  }
  if (match.timing !== 'at once') return inPlaceOf(module, call, functionOf(target, match))

  const run = runOf(target, match)
  let whole: Syntax = call
  while (module.parentOf(whole)?.type === 'ParenthesizedExpression') whole = module.parentOf(whole)!
  const parent = module.parentOf(whole)!
  if (parent.type === 'ReturnStatement' && !isWithinTry(module, parent)) return { span: parent, code: asBlock(run) }
  if (parent.type !== 'ArrowFunctionExpression' || parent.body !== whole) return inPlaceOf(module, call, asCall(run))
  target.blocks.add(whole)
  return { span: whole, code: asBlock(run) }
}

/** Matches must be given from the inside out. It throws if this one must be left alone. */
export const compileMatch = (target: Target, match: Match): Edit => {
  const { span, code } = editFor(target, match)
  return { span, code: placed(match.call.start, code) }
}
