/** Compares matches that the plugin has compiled with the reference matcher, on random problems. */
import fc from 'fast-check'
import { transform } from 'unapply-ts/Plugin'
import { type Observation, record } from './calls.js'
import { agree, same, show } from './differential.js'
import type { Problem } from './problems.js'
import { reference } from './reference.js'
import { compileCases, type Spelling, SPELLINGS } from './source.js'
import { type CaseSyntax, extractors, type Syntax, views } from './syntax.js'
import { traceOf } from './watched.js'

const isAsking = (name: unknown) => Object.hasOwn(extractors, name as string) || Object.hasOwn(views, name as string)

/** Compiled code shares no answer with a pattern that the run time runs, nor with the first part of a composition. */
const withoutRepeatedAsks = (observation: Observation): Observation => ({
  ...observation,
  calls: observation.calls.filter(
    (call, index, calls) => !isAsking(call[0]) || calls.findIndex((other) => same(other, call)) === index
  )
})

/** The same problem on a pair, or on an object of two fields, so that the subject can be written as a literal. */
const onLiteral = ({ cases, inputs }: Problem, isPair: boolean): Problem => {
  const pack = <A>(a: A, b: A) => (isPair ? [a, b] : { a, b })
  const seconds: Array<Syntax> = [['any'], ['literal', 0], ['literal', 1], ['bind', 'second', ['any']]]
  const packed = cases.map((one, index): CaseSyntax => {
    const isWhole = index % 5 === 4
    const parts = pack(one.pattern, seconds[index % seconds.length]!)
    return isWhole ? one : { ...one, tag: undefined, pattern: [isPair ? 'array' : 'fields', parts] }
  })
  return { cases: packed, inputs: inputs.map((input, index) => pack<unknown>(input, index % 2)) }
}

/** Throws at the first difference. The counts show that the run was not vacuous. */
export const checkCompiled = (problems: fc.Arbitrary<Problem>, parameters: fc.Parameters<[Problem]>) => {
  const tally = { matches: 0, compiled: 0, cases: 0, delegated: 0, withUnknowns: 0, comparedExactly: 0 }

  const checkSpelling = (problem: Problem, spelling: Spelling) => {
    const isOnLiteral = spelling.startsWith('on ')
    const { cases, inputs } = isOnLiteral ? onLiteral(problem, spelling === 'on a pair') : problem
    const rarity = [Infinity, 4, 7, 19, 11][Math.floor(tally.matches++ * 1.618) % 5]
    const { source, code, compiled, left, delegated, load, hides } = compileCases(cases, spelling, rarity)
    if (left.some(({ reason }) => /parse|undefined|not a function/.test(reason)))
      throw new Error(`${show(left)}\n${source}`)
    if (transform(code, 'again.js').code !== code) throw new Error(`A second run changes\n${code}`)
    const [actual, plain] = [load(code), reference(cases, { inline: spelling !== 'stored' })]
    const sharesAll = !hides.pattern && !hides.composition && delegated.length === 0
    const observe = (f, input) => (sharesAll ? record(() => f(input)) : withoutRepeatedAsks(record(() => f(input))))
    const effectsOf = (f, index: number) => {
      const { result, calls } = traceOf(f, inputs[index], inputs.at(index - 1))
      return { result, calls: calls.filter((name) => sharesAll || !isAsking(name)) }
    }

    inputs.forEach((input, index) => {
      const [got, wanted] = [observe(actual, input), observe(plain, input)]
      // A subject that is taken apart has been read before a handler could change it.
      const [gotEffects, wantedEffects] = isOnLiteral ? [] : [effectsOf(actual, index), effectsOf(plain, index)]
      // Round a rest that was not known to be one, the elements are tested in turn, and so predicates at other times.
      const isRight = hides.rest
        ? 'thrown' in got || 'thrown' in wanted || same(got.result, wanted.result)
        : agree(got, wanted) && same(gotEffects, wantedEffects)
      if (!isRight) throw new Error(`${show({ input, got, wanted, gotEffects, wantedEffects })}\n${source}\n${code}`)
    })
    tally.compiled += Math.min(compiled, 1)
    tally.cases += cases.length
    tally.delegated += delegated.length
    tally.withUnknowns += Number(code.includes('matchUnknown'))
    tally.comparedExactly += Number(sharesAll)
  }

  const check = (given: Problem) => {
    // A match with several joins is left alone, so only one case stays behind its stage.
    const staged = given.cases.find(({ stage }) => stage)
    const problem = { ...given, cases: given.cases.map((one) => (one === staged ? one : { ...one, stage: undefined })) }
    // `flow` takes nine functions.
    const spellings = Object.keys(SPELLINGS).filter((spelling) => spelling !== 'flow' || problem.cases.length <= 7)
    for (const spelling of spellings) checkSpelling(problem, spelling as Spelling)
  }
  fc.assert(fc.property(problems, check), parameters)
  return tally
}
