/** A call in a pattern, taken for that of an extractor, and which extractors of a match are the same. */
import { step } from '../compiler/clause.js'
import { OBJECT } from '../compiler/operator.js'
import { allOf } from '../pattern/logic.js'
import { node } from '../pattern/nodes.js'
import { EXTRACTION } from '../pattern/views.js'
import type { Preamble } from './preamble.js'
import { shapeNode, sourceTest, type StandIn, standIn } from './standIns.js'
import { bare, isChain, listed, type Syntax, type SyntaxOf, unproven, unwrapped, writtenKey } from './syntax.js'
import { helperCall, type Unit } from './unit.js'

/** An extractor or a view, by the expressions for the members of its `Focus`. */
export interface KnownExtractor {
  readonly get: StandIn
  readonly root: string
  /** The constant for the whole `Focus`, where the extractor is a constant too, and need not be looked up again. */
  readonly focus: string | undefined
}

/** What is gathered while the pattern of one case is read. */
export interface Gathering {
  readonly unit: Unit
  readonly preamble: Preamble
  /** Expressions that must all be true for the pattern to mean what it is taken to mean. */
  readonly assumptions: Array<string>
  /** The extractors of this pattern, by identity. */
  readonly own: Map<unknown, KnownExtractor>
  readonly earlier: ReadonlyMap<unknown, KnownExtractor>
  /** The earlier cases share their answers with this one. */
  readonly isShared: boolean
}

/** Each pair of them costs an assumption. */
const MAX_EXTRACTORS = 12

/** Its text, if that can name one function twice. Each call of `X.regex` and its like makes a new one. */
export const identityOf = ({ code, exportOf }: Unit, syntax: Syntax): unknown => {
  const call = bare(syntax)
  const [f] = call.type === 'CallExpression' && exportOf(call.callee) === 'X.unapply' ? call.arguments : [call]
  return f && isChain(f) ? code.slice(call.start, call.end) : syntax
}

/** The stand-in for a function. One identity is assumed to give one function, and another identity another. */
export const share = (
  { assumptions, own, earlier, isShared }: Gathering,
  identity: unknown,
  get: string,
  root: string,
  focus?: string
): StandIn => {
  const known = own.get(identity) ??
    (isShared ? earlier.get(identity) : undefined) ?? { get: standIn(get), root, focus }
  if (known.get.source !== get) assumptions.push(`${get} === ${known.get.source}`)
  if (!own.has(identity)) for (const other of own.values()) assumptions.push(`${known.root} !== ${other.root}`)
  if (own.set(identity, known).size > MAX_EXTRACTORS) unproven('it has too many extractors')
  return known.get
}

export const mayExtract = (unit: Unit, { callee, arguments: given }: SyntaxOf<'CallExpression'>): boolean =>
  given.length < 2 && !unit.exportOf(callee) && (isChain(callee) || bare(callee).type === 'CallExpression')

/** The expression for a callee, once it has been evaluated, and for the `this` of its call. */
const evaluateCallee = ({ preamble }: Gathering, callee: Syntax): readonly [string, string | undefined] => {
  const member = unwrapped(callee)
  if (member.type !== 'MemberExpression') return [preamble.hoist(callee), undefined]
  const owner = preamble.hoist(member.object)
  return [preamble.declare(`${owner}[${JSON.stringify(writtenKey(member.property, member.computed))}]`), owner]
}

/**
 * A case class tests its tag among the shapes. This is no test by itself, since those are taken to refuse an absent
 * key.
 */
const tagOf = (focus: string): unknown =>
  shapeNode((at) => {
    const hasTag = (value: string) =>
      `${focus}.tag === undefined || ${OBJECT.meaning.source(value)} && ${value}._tag === ${focus}.tag`
    return step('or', at, [{ shapes: [sourceTest(hasTag, at)], steps: [], names: [] }])
  })

export const readExtraction = (
  gathering: Gathering,
  call: SyntaxOf<'CallExpression'>,
  read: (part: Syntax) => unknown
): unknown => {
  const { unit, preamble, own, earlier } = gathering
  const [name, identity] = [bare(call.callee), identityOf(unit, call.callee)]
  const isConstant = name.type === 'Identifier' && unit.constantOf(name) !== undefined
  const [callee, owner] = isConstant ? [name.name] : evaluateCallee(gathering, call.callee)
  const known = isConstant ? (own.get(identity) ?? earlier.get(identity)) : undefined
  const focus = known?.focus ?? preamble.declare(helperCall(unit, 'focusOf', callee))
  const get = known?.focus ? known.get.source : preamble.declare(`${focus}?.get`)
  gathering.assumptions.push(focus)
  const shared = share(gathering, identity, get, `${focus}?.root`, isConstant ? focus : undefined)
  const parts = listed(call.arguments).map(read)
  // Any other function is called here, in its turn. An extractor is called only if the case goes to the run time.
  const args = call.arguments.map((part) => preamble.quote(part))
  const called = owner ? `Reflect.apply(${callee}, ${owner}, [${args.join()}])` : `${callee}(${args.join()})`
  const result = preamble.declare(`${focus} ? undefined : ${called}`)
  preamble.replaced.push([call, `(${focus} ? ${callee}(${args.join()}) : ${result})`])
  return allOf(tagOf(focus), node('extraction', EXTRACTION, parts, [shared]))
}
