/** Writes one match out: its constants, the compiler's tree, and its finisher. */
import { emit } from '../compiler/emit.js'
import { decide } from '../compiler/tree.js'
import { type CallArguments, resultOf } from './callbacks.js'
import { type Compiled, compileCase, giveSome, type Setting, type SourceRow } from './cases.js'
import { argumentsOf, type Found, kindOfFinisher } from './find.js'
import { anchor, helperName, keep, Preamble, type Span, type Unit } from './output.js'
import { sourceOf } from './standIns.js'
import { compileStep } from './steps.js'
import { bare, type Syntax, type SyntaxOf, unproven } from './syntax.js'

export interface Rewrite {
  readonly span: Span
  readonly text: string
  /** The steps that the run time runs, and why. */
  readonly delegated: ReadonlyArray<{ readonly step: Syntax; readonly reason: string }>
}

interface Part extends Compiled {
  readonly preamble: Preamble
  /** The step as the user wrote it, but with constants for its expressions. */
  readonly quote: () => string
  /** The constant for what the run time runs of it, in a stored match. */
  readonly runner: string | undefined
}

const NO_CLAUSE = { shapes: [], steps: [], names: [] }

/** A step that is evaluated as it stands, and run by the run time when its turn comes. */
const delegate = (setting: Setting, preamble: Preamble, syntax: Syntax): Part => {
  const { unit, isStored } = setting
  const step = preamble.hoist(syntax)
  const [input, match] = [`${unit.prefix}0`, `${unit.prefix}match`]
  const runner = isStored ? preamble.declare(`${helperName(unit, 'storedPart')}(${step})`) : undefined
  // One inline match goes through all such steps, so that it tries no joined case twice.
  const inline = () =>
    `${helperName(unit, 'outcomeOf')}(${match} = ${step}(${match} ?? ${helperName(unit, 'start')}(${input})))`
  const leaf = () => giveSome(setting, runner ? `${runner}.run(${input})` : inline())
  return { preamble, rows: [{ clause: NO_CLAUSE, mayDecline: true, leaf }], quote: () => step, runner }
}

const partOf = (preamble: Preamble, syntax: Syntax, { rows, probe }: Compiled): Part => ({
  preamble,
  rows,
  runner: probe?.name,
  // A pattern that the probe has evaluated is not evaluated again.
  quote: () =>
    preamble.quote(
      syntax,
      probe && [[probe.pattern, `${probe.name} ? ${probe.name}.pattern : ${preamble.quote(probe.pattern)}`]]
    )
})

const GLOBALS = /\b(Array|Object|Number|undefined|Infinity|NaN)\b/g

/** The statements that run the rows, and then `miss`. */
const bodyOf = (unit: Unit, rows: ReadonlyArray<SourceRow>, miss: string): string => {
  const { prefix } = unit
  const tree = emit(decide(rows), {
    prefix,
    refer: sourceOf,
    printLeaf: (index, bindings) => rows[index]!.leaf(bindings)
  })
  const variables = ['args', 'match'].map((name) => prefix + name).filter((name) => tree.includes(name))
  return `${variables.length > 0 ? `let ${variables.join(', ')}; ` : ''}${tree}\n${miss}`
}

const constantsOf = (preambles: ReadonlyArray<Preamble>): string => {
  const declarations = preambles.flatMap((preamble) => preamble.declarations)
  return declarations.length > 0 ? `const ${declarations.join(', ')}; ` : ''
}

/** An expression that runs statements. It throws if they could not run in a function of their own. */
const inFunction = (
  unit: Unit,
  preambles: ReadonlyArray<Preamble>,
  statements: string,
  parameter = '',
  argument = ''
): string => {
  if (preambles.some(({ hoisted }) => hoisted.some(([syntax]) => unit.suspends(syntax))))
    unproven('a step has an `await` or a `yield`')
  return `((${parameter}) => { ${constantsOf(preambles)}${statements} })(${argument})`
}

const rewriteOf = (
  unit: Unit,
  call: Syntax,
  span: Span,
  text: string,
  delegated: Rewrite['delegated'] = []
): Rewrite => {
  const shadowed = [...new Set(text.match(GLOBALS))].find((name) => !unit.isGlobal(name, call))
  if (shadowed) unproven(`the global ${shadowed} is shadowed here`)
  // After a line without a semicolon, a parenthesis would make a call of that line.
  return { span, text: span === call && unit.startsStatement(call) ? `0, ${text}` : text, delegated }
}

const throwing = (unit: Unit, at: Syntax): string =>
  `throw new ${helperName(unit, 'MatchError')}(${unit.prefix}0);${anchor(unit, at.end - at.start > 1 ? at.start + 1 : at.start)}`

/**
 * Cases share the answers of extractors, and a case that is joined twice is tried once. Compiled cases cannot do that
 * with the run time's, so a stored match in which it would matter is put together as it was written.
 */
const unlessEntangled = ({ unit, asked }: Setting, parts: ReadonlyArray<Part>, asWritten: () => string): string => {
  const [roots, runners] = [[...asked.values()].map(({ root }) => root), parts.flatMap(({ runner }) => runner ?? [])]
  if (parts.length < 2 || roots.length + runners.length < 2) return ''
  return `if (${helperName(unit, 'areEntangled')}([${roots.join(', ')}], [${runners.join(', ')}])) return ${asWritten()}; `
}

export const rewriteMatch = (unit: Unit, { call, span, isWhole, start, subject, steps, finisher }: Found): Rewrite => {
  const input = `${unit.prefix}0`
  const kind = kindOfFinisher(unit, finisher)
  const give = (result: string) => `return ${kind === 'M.option' ? `{ _tag: "Some", value: ${result} }` : result};`
  const runsOnce = start === undefined && unit.exportOf(call.callee) === 'pipe'
  const setting: Setting = { unit, isStored: start !== undefined, runsOnce, asked: new Map(), give }

  const delegated: Array<Rewrite['delegated'][number]> = []
  const parts = steps.map((step, index) => {
    try {
      const preamble = new Preamble(unit, index)
      // Only calls are steps.
      const compiled = compileStep(setting, preamble, bare(step) as SyntaxOf<'CallExpression'>)
      if (compiled.doubt) delegated.push({ step, reason: compiled.doubt })
      return partOf(preamble, step, compiled)
    } catch (error) {
      // Also for a mistake in the pattern, which the run time then reports as it always does.
      delegated.push({ step, reason: (error as Error).message })
      return delegate(setting, new Preamble(unit, index), step)
    }
  })
  if (parts.length > 0 && parts.every(({ rows }) => rows[0]?.clause === NO_CLAUSE)) unproven(delegated[0]!.reason)

  const ending = new Preamble(unit, steps.length)
  const [onMiss, other] = kind === 'M.otherwise' || kind === 'M.exhaustiveOr' ? [...argumentsOf(finisher), null] : []
  if (onMiss === null || other) unproven('its finisher has the wrong number of arguments')
  const fallback = onMiss && resultOf(setting, ending, 'A fallback', onMiss, (result) => `return ${result};`)
  const miss = fallback
    ? fallback([input])
    : kind === 'M.option'
      ? `return ${helperName(unit, 'none')};`
      : throwing(unit, finisher)
  const body = bodyOf(
    unit,
    parts.flatMap(({ rows }) => rows),
    miss
  )
  const preambles = [...parts.map(({ preamble }) => preamble), ending]

  if (isWhole && subject) {
    const parent = unit.parentOf(call)!
    if (parent.type !== 'ReturnStatement' && (parent.type !== 'ArrowFunctionExpression' || parent.body !== call))
      return rewriteOf(unit, call, span, inFunction(unit, preambles, body, input, keep(unit, subject)), delegated)
    const block = `{ const ${input} = ${keep(unit, subject)}; ${constantsOf(preambles)}${body} }`
    return rewriteOf(unit, parent, parent.type === 'ReturnStatement' ? parent : span, block, delegated)
  }
  const asWritten = () =>
    `[${[...parts.map(({ quote }) => quote()), ending.quote(finisher)].join(', ')}].reduce((match, step) => step(match), ${ending.quote(start!)})`
  const made = inFunction(
    unit,
    preambles,
    `${start ? unlessEntangled(setting, parts, asWritten) : ''}return (${input}) => { ${body} };`
  )
  return rewriteOf(unit, call, span, subject ? `${keep(unit, subject)}, ${made}` : made, delegated)
}

/** `M.is`, `M.extract` or `M.extractOption`: a stored match of one case, with no handler. */
export const rewriteSingle = (unit: Unit, kind: string, call: SyntaxOf<'CallExpression'>): Rewrite => {
  const [pattern, other] = argumentsOf(call)
  if (!pattern || other) return unproven('it has the wrong number of arguments')
  const input = `${unit.prefix}0`
  const give = (result: string) =>
    `return ${kind === 'M.extractOption' ? `{ _tag: "Some", value: ${result} }` : result};`
  // The arguments are those that a handler would get.
  const bindingsIn = ([first, second]: CallArguments) =>
    second ? first! : first === input ? '{}' : `${helperName(unit, 'bindingsOf')}(${first})`
  const conclusion = (args: CallArguments) => give(kind === 'M.is' ? 'true' : bindingsIn(args))
  const preamble = new Preamble(unit, 0)
  const { rows } = compileCase(
    { unit, isStored: true, runsOnce: false, asked: new Map(), give },
    preamble,
    pattern,
    () => conclusion
  )
  const miss =
    kind === 'M.is'
      ? 'return false;'
      : kind === 'M.extract'
        ? throwing(unit, { ...call, start: call.start + 1 })
        : `return ${helperName(unit, 'none')};`
  return rewriteOf(
    unit,
    call,
    call,
    inFunction(unit, [preamble], `return (${input}) => { ${bodyOf(unit, rows, miss)} };`)
  )
}
