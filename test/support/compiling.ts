/** Compares matches that the plugin has compiled with the reference matcher, on random problems. */
import fc from 'fast-check'
import { transform } from 'unapply-ts/Plugin'
import { record } from './calls.js'
import { agree, same, show } from './differential.js'
import type { Problem } from './problems.js'
import { reference } from './reference.js'
import { compileCases, type Spelling, SPELLINGS } from './source.js'
import { traceOf } from './watched.js'

/** Throws at the first difference. The counts show that the run was not vacuous. */
export const checkCompiled = (problems: fc.Arbitrary<Problem>, parameters: fc.Parameters<[Problem]>) => {
  const tally = { matches: 0, compiled: 0, cases: 0, delegated: 0, probed: 0 }
  const check = ({ cases, inputs }: Problem) => {
    for (const spelling of Object.keys(SPELLINGS) as Array<Spelling>) {
      // `flow` takes nine functions.
      if (spelling === 'flow' && cases.length > 7) continue
      const rarity = [Infinity, 4, 7, 19][tally.matches++ % 5] ?? 11
      const { source, code, compiled, left, delegated, load } = compileCases(cases, spelling, rarity)
      if (left.some(({ reason }) => reason.includes('parse'))) throw new Error(`${show(left)}\n${source}`)
      if (transform(code, 'again.js').code !== code) throw new Error(`A second run changes\n${code}`)
      const [actual, plain] = [load(code), reference(cases, { inline: spelling !== 'stored' })]
      inputs.forEach((input, index) => {
        const [got, wanted] = [actual, plain].map((f) => record(() => f(input)))
        const [gotEffects, wantedEffects] = [actual, plain].map((f) => ({
          ...traceOf(f, input, inputs.at(index - 1)),
          reads: []
        }))
        if (!agree(got!, wanted!) || !same(gotEffects, wantedEffects))
          throw new Error(`${show({ input, got, wanted, gotEffects, wantedEffects })}\n${source}\n${code}`)
      })
      tally.compiled += compiled
      tally.cases += compiled * cases.length
      // A constant that is sure to be probed is reported too, but its case is compiled.
      tally.delegated += delegated.filter(({ reason }) => !reason.includes('holds a pattern')).length
      tally.probed += Number(code.includes('Probe('))
    }
  }
  fc.assert(fc.property(problems, check), parameters)
  return tally
}
