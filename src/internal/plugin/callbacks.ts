/** How compiled code calls guards, handlers and fallbacks. */
import { attach, keep } from './output.js'
import type { Preamble } from './preamble.js'
import { bare, isDefinition, isFunctionLiteral, type Syntax } from './syntax.js'
import { helperCall, type Unit } from './unit.js'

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

/** The run time checks a guard or a fallback at once, and a handler when its case is stored or about to call it. */
export const callOf = (
  { unit, isStored, runsOnce }: Timing,
  preamble: Preamble,
  role: Role,
  f: Syntax
): ((args: CallArguments) => string) => {
  if (runsOnce && isFunctionLiteral(f)) return (args) => `(${keep(unit, f)})(${args.join(', ')})${attach(unit)}`
  const check = (value: string) => {
    if (unit.isFunction(f)) return value
    return role === 'A guard'
      ? helperCall(unit, 'checkGuard', value)
      : helperCall(unit, 'checkFunction', `"${role}"`, value)
  }
  const name = preamble.hoist(f, role === 'A handler' ? undefined : check)
  if (role === 'A handler' && isStored && !unit.isFunction(f)) preamble.declare(check(name), 'applied')
  return (args) => `${role === 'A handler' && !isStored ? check(name) : name}(${args.join(', ')})`
}

/** Outside strict mode a parameter may be named `let`, and a variable may not. */
const isDeclarable = ({ code }: Unit, parameter: Syntax): boolean =>
  /^(Identifier|ObjectPattern|ArrayPattern)$/.test(parameter.type) &&
  !('optional' in parameter && parameter.optional) &&
  !/\blet\b/.test(code.slice(parameter.start, parameter.end))

/**
 * An arrow whose body is an expression, and means the same in a block that declares its parameters. A function there
 * would be named after its place, and a match there becomes statements.
 */
const asExpression = (unit: Unit, given: Syntax) => {
  const f = bare(given)
  if (f.type !== 'ArrowFunctionExpression' || f.async || f.body.type === 'BlockStatement') return undefined
  const body = bare(f.body)
  const isPlain = !isDefinition(body) && !(body.type === 'CallExpression' && unit.exportOf(body.callee))
  return isPlain && f.params.every((one) => isDeclarable(unit, one)) ? f : undefined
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
