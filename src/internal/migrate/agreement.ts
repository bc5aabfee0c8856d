/**
 * Decides which plans are carried out. A pattern in a constant or a helper can belong to only one library, so it is
 * edited only if every reference to every name on the way to it is part of a plan that is carried out too. When one
 * plan is given up, those that share a pattern with it are checked again, until none changes.
 */
import type { Module } from '../plugin/names/module.js'
import type { Place } from '../plugin/names/values.js'
import type { Call, Syntax } from '../plugin/syntax/nodes.js'
import type { Hop, KeyPath, Reached, World } from './flow/model.js'
import { ancestorsOf, asFunction, callRound, listedBy, memberRound, withWrappers } from './flow/syntax.js'
import { indexed } from './indexed.js'
import { locate, locatePlace } from './notices.js'
import { excerptOf, type Plan, type PlannedEdit } from './reading/plan.js'
import { tsPatternType } from './reading/uses.js'

/** `Object.keys(table)`, or `Object.entries(table).map(([key]) => …)`. */
const readsOnlyKeys = (module: Module, call: Call): boolean => {
  if (listedBy(call) !== 'entries') return listedBy(call) === 'keys'
  const { member, key } = memberRound(module, call) ?? {}
  const callback = member && key === 'map' ? asFunction(callRound(module, member)?.arguments[0]) : undefined
  const [entry, ...others] = callback?.params ?? []
  const [first, ...more] = entry?.type === 'ArrayPattern' ? entry.elements : []
  return first?.type === 'Identifier' && more.length === 0 && others.length === 0
}

/** Whether a reference cannot get at what is at `path` in the value. */
const passesBy = (world: World, { module, syntax }: Place, path: KeyPath): boolean => {
  const { member, key } = memberRound(module, syntax) ?? {}
  const [next] = path
  if (member && next !== undefined) {
    const isElsewhere = key !== undefined && (typeof next === 'string' ? key !== next : key === 'length')
    const isMethodOfArray = key !== undefined && key !== 'length' && key in Array.prototype
    return (isElsewhere && !isMethodOfArray) || passesBy(world, { module, syntax: member }, path.slice(1))
  }
  const whole = withWrappers(module, syntax)
  const parent = module.parentOf(whole)
  if (parent?.type === 'AssignmentExpression') return parent.left === whole
  if (parent?.type === 'BinaryExpression') return parent.operator === 'in' && next !== undefined
  if (parent?.type === 'CallExpression') return next !== undefined && readsOnlyKeys(module, parent)
  const ancestors = ancestorsOf(module, syntax)
  const isTheirType = (outer: Syntax) =>
    outer.type === 'TSTypeReference' && tsPatternType(world, module, outer) !== undefined
  return ancestors.some(({ type }) => type === 'TSTypeQuery') && !ancestors.some(isTheirType)
}

interface Reading {
  readonly plan: Plan
  readonly place: Reached
}

interface Proposal {
  readonly plan: Plan
  readonly edit: PlannedEdit
}

const textOfEdit = ({ code }: PlannedEdit): string => JSON.stringify(code)

/** Gives the plans that cannot be carried out, each with its reason. */
export const plansGivenUp = (
  world: World,
  plans: ReadonlyArray<Plan>,
  mayWrite: (file: string) => boolean
): ReadonlyMap<Plan, string> => {
  const givenUp = new Map<Plan, string>()
  const isLive = ({ plan }: { readonly plan: Plan }) => !givenUp.has(plan)
  const readingsOf = indexed(
    () => plans.flatMap((plan) => plan.read.map((place): Reading => ({ plan, place }))),
    ({ place }) => [place.syntax]
  )
  const proposals = plans.flatMap((plan) => plan.edits.map((edit): Proposal => ({ plan, edit })))
  const proposalsFor = indexed(
    () => proposals,
    ({ edit }) => [edit.syntax]
  )

  /** The first reference to a name on the way to a pattern by which no plan has come to it. */
  const otherUserOf = (syntax: Syntax): string | undefined => {
    const hops = readingsOf(syntax)
      .filter(isLive)
      .flatMap(({ place }) => place.trail)
    const followed = new Set(hops.map(({ use }) => use))
    const checked = new Map<Syntax, Set<string>>()
    const isNew = ({ declared, path }: Hop) => {
      const paths = checked.get(declared) ?? new Set()
      checked.set(declared, paths)
      const key = JSON.stringify(path)
      if (paths.has(key)) return false
      paths.add(key)
      return true
    }
    for (const { module, declared, path } of hops.filter(isNew)) {
      for (const reference of world.referencesTo(module, declared)) {
        if ('lostIn' in reference) return `may be used in ${locate(reference.lostIn)}, in a way that cannot be followed`
        if (followed.has(reference.root) || passesBy(world, reference, path)) continue
        return `is also used as ${excerptOf(reference)} at ${locatePlace(reference)}, which does not move`
      }
    }
    return undefined
  }

  const obstacleTo = (syntax: Syntax): string | undefined => {
    const edits = proposalsFor(syntax)
      .filter(isLive)
      .map(({ edit }) => edit)
    const [first] = edits
    if (first === undefined) return undefined
    if (!mayWrite(first.module.file)) return 'is in a file that is not among those to rewrite: add its path'
    const byLayer = new Map(edits.map((edit) => [edit.layer, textOfEdit(edit)]))
    if (edits.some((edit) => byLayer.get(edit.layer) !== textOfEdit(edit)))
      return 'would have to be written in two ways for its users: give each its own'
    const other = otherUserOf(syntax)
    return other && `${other}: move that use first, or give it a copy`
  }

  const isShared = ({ edit }: Proposal) => edit.trail.length > 0 || proposalsFor(edit.syntax).length > 1
  const pending = new Set(proposals.filter(isShared).map(({ edit }) => edit.syntax))
  // A Set is iterated up to its end, also while it grows.
  for (const syntax of pending) {
    pending.delete(syntax)
    const obstacle = obstacleTo(syntax)
    if (obstacle === undefined) continue
    for (const { plan, edit } of proposalsFor(syntax).filter(isLive)) {
      givenUp.set(plan, `its pattern ${excerptOf(edit)} at ${locatePlace(edit)} ${obstacle}`)
      for (const read of plan.read) if (read.trail.length > 0) pending.add(read.syntax)
    }
  }
  return givenUp
}
