/** What the rules ask of a syntax tree that a shape alone cannot say. Each answer can stand in a pattern. */
import type { AnyNode } from 'acorn'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

const firstName = pipe(
  M.on<AnyNode>(),
  M.when({ type: 'Identifier' }, ({ name }) => name),
  M.when({ type: 'ThisExpression' }, () => 'this'),
  M.option
)

/** A chain of plain names as text, such as `window.eval` or `this.size`. */
export const Dotted = X.unapply((node: AnyNode): O.Option<string> => {
  let [head, tail] = [node, '']
  while (head.type === 'MemberExpression' && !head.computed && head.property.type === 'Identifier') {
    tail = `.${head.property.name}${tail}`
    head = head.object
  }
  return pipe(
    firstName(head),
    O.map((name) => name + tail)
  )
})

const keyOf = pipe(
  M.on<AnyNode>(),
  M.when({ type: 'Property', kind: 'init', computed: false, key: { type: 'Identifier' } }, ({ key }) => key.name),
  M.when({ type: 'Property', kind: 'init', key: { type: 'Literal' } }, ({ key }) => String(key.value)),
  M.option
)

/** The first property whose key an earlier one has, and that key. */
export const Repeated = X.unapply((properties: ReadonlyArray<AnyNode>): O.Option<readonly [AnyNode, string]> => {
  const seen = new Set<string>()
  for (const property of properties) {
    const key = keyOf(property)
    if (O.isNone(key)) continue
    if (seen.has(key.value)) return O.some([property, key.value])
    seen.add(key.value)
  }
  return O.none
})

const isJump = M.is<AnyNode>({ type: P.or('ReturnStatement', 'ThrowStatement', 'BreakStatement', 'ContinueStatement') })

/** A hoisted declaration does its work wherever it stands. */
const needsReaching = pipe(
  M.on<AnyNode>(),
  M.when({ type: P.or('FunctionDeclaration', 'EmptyStatement') }, () => false),
  M.when({ type: 'VariableDeclaration', kind: 'var' }, ({ declarations }) => declarations.some(({ init }) => init)),
  M.otherwise(() => true)
)

/** The first statement of a list that a jump keeps from running. */
export const AfterJump = X.unapply((statements: ReadonlyArray<AnyNode>) =>
  pipe(
    statements,
    RA.dropLeftWhile((statement) => !isJump(statement)),
    RA.dropLeft(1),
    RA.findFirst(needsReaching)
  )
)
