/**
 * Matchers of ts-pattern that stay outside any match, as in a table that is handed to a library. Nothing shows where
 * such a matcher goes, so while there is one, no value may be taken for a primitive on a guess.
 */
import type { Module } from '../plugin/names/module.js'
import type { Place } from '../plugin/names/values.js'
import { isFunction, lastName, type Syntax } from '../plugin/syntax/nodes.js'
import type { World } from './flow/model.js'
import { ancestorsOf } from './flow/syntax.js'
import { tsPatternBindings } from './writing/importedNames.js'

const isInPattern = (world: World, module: Module, ancestors: ReadonlyArray<Syntax>): boolean => {
  const takesPatterns = (outer: Syntax) =>
    outer.type === 'CallExpression' &&
    (lastName(outer.callee) === 'with' || world.tsPatternName(module, outer.callee) === 'isMatching')
  return ancestors.find((outer) => isFunction(outer) || takesPatterns(outer))?.type === 'CallExpression'
}

const isLoose = (world: World, edited: ReadonlySet<Syntax>, { module, syntax }: Place): boolean => {
  const ancestors = ancestorsOf(module, syntax)
  // The longest way to a matcher is `all.P.string`.
  const reads = [syntax, ...ancestors.slice(0, 2).filter(({ type }) => type === 'MemberExpression')]
  const isMatcher = reads.some((read) => world.tsPatternName(module, read)?.startsWith('P.'))
  // The edit of a match leaves the matchers in its handlers as they are.
  const nearest = [syntax, ...ancestors].find((outer) => edited.has(outer) || isFunction(outer))
  const isEdited = nearest !== undefined && !isFunction(nearest)
  return isMatcher && !isEdited && !isInPattern(world, module, ancestors)
}

export const findLooseMatcher = (world: World, edited: ReadonlySet<Syntax>): Place | undefined => {
  const modules = [...world.sources].filter(world.mayUseTsPattern).flatMap((file) => world.moduleAt(file) ?? [])
  const usesIn = (module: Module) => tsPatternBindings(world, module).flatMap(({ uses }) => uses)
  const places = modules.flatMap((module) => usesIn(module).map((syntax) => ({ module, syntax })))
  return places.find((place) => isLoose(world, edited, place))
}
