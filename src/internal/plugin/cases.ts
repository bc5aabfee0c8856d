/** From the steps of a match to rows for the compiler, each with the statement that ends it. */
import { type Clause, type Step, step, stepsOf } from '../compiler/clause.js'
import { normalise } from '../compiler/normalise.js'
import { INPUT, position } from '../compiler/position.js'
import type { Row } from '../compiler/tree.js'
import { NONE } from '../pattern/nodes.js'
import { ANYTHING } from '../pattern/tests.js'
import { entryClause, valuesNamed } from '../runtime/tables.js'
import { attach, helperName, keep, type Preamble, type Unit } from './output.js'
import { type Asked, readPattern } from './patterns.js'
import { written } from './standIns.js'
import { bare, isFunctionLiteral, listed, type Syntax, type SyntaxOf, unproven, writtenKey } from './syntax.js'

export interface SourceRow extends Row {
  readonly leaf: (bindings: string | undefined) => string
}

/** What the cases of one match have in common. */
export interface Setting {
  readonly unit: Unit
  /** It started with `M.on`: its cases share the answers of extractors, and its mistakes show at once. */
  readonly isStored: boolean
  /** It runs once, so a handler that is written out can be called where it stands. */
  readonly runsOnce: boolean
  readonly asked: Map<unknown, Asked>
  /** The statement that ends the match with a result. */
  readonly give: (result: string) => string
}

export interface Compiled {
  readonly rows: ReadonlyArray<SourceRow>
  /** If the case rests on assumptions: its pattern, and the constant that runs it when one of them fails. */
  readonly probe?: { readonly pattern: Syntax; readonly name: string } | undefined
}

/** Gives the expression that calls a guard or a handler with some arguments. */
export type Caller = (args: string) => string

/** The run time checks a guard or a fallback at once, but the handler of an inline case only before it calls it. */
export const callerOf = (
  { unit, isStored, runsOnce }: Setting,
  preamble: Preamble,
  role: string,
  f: Syntax
): Caller => {
  if (runsOnce && isFunctionLiteral(f)) return (args) => `(${keep(unit, f)})(${args})${attach(unit)}`
  const checker =
    role === 'A guard' ? `${helperName(unit, 'checkGuard')}(` : `${helperName(unit, 'checkFunction')}("${role}", `
  const check = (value: string) => (unit.isFunction(f) ? value : `${checker}${value})`)
  const isCheckedLate = role === 'A handler' && !isStored
  const name = preamble.hoist(f, isCheckedLate ? undefined : check)
  return (args) => `${isCheckedLate ? check(name) : name}(${args})`
}

const hasOwnCode = (clause: Clause): boolean =>
  stepsOf(clause).some(
    ({ kind, operand }) => kind === 'custom' || ((kind === 'or' || kind === 'not') && operand.some(hasOwnCode))
  )

/** The shapes at the start of a clause that hold whatever its unknown parts turn out to be. Any element may be a rest. */
const certainShapes = ({ shapes }: Clause): ReadonlyArray<Step> => {
  const opOf = (shape: Step | undefined) => (shape?.kind === 'test' ? shape.operand.meaning.op : shape?.kind)
  const end = shapes.findIndex(
    (shape, index) => /^(written|present|or|not)$/.test(opOf(shape)!) || opOf(shapes[index - 1]) === 'array'
  )
  return end < 0 ? shapes : shapes.slice(0, end)
}

/** The clause as it was read while `probe` is unset, and else whatever the probe says. It leaves its arguments in `found`. */
const orProbe = (clause: Clause, probe: string, found: string): Clause => {
  const certain = certainShapes(clause)
  const rest = clause.shapes.slice(certain.length)
  // Reading the first uncertain position here lets neighbouring cases share that read.
  const shared = rest[0]?.kind === 'test' && rest[0].operand.meaning.op === 'written' ? [rest[0].at] : []
  const assumed = { ...clause, shapes: [written(() => `!${probe}`), ...rest] }
  const probed = {
    shapes: [written((input) => `${probe} && (${found} = ${probe}.run(${input}))`)],
    steps: [],
    names: []
  }
  return {
    shapes: [...certain, ...shared.map((at) => step('test', at, { meaning: ANYTHING, args: NONE }))],
    steps: [step('or', INPUT, [assumed, probed])],
    names: clause.names
  }
}

/** What follows a pattern, given the arguments for its guard and handler, and whether they are bindings. */
type Conclusion = (args: string) => string

/** `concludeWith` is called once the pattern has been read, since `pipe` evaluates the pattern first. */
export const compileCase = (
  setting: Setting,
  preamble: Preamble,
  syntax: Syntax,
  concludeWith: () => Conclusion,
  mayDecline = false
): Compiled => {
  const { unit, isStored } = setting
  const asked = new Map<unknown, Asked>()
  // A case that turns out not to compile must leave no extractor behind for the others.
  const { pattern, assumptions } = readPattern(
    unit,
    preamble,
    { own: asked, shared: isStored ? setting.asked : undefined },
    syntax
  )
  const clause = normalise(pattern)
  if (hasOwnCode(clause)) unproven('several rests have their own matching code')
  const [input, found, bound] = ['0', 'args', 'bindings'].map((name) => unit.prefix + name)
  const maker = helperName(unit, isStored ? 'storedProbe' : 'inlineProbe')
  const probe =
    assumptions.length > 0 &&
    preamble.declare(`${assumptions.join(' && ')} ? undefined : ${maker}(${preamble.quote(syntax)})`)
  const conclusion = concludeWith()
  if (isStored) for (const [text, one] of asked) setting.asked.set(text, one)
  const leaf = (bindings: string | undefined) => {
    if (bindings)
      return `const ${bound} = ${probe ? `${probe} ? ${found}[0] : ` : ''}${bindings}; ${conclusion(`${bound}, ${input}`)}`
    return conclusion(probe ? `...${probe} ? ${found} : [${input}]` : input!)
  }
  return {
    rows: [{ clause: probe ? orProbe(clause, probe, found!) : clause, mayDecline, leaf }],
    probe: probe ? { pattern: syntax, name: probe } : undefined
  }
}

/** The statement that ends the match if `option` is some result. */
export const giveSome = ({ unit, give }: Setting, option: string): string =>
  `{ const ${unit.prefix}option = ${option}; if (${unit.prefix}option._tag === "Some") ${give(`${unit.prefix}option.value`)} }`

const compileWhen = (
  setting: Setting,
  preamble: Preamble,
  mayDecline: boolean,
  given: ReadonlyArray<Syntax>
): Compiled => {
  const [pattern, ...callbacks] = given
  if (!pattern || callbacks.length === 0 || callbacks.length > (mayDecline ? 1 : 2))
    return unproven('it has the wrong number of arguments')
  if (callbacks.some((f) => /^(Literal|ObjectExpression|ArrayExpression)$/.test(bare(f).type)))
    unproven('it has several patterns')
  const concludeWith = (): Conclusion => {
    const guard = callbacks.length > 1 ? callerOf(setting, preamble, 'A guard', callbacks[0]!) : undefined
    const handler = callerOf(setting, preamble, 'A handler', callbacks.at(-1)!)
    return (args) =>
      `${guard ? `if (${guard(args)}) ` : ''}${mayDecline ? giveSome(setting, handler(args)) : setting.give(handler(args))}`
  }
  return compileCase(setting, preamble, pattern, concludeWith, mayDecline)
}

/** With no `key`, the table is for the input itself. */
const compileTable = (
  setting: Setting,
  preamble: Preamble,
  key: string | undefined,
  given: ReadonlyArray<Syntax>
): Compiled => {
  const { unit, give } = setting
  const table = given.length === 1 ? bare(given[0]!) : undefined
  if (table?.type !== 'ObjectExpression') return unproven('its table is not written out')
  const [input, at] = [`${unit.prefix}0`, key === undefined ? INPUT : position(INPUT, key)]
  const names = new Set<string>()
  let isComputed = false
  const rows = table.properties.map((entry): SourceRow => {
    if (entry.type !== 'Property' || entry.kind !== 'init' || entry.method)
      return unproven('its table has a spread, a getter or a method')
    const known = entry.computed ? unit.primitiveOf(entry.key) : { value: writtenKey(entry.key, false) }
    const name = known ? String(known.value) : preamble.hoist(entry.key)
    if (name === '__proto__' || names.has(name)) unproven('its table has a key that is repeated or `__proto__`')
    names.add(name)
    isComputed ||= !known
    const clause = entryClause(key, valuesNamed(name))
    const isNamed = written((value) => `${helperName(unit, 'isNamed')}(${value}, ${name})`, at)
    const shapes = known
      ? clause.shapes
      : [...clause.shapes.slice(0, -1), step('test', at, { meaning: ANYTHING, args: NONE }), isNamed]
    if (unit.isFunction(entry.value)) {
      const handler = callerOf(setting, preamble, 'A handler', entry.value)
      return { clause: { ...clause, shapes }, mayDecline: false, leaf: () => give(handler(input)) }
    }
    // A table may hold `undefined` for no handler.
    const check = (value: string) => `${helperName(unit, 'checkFunction')}("A handler", ${value})`
    const handler = preamble.hoist(entry.value)
    if (setting.isStored) preamble.declare(`${handler} === undefined || ${check(handler)}`)
    return {
      clause: { ...clause, shapes },
      mayDecline: false,
      leaf: () => `if (${handler} !== undefined) ${give(`${check(handler)}(${input})`)}`
    }
  })
  // Computed keys may turn out the same, and then the last one counts.
  if (isComputed && !table.properties.every((entry) => entry.type === 'Property' && unit.isFunction(entry.value)))
    unproven('its table has computed keys, and handlers that may be undefined')
  return { rows: isComputed ? rows.reverse() : rows }
}

/** `'M.when'`, `'M.tagsOn'` and the like, for a step that adds cases. */
export const kindOfStep = (unit: Unit, given: Syntax): string | undefined => {
  const syntax = bare(given)
  if (syntax.type !== 'CallExpression') return undefined
  const callee = bare(syntax.callee)
  if (callee.type === 'CallExpression') return unit.exportOf(callee.callee) === 'M.tagsOn' ? 'M.tagsOn' : undefined
  return /^M\.(when|whenSome|tags|literals|orElse)$/.exec(unit.exportOf(callee) ?? '')?.[0]
}

/** It throws if the step is one for the run time. */
export const compileStep = (setting: Setting, preamble: Preamble, syntax: SyntaxOf<'CallExpression'>): Compiled => {
  const kind = kindOfStep(setting.unit, syntax)
  const given = listed(syntax.arguments)
  if (kind === 'M.orElse') return unproven('it joins another match')
  if (kind === 'M.when' || kind === 'M.whenSome') return compileWhen(setting, preamble, kind === 'M.whenSome', given)
  if (kind !== 'M.tagsOn') return compileTable(setting, preamble, kind === 'M.tags' ? '_tag' : undefined, given)
  // `kindOfStep` has seen that the callee is a call.
  const [key, other] = (bare(syntax.callee) as SyntaxOf<'CallExpression'>).arguments
  const known = key && !other ? setting.unit.primitiveOf(key)?.value : undefined
  return known === undefined
    ? unproven('its key is not written out')
    : compileTable(setting, preamble, String(known), given)
}
