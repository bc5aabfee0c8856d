import type { Program } from 'acorn'
import { pipe } from 'fp-ts/function'
import * as PF from 'unapply-ts/PartialFunction'
import { type Finding, rules } from './rules.js'
import { descendants } from './walk.js'

/** The findings of all the rules, in the order of the source. */
export const lint = (program: Program): ReadonlyArray<Finding> =>
  pipe(descendants(program), PF.collect(rules)).toSorted((a, b) => a.at.start - b.at.start)
