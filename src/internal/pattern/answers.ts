/**
 * The answer of a view or an extractor is a position, derived from the value that it is asked about. Equal positions
 * have one value, and so the cases of a match share an answer: in one call, a function is asked once about a position.
 *
 * The exception is a handler that declines after putting another value at that position. So each answer is kept with a
 * _witness_, the value that was there, and after such a handler it counts only if the witness still is.
 */
import { type Position, samePosition } from '../compiler/position.js'
import { derive, read, type RuntimeDerivation } from '../runtime/frame.js'

interface KeptAnswer {
  readonly at: Position
  readonly witness: unknown
  readonly answer: unknown
}

/** Where the witness for an answer is. A slice is a new copy each time, so the array around it stands in for it. */
const witnessPosition = ({ parent }: Position): Position =>
  parent!.derivation?.kind === 'slice' ? witnessPosition(parent!) : parent!

/** The operand is the user's function. The machine keeps answers in the frame, and generated code in variables. */
export const ANSWER: RuntimeDerivation = {
  kind: 'answer',

  read: (at, parent, frame) => {
    const ask = at.operand as (value: unknown) => unknown
    const witnessAt = witnessPosition(at)
    const isAboutSlice = witnessAt !== at.parent
    const witness = isAboutSlice ? read(witnessAt, frame) : parent

    // The cast holds because nothing else touches the answers of a frame.
    const answersByFunction = (frame.answers ??= new Map()) as Map<unknown, Array<KeptAnswer>>
    const answers = answersByFunction.get(ask) ?? []
    const latest = answers.findLast((kept) => samePosition(kept.at, at))
    if (latest && (!frame.isAfterHandler || Object.is(latest.witness, witness))) return latest.answer

    // The function may change the slice that it is given, so it gets a copy of its own.
    const answer = ask(isAboutSlice ? read(at.parent!, frame) : parent)
    answers.push({ at, witness, answer })
    answersByFunction.set(ask, answers)
    return answer
  },

  source: (at, { load, handOver, variable, literal, isAfterHandler, frame }) => {
    const parent = at.parent!
    if (frame) return `${literal(derive)}(${literal(at)}, ${load(parent)}, ${frame})`

    // What the call needs is read up front. A read within the branch that asks could not be relied on afterwards.
    const witnessAt = witnessPosition(at)
    const reads = [load(witnessAt)]
    if (witnessAt !== parent) reads.push(load(parent.parent!))

    const witness = load(witnessAt)
    const wasAsked = variable(`asked${at.slot}`)
    const oldWitness = variable(`of${at.slot}`)
    const isKnown = isAfterHandler ? `${wasAsked} && Object.is(${oldWitness}, ${witness})` : wasAsked
    const ask = `(${wasAsked} = true, ${oldWitness} = ${witness}, ${literal(at.operand)}(${handOver(parent)}))`
    return `(${reads.join(', ')}, ${isKnown} ? ${variable(at.slot)} : ${ask})`
  }
}
