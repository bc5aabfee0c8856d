import type { AnyNode, Program } from 'acorn'
import * as Plated from 'unapply-ts/Plated'
import { type Finding, rules } from './rules.js'

// A bigint, a RegExp and a source location have no `type`.
const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && value !== null && 'type' in value

const findings = Plated.collect(Plated.structural(isNode))(rules)

/** The findings of all the rules, in the order of the source. */
export const lint = (program: Program): ReadonlyArray<Finding> =>
  findings(program).toSorted((a, b) => a.at.start - b.at.start)
