/** The names that a case binds: those that its source spells out, and those that unknown patterns may add. */
import { type Code, helperCall, objectOf } from './code.js'
import type { Locals } from './locals.js'

/** How much of the bindings the guard and the handler can see. Nothing is gathered that they cannot. */
export type Wanted = 'none' | 'named' | 'all'

export interface Bindings {
  readonly wanted: Wanted
  /** Where the variables that hold them are declared. */
  readonly locals: Locals
  /** The expression for each name, in the order of the pattern. */
  readonly named: Map<string, string>
  /** The variables for what unknown patterns have found, each with the number of written names before it. */
  readonly found: Map<string, number>
}

export const newBindings = (wanted: Wanted, locals: Locals): Bindings => ({
  wanted,
  locals,
  named: new Map(),
  found: new Map()
})

/** The variable for a name that is bound in a branch. */
export const bindingVariable = ({ locals, named }: Bindings, name: string): string => {
  const variable = locals.variable(name, 'bound')
  named.set(name, variable)
  return variable
}

/** The variable for what an unknown pattern finds. */
export const foundVariable = ({ locals, named, found }: Bindings, owner: unknown): string => {
  const variable = locals.variable(owner, 'found')
  if (!found.has(variable)) found.set(variable, named.size)
  return variable
}

/** An expression for the object of bindings. It gives `undefined` if no name is written and none is found. */
export const bindingsObject = ({ named, found }: Pick<Bindings, 'named' | 'found'>): Code => {
  const fields = [...named]
  let joined: Code | undefined
  let taken = 0
  const takeNamed = (upTo: number) => {
    if (upTo <= taken) return
    const object = objectOf(fields.slice(taken, upTo))
    joined = joined ? helperCall('joinBindings', object, joined) : object
    taken = upTo
  }
  for (const [variable, after] of found) {
    takeNamed(Math.min(after, fields.length))
    joined = helperCall('joinBindings', variable, ...(joined ? [joined] : []))
  }
  takeNamed(fields.length)
  return joined ?? 'void 0'
}
