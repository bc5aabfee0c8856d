/** Writes one match out: its constants, the compiler's tree, and its finisher. */
import { emit } from '../compiler/emit.js'
import { decide } from '../compiler/tree.js'
import { type CallArguments, resultOf } from './callbacks.js'
import { compileCase, type MatchContext, type SourceRow } from './cases.js'
import { type Part, partsOf, unlessEntangled } from './delegation.js'
import { type Found, kindOfFinisher } from './find.js'
import { anchor, keep, type Span } from './output.js'
import { constantsOf, Preamble } from './preamble.js'
import { sourceOf } from './standIns.js'
import { argumentsOf, isDefinition, type Syntax, unproven } from './syntax.js'
import { helperCall, helperName, inputOf, type Unit } from './unit.js'

export interface Rewrite {
  readonly span: Span
  readonly text: string
  readonly parts: ReadonlyArray<Part>
}

/** The statement for a result, by the finisher or its like. */
const giver = (kind: string | undefined) => (result: string) =>
  kind === 'M.option' || kind === 'M.extractOption' ? `return { _tag: "Some", value: ${result} };` : `return ${result};`

/** The statement for a miss, where no function of the user's takes it. A `MatchError` seems to come from `offset`. */
const missOf = (unit: Unit, kind: string | undefined, offset: number): string => {
  if (kind === 'M.is') return 'return false;'
  if (kind === 'M.option' || kind === 'M.extractOption') return `return ${helperName(unit, 'none')};`
  return `throw new ${helperCall(unit, 'MatchError', inputOf(unit))};${anchor(unit, offset)}`
}

const statementsOf = ({ prefix }: Unit, rows: ReadonlyArray<SourceRow>, miss: string): string => {
  const tree = emit(decide(rows), {
    prefix,
    refer: sourceOf,
    printLeaf: (index, bindings) => rows[index]!.leaf(bindings)
  })
  const variables = ['args', 'match'].map((name) => prefix + name).filter((name) => tree.includes(name))
  return `${variables.length > 0 ? `let ${variables.join(', ')}; ` : ''}${tree}\n${miss}`
}

/** An expression that runs statements. It throws if they could not run in a function of their own. */
const inFunction = (unit: Unit, preambles: ReadonlyArray<Preamble>, statements: string, subject?: string): string =>
  preambles.some(({ replaced }) => replaced.some(([syntax]) => unit.suspends(syntax)))
    ? unproven('a step has an `await` or a `yield`')
    : `((${subject ? inputOf(unit) : ''}) => { ${constantsOf(preambles)}${statements} })(${subject ?? ''})`

const STRINGS = /"(?:[^"\\]|\\.)*"/g
const GLOBALS = /\b(Array|Object|Number|Reflect|undefined|Infinity|NaN)\b/g

const rewriteOf = (unit: Unit, call: Syntax, span: Span, text: string, parts: Rewrite['parts'] = []): Rewrite => {
  const shadowed = [...new Set(text.replace(STRINGS, '').match(GLOBALS))].find((name) => !unit.isGlobal(name, call))
  if (shadowed) unproven(`the global ${shadowed} is shadowed here`)
  // After a line without a semicolon, a parenthesis would make a call of that line.
  return { span, text: span === call && unit.startsStatement(call) ? `0, ${text}` : text, parts }
}

export const rewriteMatch = (unit: Unit, { call, among, opening, subject, steps, finisher }: Found): Rewrite => {
  const [input, kind, isStored] = [inputOf(unit), kindOfFinisher(unit, finisher), opening !== undefined]
  const runsOnce = !isStored && unit.exportOf(call.callee) === 'pipe'
  const context: MatchContext = { unit, isStored, runsOnce, extractors: new Map(), give: giver(kind) }
  const parts = partsOf(context, steps)
  if (parts[0] && !parts.some(({ isCompiled }) => isCompiled)) unproven(parts[0].whyDelegated!)

  const ending = new Preamble(unit, steps.length)
  const preambles = [...parts.map(({ preamble }) => preamble), ending]
  const miss =
    kind === 'M.otherwise' || kind === 'M.exhaustiveOr'
      ? resultOf(context, ending, 'A fallback', argumentsOf(finisher, 1)[0]!, giver(kind))([input])
      : missOf(unit, kind, Math.min(finisher.start, finisher.end - 2))
  const statements = statementsOf(
    unit,
    parts.flatMap(({ rows }) => rows),
    miss
  )

  if (subject && !among) {
    const parent = unit.parentOf(call)!
    const isReturned =
      parent.type === 'ReturnStatement' || (parent.type === 'ArrowFunctionExpression' && parent.body === call)
    // A function or a class would be named after the constant.
    if (!isReturned || isDefinition(subject))
      return rewriteOf(unit, call, call, inFunction(unit, preambles, statements, keep(unit, subject)), parts)
    const block = `{ const ${input} = ${keep(unit, subject)}; ${constantsOf(preambles)}${statements} }`
    return rewriteOf(unit, parent, parent.type === 'ReturnStatement' ? parent : call, block, parts)
  }
  const wayOut = opening ? unlessEntangled(context, parts, ending.quote(opening), ending.quote(finisher)) : ''
  const made = inFunction(unit, preambles, `${wayOut}return (${input}) => { ${statements} };`)
  if (!among) return rewriteOf(unit, call, call, made, parts)
  // The span takes in the character after the finisher, so that no piece ends at its last one.
  const text = `${subject ? `${keep(unit, subject)}, ` : ''}${made}${unit.code[among.end]}`
  return rewriteOf(unit, call, { start: among.start, end: among.end + 1 }, text, parts)
}

/** `M.is`, `M.extract` or `M.extractOption`: a stored match of one case, with no handler. */
export const rewriteSingle = (unit: Unit, kind: string, call: Syntax): Rewrite => {
  const [input, give, preamble] = [inputOf(unit), giver(kind), new Preamble(unit, 0)]
  // The arguments are those that a handler would get.
  const bindingsIn = ([first, second]: CallArguments) =>
    second ? first! : first === input ? '{}' : helperCall(unit, 'bindingsOf', first!)
  const conclusion = (args: CallArguments) => give(kind === 'M.is' ? 'true' : bindingsIn(args))
  const context: MatchContext = { unit, isStored: true, runsOnce: false, extractors: new Map(), give }
  const { rows } = compileCase(context, preamble, argumentsOf(call, 1)[0]!, () => conclusion)
  const statements = statementsOf(unit, rows, missOf(unit, kind, call.start + 1))
  return rewriteOf(unit, call, call, inFunction(unit, [preamble], `return (${input}) => { ${statements} };`))
}
