/** `P.bind`, which gives a value a name. */
import { probe } from '../compiler/clause.js'
import { takesAbsence } from '../compiler/node.js'
import { declare, lower } from '../compiler/normalise.js'
import type { RuntimeMeaning } from '../runtime/direct.js'
import { partOf } from './nodes.js'
import { bindName } from './reading.js'

/** The one argument of the node is the name. The casts hold because `P.bind` has checked that it is a string. */
export const BIND: RuntimeMeaning = {
  lower: (bind, draft, at, depth) => {
    declare(draft, bind.args as [string])
    draft.actions.push(probe('bind', at, bind.args[0] as string))
    lower(partOf(bind), draft, at, depth)
  },
  fits: (bind, value, reading, depth) => {
    bindName(reading, bind.args[0] as string, value)
    return bind.parts.length === 0 || reading.fits(bind.parts[0], value, depth)
  },
  takesAbsence: (bind) => takesAbsence(partOf(bind))
}
