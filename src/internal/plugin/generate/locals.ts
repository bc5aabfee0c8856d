/** The variables that compiled code declares for itself. */
import { numbering, type Position } from '../../compiler/position.js'
import type { Code } from './code.js'
import type { Writer } from './writer.js'

/** The variables of one run of a match, or of one turn of a loop. */
export interface Locals {
  /** The same variable each time for the same `owner` and `role`. Any value can own one: only its identity counts. */
  readonly variable: (owner: unknown, role: string) => string
  /** It must be asked for after the code that uses them has been generated. */
  readonly declaration: () => Code
  /** Makes equal positions one object. */
  readonly canonical: (at: Position) => Position
}

export const newLocals = ({ fresh }: Writer): Locals => {
  const owners = new Map<unknown, Map<string, string>>()
  const names: Array<string> = []
  return {
    variable: (owner, role) => {
      const roles = owners.get(owner) ?? new Map<string, string>()
      owners.set(owner, roles)
      if (!roles.has(role)) {
        names.push(fresh(role))
        roles.set(role, names.at(-1)!)
      }
      return roles.get(role)!
    },
    declaration: () => (names.length > 0 ? `let ${names.join(', ')}; ` : ''),
    canonical: numbering()
  }
}
