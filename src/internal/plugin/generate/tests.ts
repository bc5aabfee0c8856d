/** The condition for a built-in test. */
import type { Test } from '../../compiler/operator.js'
import { type Code, type Helper, helperCall, js, primitiveText, separated } from './code.js'
import type { StandIn } from './standIns.js'
import type { Writer } from './writer.js'

/** The run time's source for these tests names a global or is long, so compiled code calls a helper. */
const HELPERS: Readonly<Record<string, Helper>> = {
  object: 'isObject',
  array: 'isArray',
  integer: 'isInteger',
  finite: 'isFiniteNumber',
  record: 'isRecord',
  map: 'isMap',
  set: 'isSet'
}

/** The casts give the argument of each test back its type. */
export const testCondition = (writer: Writer, { meaning, args }: Test, term: string): Code => {
  const operandOf = (argument: unknown) => (argument as StandIn).operand
  const name = HELPERS[meaning.op]
  if (name) return helperCall(name, term)
  switch (meaning.op) {
    case 'is':
      return js`${term} === ${writer.valueOf(operandOf(args[0]))}`
    case 'defined':
      return `${term} !== void 0 && ${term} !== null`
    case 'sized':
      return js`(typeof ${term} === "string" || ${helperCall('isArray', term)})`
    case 'instanceOf':
      return js`${helperCall('isObject', term)} && ${term} instanceof ${writer.valueOf(operandOf(args[0]))}`
    case 'noOtherKey':
      return helperCall('hasOnlyKeys', term, js`[${separated(Object.keys(args[0] as object).map(primitiveText))}]`)
    default: {
      const textOf = (one: unknown) =>
        typeof one === 'function' ? writer.variableOf(operandOf(one)) : primitiveText(one)
      return meaning.source(term, ...args.map(textOf))
    }
  }
}
