/** The clause of a case that rests on assumptions. If one fails, a probe has the run time run the case's pattern. */
import { type Clause, type Step, step } from '../compiler/clause.js'
import { INPUT } from '../compiler/position.js'
import { touch, sourceTest } from './standIns.js'

/**
 * The shapes at the start of a clause that hold whatever its unknown parts turn out to be. Any element may be a rest.
 */
const certainShapes = ({ shapes }: Clause): ReadonlyArray<Step> => {
  const opOf = (shape: Step | undefined) => (shape?.kind === 'test' ? shape.operand.meaning.op : shape?.kind)
  const end = shapes.findIndex(
    (shape, index) => /^(source|present|or|not)$/.test(opOf(shape)!) || opOf(shapes[index - 1]) === 'array'
  )
  return end < 0 ? shapes : shapes.slice(0, end)
}

/**
 * The clause as it was read while `probe` is unset, and else whatever the probe says. It leaves its arguments in
 * `args`.
 */
export const orProbe = (clause: Clause, probe: string, args: string): Clause => {
  const certain = certainShapes(clause)
  const rest = clause.shapes.slice(certain.length)
  const shared = rest[0]?.kind === 'test' && rest[0].operand.meaning.op === 'source' ? [rest[0].at] : []
  const assumed = { ...clause, shapes: [sourceTest(() => `!${probe}`), ...rest] }
  const probed = {
    shapes: [sourceTest((input) => `${probe} && (${args} = ${probe}.run(${input}))`)],
    steps: [],
    names: []
  }
  return {
    shapes: [...certain, ...shared.map(touch)],
    steps: [step('or', INPUT, [assumed, probed])],
    names: clause.names
  }
}
