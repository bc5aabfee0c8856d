/** How compiled code calls guards, handlers and fallbacks. */
import { attach, helperName, keep, type Preamble, type Unit } from './output.js'
import { bare, isFunctionLiteral, type Syntax } from './syntax.js'

/** How often a match runs, and so when it evaluates and checks its callbacks. */
export interface Timing {
  readonly unit: Unit
  /** It started with `M.on`: its cases share the answers of extractors, and its mistakes show at once. */
  readonly isStored: boolean
  /** It runs once, so a handler that is written out can be called where it stands. */
  readonly runsOnce: boolean
}

type Role = 'A guard' | 'A handler' | 'A fallback'

/** The source of each argument. Where their number is not known, there is one, which is spread. */
export type CallArguments = ReadonlyArray<string>

/** The run time checks a guard or a fallback at once, but the handler of an inline case only before it calls it. */
export const callOf = (
  { unit, isStored, runsOnce }: Timing,
  preamble: Preamble,
  role: Role,
  f: Syntax
): ((args: CallArguments) => string) => {
  if (runsOnce && isFunctionLiteral(f)) return (args) => `(${keep(unit, f)})(${args.join(', ')})${attach(unit)}`
  const checker =
    role === 'A guard' ? `${helperName(unit, 'checkGuard')}(` : `${helperName(unit, 'checkFunction')}("${role}", `
  const check = (value: string) => (unit.isFunction(f) ? value : `${checker}${value})`)
  const isCheckedLate = role === 'A handler' && !isStored
  const name = preamble.hoist(f, isCheckedLate ? undefined : check)
  return (args) => `${isCheckedLate ? check(name) : name}(${args.join(', ')})`
}

/**
 * An arrow whose body is an expression, and means the same in a block that declares its parameters. A function there
 * would be named after its place, and a match there becomes statements.
 */
const asExpression = (unit: Unit, given: Syntax) => {
  const f = bare(given)
  if (f.type !== 'ArrowFunctionExpression' || f.async || f.body.type === 'BlockStatement') return undefined
  const body = bare(f.body)
  const isPlain =
    !/^(ArrowFunction|Function|Class)Expression$/.test(body.type) &&
    !(body.type === 'CallExpression' && unit.exportOf(body.callee))
  return isPlain &&
    f.params.every(
      (one) => /^(Identifier|ObjectPattern|ArrayPattern)$/.test(one.type) && !('optional' in one && one.optional)
    )
    ? f
    : undefined
}

/**
 * Gives the statement in which `use` has the result of a handler or a fallback. V8 inlines no call that is rarely
 * reached, and so would make a closure for each case of a long match. Where it can, the body takes the call's place.
 */
export const resultOf = (
  timing: Timing,
  preamble: Preamble,
  role: Role,
  f: Syntax,
  use: (result: string) => string
): ((args: CallArguments) => string) => {
  const { unit, runsOnce } = timing
  const call = callOf(timing, preamble, role, f)
  const arrow = runsOnce ? asExpression(unit, f) : undefined
  return (args) => {
    const known = args[0]!.startsWith('...') ? 0 : args.length
    if (!arrow || arrow.params.length > known) return use(call(args))
    const parameters = arrow.params.map((one, index) => `let ${keep(unit, one)} = ${args[index]}; `)
    return `{ ${parameters.join('')}${use(`(${keep(unit, arrow.body)})${attach(unit)}`)} }`
  }
}
