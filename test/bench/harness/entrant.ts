/** Makes a contender ready to be checked and timed. */
import * as M from 'unapply-ts/Match'
import { type Contender, JITLESS, PRECOMPILED } from './suite.js'

type Call = (input: unknown) => unknown
type Loop = (inputs: ReadonlyArray<unknown>) => unknown

export interface Entrant {
  readonly name: string
  readonly answer: Call
  /** Calls the contender once for each input. */
  readonly pass: Loop
}

let loops = 0

/**
 * V8 keeps type feedback per source text, so each contender gets a loop with a text of its own. Results escape, so
 * none is optimised away, into an array that is small and young, so that storing them costs next to nothing.
 */
const loopOver = (call: Call): Loop => {
  const source = `return (inputs) => { // loop ${loops++}
    const latest = [null, null, null, null]
    for (let index = 0; index < inputs.length; index++) latest[index & 3] = call(inputs[index])
    return latest
  }`
  // oxlint-disable-next-line typescript/no-implied-eval
  return new Function('call', source)(call)
}

export const enter = (name: string, contender: Contender<unknown, unknown>): Entrant => {
  // The setting is global, and any call may compile a piece of a match, so it is set before every turn.
  const inTurn = <A>(action: () => A): A => {
    M.configure({ jitless: name.endsWith(JITLESS) || name in PRECOMPILED })
    return action()
  }
  const call = inTurn(contender)
  const loop = loopOver(call)
  return {
    name,
    answer: (input) => inTurn(() => call(input)),
    pass: (inputs) => inTurn(() => loop(inputs))
  }
}
