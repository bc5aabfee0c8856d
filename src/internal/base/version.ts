/**
 * A program may hold several installed copies of the package. Copies with the same `FORMAT` use each other's patterns
 * and matches, and all others refuse them. Raise it in any release that changes the inside of either.
 */
import { mistake } from './arguments.js'

export const FORMAT = 'unapply-ts/3'

export const refuseVersion = (): never =>
  mistake('This pattern or match is from another version of unapply-ts: install only one')
