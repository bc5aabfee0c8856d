/**
 * Matchers of ts-pattern that stay outside any match, as in a table that is handed to a library. Nothing shows where
 * such a matcher goes, so while there is one, no value may be taken for a primitive on a guess.
 */
import type { Module } from '../plugin/names/module.js'
import { isFunction, lastName, type Syntax } from '../plugin/syntax/nodes.js'
import type { World } from './flow/model.js'
import { ancestorsOf } from './flow/syntax.js'
import type { Spot } from './reading/plan.js'
import { tsPatternBindings } from './writing/importedNames.js'

const isInPattern = (world: World, module: Module, ancestors: ReadonlyArray<Syntax>): boolean => {
  const takesPatterns = (outer: Syntax) =>
    outer.type === 'CallExpression' &&
    (lastName(outer.callee) === 'with' || world.tsPatternName(module, outer.callee) === 'isMatching')
  return ancestors.find((outer) => isFunction(outer) || takesPatterns(outer))?.type === 'CallExpression'
}

export const findLooseMatcher = (world: World, edited: ReadonlySet<Syntax>): Spot | undefined =>
  [...world.sources]
    .flatMap((file) => (world.mayUseTsPattern(world.textAt(file) ?? '', file) && world.moduleAt(file)) || [])
    .flatMap((module) =>
      tsPatternBindings(world, module).flatMap(({ uses }) => uses.map((syntax) => ({ module, syntax })))
    )
    .find(({ module, syntax }) => {
      const ancestors = ancestorsOf(module, syntax)
      const member = ancestors.find(({ type }) => type !== 'MemberExpression')!
      const reads = [syntax, ...ancestors.slice(0, ancestors.indexOf(member))]
      const isMatcher = reads.some((read) => world.tsPatternName(module, read)?.startsWith('P.'))
      // The edit of a match leaves the matchers in its handlers as they are.
      const nearest = [syntax, ...ancestors].find((outer) => edited.has(outer) || isFunction(outer))
      const isEdited = nearest !== undefined && !isFunction(nearest)
      return isMatcher && !isEdited && !isInPattern(world, module, ancestors)
    })
