/** Plans every use of ts-pattern, and settles which of them move. */
import type { Module } from '../plugin/names/module.js'
import type { Place } from '../plugin/names/values.js'
import type { Syntax } from '../plugin/syntax/nodes.js'
import { plansGivenUp } from './agreement.js'
import type { World } from './flow/model.js'
import { findLooseMatcher } from './looseMatchers.js'
import { locatePlace } from './notices.js'
import type { Annotations } from './reading/annotations.js'
import { excerptOf, MustStay, type Plan } from './reading/plan.js'
import { type Usage, usesIn } from './reading/uses.js'

interface Moving {
  readonly use: Usage
  readonly plan: Plan
}

export interface Stay {
  readonly use: Usage
  /** What the reason is about. */
  readonly place: Place
  readonly reason: string
}

export interface Decisions {
  readonly moves: ReadonlyArray<Moving>
  readonly stays: ReadonlyArray<Stay>
}

const planAll = (world: World, modules: ReadonlyArray<Module>, annotations: Annotations): Decisions => {
  const moves: Array<Moving> = []
  const stays: Array<Stay> = []
  const selectionNames = new Map<Syntax, string>()
  // Matches go first, so that their handlers name the selections which they share with types.
  const uses = modules.flatMap((module) => usesIn(world, module)).sort((a, b) => Number(b.isMatch) - Number(a.isMatch))
  for (const use of uses) {
    const plan: Plan = { world, edits: [], read: [], guesses: [], selectionNames }
    try {
      use.fill(plan)
      annotations.addTo(plan)
      moves.push({ use, plan })
    } catch (error) {
      if (!(error instanceof MustStay)) throw error
      stays.push({ use, place: error.place, reason: error.message })
    }
  }
  return { moves, stays }
}

/** Turns the moves for which there is a reason into stays. */
const withdraw = ({ moves, stays }: Decisions, reasonFor: (plan: Plan) => string | undefined): Decisions => ({
  moves: moves.filter(({ plan }) => reasonFor(plan) === undefined),
  stays: [
    ...stays,
    ...moves.flatMap(({ use, plan }) => {
      const reason = reasonFor(plan)
      return reason === undefined ? [] : [{ use, place: use, reason }]
    })
  ]
})

export const decideMoves = (
  world: World,
  modules: ReadonlyArray<Module>,
  annotations: Annotations,
  mayWrite: (file: string) => boolean
): Decisions => {
  const agree = (decisions: Decisions) => {
    const givenUp = plansGivenUp(
      world,
      decisions.moves.map(({ plan }) => plan),
      mayWrite
    )
    return withdraw(decisions, (plan) => givenUp.get(plan))
  }
  const agreed = agree(planAll(world, modules, annotations))
  if (agreed.moves.every(({ plan }) => plan.guesses.length === 0)) return agreed

  const edited = new Set(agreed.moves.flatMap(({ plan }) => plan.edits.map(({ syntax }) => syntax)))
  const loose = findLooseMatcher(world, edited)
  if (loose === undefined) return agreed
  const reasonFor = ({ guesses: [guess] }: Plan) =>
    guess &&
    `nothing shows what ${excerptOf(guess)} holds, and it could be the matcher at ${locatePlace(loose)}, which stays: ` +
      'give it a type such as `string`, or move that first'
  return agree(withdraw(agreed, reasonFor))
}
