/**
 * The position at which a view or an extractor has its answer. In one call, cases share that answer, unless a handler
 * has since put another value where it was asked.
 */
import { type Position, samePosition } from '../compiler/position.js'
import { derive, type RuntimeDerivation, read } from '../runtime/frame.js'

interface Answer {
  readonly view: Position
  readonly holder: unknown
  readonly answer: unknown
}

/** Each slice is a new copy, so it is the array around it that tells whether it is still the same. */
const holderOf = ({ parent }: Position): Position =>
  parent!.derivation?.kind === 'slice' ? holderOf(parent!) : parent!

/** Its operand is the user's function. */
export const ANSWER: RuntimeDerivation = {
  kind: 'answer',
  read: (view, parent, frame) => {
    const get = view.operand as (source: unknown) => unknown
    // Nothing else touches the answers of a frame.
    const answers = (frame.answers ??= new Map()) as Map<unknown, Array<Answer>>
    const given = answers.get(get) ?? []
    const isOfCopy = holderOf(view) !== view.parent
    const holder = isOfCopy ? read(holderOf(view), frame) : parent
    // The latest answer is the likeliest to be asked for again.
    const known = given.findLast((one) => samePosition(one.view, view))
    if (known && (!frame.isAfterHandler || Object.is(known.holder, holder))) return known.answer
    const answer = get(isOfCopy ? read(view.parent!, frame) : parent)
    answers.set(get, given)
    given.push({ view, holder, answer })
    return answer
  },
  source: (view, { load, handOver, variable, literal, isAfterHandler, frame }) => {
    if (frame) return `${literal(derive)}(${literal(view)}, ${load(view.parent!)}, ${frame})`
    const [first, holder] = [load(holderOf(view)), load(holderOf(view))]
    // A slice of a slice is read here, where it is sure to be.
    const copied = holderOf(view) !== view.parent ? `${load(view.parent!.parent!)}, ` : ''
    const [isAsked, askedOf] = [variable(`asked${view.slot}`), variable(`of${view.slot}`)]
    const isKnown = isAfterHandler ? `${isAsked} && Object.is(${askedOf}, ${holder})` : isAsked
    const ask = `(${isAsked} = true, ${askedOf} = ${holder}, ${literal(view.operand)}(${handOver(view.parent!)}))`
    return `(${first}, ${copied}${isKnown} ? ${variable(view.slot)} : ${ask})`
  }
}
