/** From the place of a match to its model. */
import { asCall, type Syntax } from '../syntax/nodes.js'
import { type Case, type Match, patternsIn } from './model.js'
import { readPattern } from './patterns.js'
import { leave, newReader, type Source } from './reader.js'
import type { Site } from './sites.js'
import { argumentsOf, JOINS, readCallback, readStep } from './steps.js'

const mayAsk = (one: Case): boolean =>
  one.kind === 'when' &&
  patternsIn(one.pattern).some(
    (part) => part.kind === 'extraction' || part.kind === 'unknown' || (part.kind === 'node' && part.name === 'P.view')
  )

/**
 * Joined matches try a case that they have in common once, and a stored match shares the answers of extractors with
 * them. Compiled code can do neither, so it takes just one join, and only where there is nothing to share.
 */
const checkJoins = ({ timing, ending }: Site, cases: ReadonlyArray<Case>): void => {
  const joins = cases.filter(
    (one) => one.kind === 'when' && one.handler.kind === 'operand' && one.handler.operand.role?.kind === 'join'
  )
  const isAlone = joins.length === 1 && cases.length > 1
  const mayShare = timing === 'stored' && cases.some(mayAsk)
  // `M.cases` may be asked for its domain, and the other match would run its handlers then.
  if (joins.length > 0 && (!isAlone || mayShare || ending === 'M.cases')) leave(JOINS, joins[0]!.step)
}

const isSingle = ({ ending }: Site): boolean => /^M\.(is|extract)/.test(ending)

/** The steps of one `pipe`, as if they were a whole match. */
const readGroup = (source: Source, site: Site, steps: ReadonlyArray<Syntax>, isLast: boolean): Match => {
  const { call, argumentSpan, timing, subject, finisher } = site
  const reader = newReader(source, timing)
  const cases = steps.flatMap((step): ReadonlyArray<Case> => {
    return isSingle(site) ? [{ kind: 'single', step, pattern: readPattern(reader, step) }] : readStep(reader, step)
  })
  const ending = isLast ? site.ending : 'pending'
  const [written] = ending === 'M.otherwise' ? argumentsOf(asCall(finisher)!, 1) : []
  const fallback = written && readCallback(reader, written, 'fallback')
  return { ...reader, call, argumentSpan, subject, innerPipe: undefined, cases, ending, finisher, fallback }
}

/**
 * An inner `pipe` runs its cases before the arguments of the outer one are evaluated. The two become one match where
 * that cannot show, which is when the outer one has nothing to evaluate.
 */
const joinGroups = (inner: Match, outer: Match): Match => {
  const hasFunctionsAfter = outer.ending !== 'pending' && outer.argumentSpan !== undefined
  const remarks = [...inner.remarks, ...outer.remarks]
  if (outer.timing === 'at once' && (outer.operands.length > 0 || hasFunctionsAfter))
    return { ...outer, remarks, subject: undefined, innerPipe: { ...inner, argumentSpan: undefined } }
  return {
    ...outer,
    remarks,
    subject: inner.subject,
    innerPipe: inner.innerPipe,
    operands: [...inner.operands, ...outer.operands],
    cases: [...inner.cases, ...outer.cases],
    importedLiterals: new Map([...outer.importedLiterals, ...inner.importedLiterals])
  }
}

export const readMatch = (source: Source, site: Site): Match => {
  const groups = site.steps.map((steps, index) => readGroup(source, site, steps, index === site.steps.length - 1))
  checkJoins(
    site,
    groups.flatMap(({ cases }) => cases)
  )
  return groups.reduce(joinGroups)
}
