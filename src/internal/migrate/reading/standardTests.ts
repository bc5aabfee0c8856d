/** Translates the methods of `P.string`, `P.number` and `P.bigint`. */
import { bare, type Call, itemsOf, type Syntax, textOf } from '../../plugin/syntax/nodes.js'
import type { Reached } from '../flow/model.js'
import { evaluatedWith } from '../flow/syntax.js'
import { wordsIn } from '../words.js'
import { type Snippet, code, freshName } from '../writing/code.js'
import { excerptOf, type Plan, stay } from './plan.js'

export interface StandardTest {
  readonly code: Snippet
  /** The type that the value must be tested for first, if the code does not do that. */
  readonly needsType?: 'string' | 'bigint'
  readonly isPredicate?: boolean
}

const OPERATORS: Readonly<Record<string, string>> = { lt: '<', lte: '<=', gt: '>', gte: '>=' }

/** An argument as the operand of a comparison or the object of a method. */
const operand = (syntax: Syntax): Snippet =>
  /^(Literal|Identifier|MemberExpression|UnaryExpression|NewExpression)$/.test(syntax.type)
    ? code`${syntax}`
    : code`(${syntax})`

/** A predicate reads its operands each time that it is called, so they must give the same each time. */
const checkSteady = (place: Reached, given: ReadonlyArray<Syntax>): void => {
  const mayVary = (one: Syntax) =>
    /^(Call|Await|Yield|Update|Assignment)Expression$/.test(one.type) ||
    (one.type === 'Identifier' && place.module.declarationOf(one) !== place.module.constantOf(one))
  if (given.flatMap(evaluatedWith).some(mayVary))
    stay(
      place,
      `${excerptOf(place)} becomes a predicate, which would evaluate its argument later: put that in a \`const\``
    )
}

/** `X.regex` must match the whole string, so this is a predicate. `test` keeps state under the flags `g` and `y`. */
const regexTest = (plan: Plan, place: Reached, text: string, regex: Syntax): Snippet => {
  const isStateless = plan.world.possibilitiesOf({ ...place, syntax: regex }).every((one) => {
    const written = one.kind === 'written' ? bare(one.place.syntax) : undefined
    return written !== undefined && 'regex' in written && !/[gy]/.test(written.regex.flags)
  })
  return isStateless ? code`${operand(regex)}.test(${text})` : code`${text}.match(${regex}) !== null`
}

const bigintTest = (name: string, n: string, [first, second]: ReadonlyArray<Syntax>): Snippet | undefined => {
  if (name === 'positive' || name === 'negative') return code`${n} ${name === 'positive' ? '>' : '<'} 0`
  if (name === 'between' && first && second) return code`${n} >= ${operand(first)} && ${n} <= ${operand(second)}`
  return first && Object.hasOwn(OPERATORS, name) ? code`${n} ${OPERATORS[name]!} ${operand(first)}` : undefined
}

const builtInTest = (name: string, given: ReadonlyArray<Syntax>): StandardTest | undefined => {
  const [first = '', second = ''] = given
  switch (`${name} ${given.length}`) {
    case 'startsWith 1':
    case 'endsWith 1':
    case 'includes 1':
    case 'lt 1':
    case 'lte 1':
    case 'gt 1':
    case 'gte 1':
      return { code: code`P.${name}(${first})` }
    case 'between 2':
      return { code: code`P.between(${first}, ${second})` }
    case 'int 0':
      return { code: code`P.integer` }
    case 'finite 0':
      return { code: code`P.finite` }
    case 'positive 0':
      return { code: code`P.gt(0)` }
    case 'negative 0':
      return { code: code`P.lt(0)` }
    case 'length 1':
      return { code: code`P.length(${first})`, needsType: 'string' }
    case 'minLength 1':
      return { code: code`P.length(P.gte(${first}))`, needsType: 'string' }
    case 'maxLength 1':
      return { code: code`P.length(P.lte(${first}))`, needsType: 'string' }
    default:
      return undefined
  }
}

export const standardTest = (
  plan: Plan,
  place: Reached,
  name: string,
  call: Call,
  isOfBigint: boolean
): StandardTest => {
  const given = itemsOf(call.arguments) ?? []
  const refuse = () =>
    stay(place, `${excerptOf(place)} has arguments that cannot be told apart: write each of them out`)
  if (!isOfBigint && name !== 'regex') return builtInTest(name, given) ?? refuse()

  checkSteady(place, given)
  const taken = given.flatMap((one) => (one.type === 'Literal' ? [] : wordsIn(textOf(place.module.code, one))))
  const value = freshName(isOfBigint ? 'n' : 'text', taken)
  const test = isOfBigint ? bigintTest(name, value, given) : given[0] && regexTest(plan, place, value, given[0])
  return {
    code: code`(${value}) => ${test ?? refuse()}`,
    needsType: isOfBigint ? 'bigint' : 'string',
    isPredicate: true
  }
}
