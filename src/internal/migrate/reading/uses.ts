/** Finds the uses of ts-pattern in a file, and plans each: its matches, its calls of `isMatching`, and its types. */
import type { Module } from '../../plugin/names/module.js'
import type { Place } from '../../plugin/names/values.js'
import { type Call, itemsOf, type Syntax, type SyntaxOf } from '../../plugin/syntax/nodes.js'
import { walkSyntax } from '../../plugin/syntax/parse.js'
import { placeOf, type World } from '../flow/model.js'
import { isOlderThan } from '../project/manifests.js'
import { code, spanOf } from '../writing/code.js'
import { settingFor } from './cases.js'
import { chainFrom, planChain } from './chains.js'
import { parenthesesOf } from './matchers.js'
import { translatePattern } from './patterns.js'
import { type Plan, replaceWith, stay } from './plan.js'

export interface Usage extends Place {
  /** A type is not counted among the matches. */
  readonly isMatch: boolean
  /** Fills a plan, or throws `MustStay`. */
  readonly fill: (plan: Plan) => void
}

export type TypeReference = SyntaxOf<'TSTypeReference'>

const planIsMatching = (plan: Plan, module: Module, call: Call): void => {
  const whole = placeOf(module, call)
  const [pattern, input, ...more] = itemsOf(call.arguments) ?? []
  if (pattern === undefined || more.length > 0)
    return stay(whole, '`isMatching` takes a pattern and an input: write them out')
  translatePattern(settingFor(plan, input && placeOf(module, input)), placeOf(module, pattern))
  const args = parenthesesOf(whole, call)
  if (input === undefined) return replaceWith(plan, whole, code`M.is${args}`)
  const isOnOwnLine = /[\r\n]/.test(module.code.slice(args.start, pattern.start))
  const closing = isOnOwnLine ? spanOf(input.end, args.end) : ')'
  replaceWith(plan, whole, code`M.is${spanOf(args.start, pattern.end)}${closing}(${input})`)
}

/** `P.infer<typeof pattern>` is a user of the pattern like any other. */
const planInfer = (plan: Plan, module: Module, { typeName, typeArguments }: TypeReference): void => {
  const name = placeOf(module, typeName)
  const query = typeArguments?.params[0]
  if (query?.type !== 'TSTypeQuery')
    return stay(name, 'this type is not that of a constant: write `P.TypeOf` by hand, once its patterns have moved')
  translatePattern(settingFor(plan, undefined), placeOf(module, query.exprName))
  replaceWith(plan, name, code`P.TypeOf`)
}

/** The type of ts-pattern that a reference names, such as `'P.infer'`. */
export const tsPatternType = (world: World, module: Module, { typeName }: TypeReference): string | undefined => {
  const nameOf = (name: Syntax): string | undefined => {
    if (name.type !== 'TSQualifiedName') return world.tsPatternName(module, name)
    const left = nameOf(name.left)
    return left === '' ? name.right.name.replace('Pattern', 'P') : left && `${left}.${name.right.name}`
  }
  return typeName.type === 'TSQualifiedName' ? nameOf(typeName) : undefined
}

export const typesNamed = (world: World, module: Module, name: string): ReadonlyArray<TypeReference> => {
  const found: Array<TypeReference> = []
  if (module.code.includes(name.slice('P'.length)))
    walkSyntax(module.program, (syntax) => {
      if (syntax.type === 'TSTypeReference' && tsPatternType(world, module, syntax) === name) found.push(syntax)
    })
  return found
}

/** They come in the order in which they are written, the types last. */
export const usesIn = (world: World, module: Module): ReadonlyArray<Usage> => {
  const version = world.versionOf('ts-pattern', module.file)
  const use = (syntax: Syntax, isMatch: boolean, fill: Usage['fill']): Usage => {
    const refuse = () =>
      stay({ module, syntax }, `patterns mean other things in ts-pattern ${version}: update it to 5 first`)
    return { module, syntax, isMatch, fill: isOlderThan(4, 0, version) ? refuse : fill }
  }
  const matches = module.calls.flatMap((call) => {
    const name = world.tsPatternName(module, call.callee)
    if (name === 'match') return [use(chainFrom(module, call), true, (plan) => planChain(plan, module, call))]
    return name === 'isMatching' ? [use(call, true, (plan) => planIsMatching(plan, module, call))] : []
  })
  const types = typesNamed(world, module, 'P.infer').map((type) =>
    use(type, false, (plan) => planInfer(plan, module, type))
  )
  return [...matches.sort((a, b) => a.syntax.start - b.syntax.start), ...types]
}
