/** Tells of everything in a file that still belongs to ts-pattern after its edits. */
import type { Module } from '../plugin/names/module.js'
import type { Place } from '../plugin/names/values.js'
import { lastName, type Span, type Syntax } from '../plugin/syntax/nodes.js'
import type { Stay } from './decisions.js'
import type { World } from './flow/model.js'
import { ancestorsOf, encloses, memberRound } from './flow/syntax.js'
import { locatePlace, type Notice, noticeAt } from './notices.js'
import { excerptOf } from './reading/plan.js'
import type { SourceEdit } from './writing/code.js'
import { tsPatternBindings } from './writing/importedNames.js'
import { covers, inOrder, keptIn, layOut } from './writing/print.js'

/** The ways to get at ts-pattern that declare no name. */
const UNNAMED =
  /\bimport\s*\(\s*['"]ts-pattern['"]|\bexport\s[^;'"]*\bfrom\s*['"]ts-pattern['"]|['"]ts-pattern\/[^'"]*['"]/g

const ABOUT_ERROR =
  'a moved match throws `MatchError` of unapply-ts/MatchError, with the input in `value`: test for that too'

const aboutLeftover = (place: Place): string =>
  `${excerptOf(place)} stays, since no match that moved is known to use it: move it by hand`

/** The statement of a function or of the file that something is in. One notice is enough for all that is in it. */
const statementRound = (module: Module, syntax: Syntax): Syntax =>
  ancestorsOf(module, syntax).find(({ type }) => /(Statement|Declaration)$/.test(type)) ?? syntax

export const leftoversIn = (
  world: World,
  module: Module,
  edits: ReadonlyArray<SourceEdit>,
  stays: ReadonlyArray<Stay>
): ReadonlyArray<Notice> => {
  const laid = layOut(module, edits)
  const kept = keptIn(laid)
  const notice = ({ start }: Pick<Span, 'start'>, message: string) => noticeAt(module.file, module.code, start, message)

  const ofStays = stays.map(({ use, place, reason }) => {
    const isInside = place.module === module && encloses(use.syntax, place.syntax)
    const elsewhere = isInside ? '' : `at ${locatePlace(place)}, `
    return notice((isInside ? place : use).syntax, `not moved: ${elsewhere}${reason}`)
  })

  const explained = new Set(stays.map(({ use }) => use.syntax))
  const bindings = tsPatternBindings(world, module)
  const declaring = new Set(bindings.map(({ statement }) => statement))
  const others = new Map<Syntax, Notice>()
  for (const use of inOrder(bindings.flatMap(({ uses }) => uses))) {
    const syntax = memberRound(module, use)?.member ?? use
    const namesError = [world.tsPatternName(module, use), lastName(syntax)].includes('NonExhaustiveError')
    const message = namesError ? ABOUT_ERROR : aboutLeftover({ module, syntax })
    const isTold = ancestorsOf(module, use).some((outer) => explained.has(outer) || declaring.has(outer))
    const about = namesError ? use : statementRound(module, use)
    if (covers(kept, use.start) && (namesError || !isTold) && !others.has(about))
      others.set(about, notice(use, message))
  }

  const unnamed = Array.from(module.code.matchAll(UNNAMED), ({ index }) =>
    notice({ start: index }, 'this still gets at ts-pattern: move what uses it by hand, and then remove it')
  )
  return [...ofStays, ...others.values(), ...unnamed]
}
