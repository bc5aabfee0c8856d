/**
 * Tests on values that are at no fixed position: the loops of `P.every` and the other collections.
 *
 * They run in a function that is called on the spot. That hands what they bind back in an array, since the React
 * Compiler gives up on a function that assigns to a variable outside it.
 */
import { type Clause, type Draft, probe, probesOf } from '../../compiler/clause.js'
import { declare, lower } from '../../compiler/normalise.js'
import { INPUT, type Position, position } from '../../compiler/position.js'
import type { Kind } from '../read/kinds.js'
import type { Operand } from '../read/model.js'
import { bindingsObject, foundVariable, newBindings } from './bindings.js'
import { type Code, type Conjuncts, every, helperCall, js } from './code.js'
import { bindTo, conditionsOf } from './conditions.js'
import { newLocals } from './locals.js'
import { newScope, notePresent, type Scope, subjectIn, termAt } from './scope.js'
import { nodeOf, printedProbe, testOf } from './standIns.js'

/** The inside of such a function. */
export interface Collector {
  readonly scope: Scope
  /** The parameter that holds the collection. */
  readonly items: string
  /** A new place in the array, for the value of a name or, without one, for what unknown patterns have found. */
  readonly slot: (name?: string) => string
}

/** `bodyOf` gives the statements, which return `false` on a miss and otherwise run to their end. */
export const collecting = (
  scope: Scope,
  owner: unknown,
  collection: Code,
  bodyOf: (inside: Collector) => Code
): Conjuncts => {
  const items = scope.writer.fresh('items')
  const kept = scope.writer.fresh('kept')
  const names: Array<string | undefined> = []
  const body = bodyOf({ scope, items, slot: (name) => `${kept}[${names.push(name) - 1}]` })
  if (names.length === 0) return [js`((${items}) => { ${body} return true; })(${collection})`]

  const result = scope.locals.variable(owner, 'result')
  const unpacked = names.flatMap((name, index) => {
    const term = `${result}[${index}]`
    return name === undefined ? [`(${foundVariable(scope.bindings, term)} = ${term}, true)`] : bindTo(scope, name, term)
  })
  return [js`(${result} = ((${items}) => { const ${kept} = []; ${body} return ${kept}; })(${collection}))`, ...unpacked]
}

interface ItemTest {
  /** The variable that must hold the value. */
  readonly item: string
  readonly declaration: Code
  readonly condition: Code
  /** The expression for each name. */
  readonly named: ReadonlyArray<readonly [name: string, term: string]>
  /** What the unknown patterns have found in this item, if there are any and it is wanted. */
  readonly found: Code | undefined
}

/** An entry of a Map or of a record is known to be an array. */
const itemTest = ({ writer, bindings: { wanted } }: Scope, clause: Clause, isEntry = false): ItemTest => {
  const item = writer.fresh('item')
  const bindings = newBindings(wanted, newLocals(writer))
  const scope = newScope(writer, subjectIn(item), bindings)
  if (isEntry) notePresent(scope, INPUT)
  const condition = every(conditionsOf(scope, probesOf(clause)))
  const found = bindings.found.size > 0 ? bindingsObject({ named: new Map(), found: bindings.found }) : undefined
  return { item, declaration: scope.locals.declaration(), condition, named: [...bindings.named], found }
}

/** The statements that bind the names of one item. */
const keepItem = ({ slot }: Collector, { named, found }: ItemTest): Code => [
  named.map(([name, term]) => `${slot(name)} = ${term}; `),
  found ? js`${slot()} = ${found}; ` : ''
]

/** A predicate that binds the names of a clause as it goes. */
export const predicateFor = (inside: Collector, clause: Clause): Code => {
  const test = itemTest(inside.scope, clause)
  return js`(${test.item}) => { ${test.declaration}if (!(${test.condition})) return false; ${keepItem(inside, test)}return true; }`
}

/** The names are bound to what they were in the first item that matches. */
const firstItem = (inside: Collector, test: ItemTest): Code => {
  const label = inside.scope.writer.fresh('search')
  const turn = js`${test.declaration}if (${test.condition}) { ${keepItem(inside, test)}break ${label}; }`
  return js`${label}: { for (const ${test.item} of ${inside.items}) { ${turn} } return false; }`
}

/** Each name is bound to the array of what it was in each item. */
const allItems = (
  { scope: { writer }, items, slot }: Collector,
  test: ItemTest,
  unknowns: ReadonlyArray<Operand>
): Code => {
  const before: Array<Code> = []
  const during: Array<Code> = []
  const after: Array<Code> = []
  for (const [name, term] of test.named) {
    const column = writer.fresh('column')
    before.push(`const ${column} = ${slot(name)} = []; `)
    during.push(` ${column}.push(${term});`)
  }
  if (test.found) {
    const rows = writer.fresh('rows')
    const row = writer.fresh('row')
    before.push(`const ${rows} = []; `)
    during.push(js` const ${row} = ${test.found}; if (${row}) ${rows}.push(${row});`)
    after.push(js` ${slot()} = ${helperCall('gatheredBindings', rows, ...unknowns.map(writer.valueOf))};`)
  }
  const turn = js`${test.declaration}if (!(${test.condition})) return false;${during}`
  return js`${before}for (const ${test.item} of ${items}) { ${turn} }${after}`
}

/** With two parts, an item is an entry. */
const itemClause = (parts: ReadonlyArray<unknown>, depth: number): Clause => {
  const draft: Draft = { shapes: [], actions: [], names: [] }
  const positionOf = (index: number): Position => (parts.length > 1 ? position(INPUT, index) : INPUT)
  parts.forEach((part, index) => lower(part, draft, positionOf(index), depth + 1))
  return draft
}

/** `unknowns` are the unknown patterns anywhere in `parts`. */
export const loopNode = (
  { over, needs }: NonNullable<Kind['loop']>,
  parts: ReadonlyArray<unknown>,
  unknowns: ReadonlyArray<Operand>
): unknown =>
  nodeOf((draft, at, depth) => {
    const clause = itemClause(parts, depth)
    const print = (scope: Scope) => {
      const term = termAt(scope, at)
      const test = itemTest(scope, clause, parts.length > 1)
      const loop = (inside: Collector) => (needs === 'all' ? allItems(inside, test, unknowns) : firstItem(inside, test))
      return collecting(scope, clause, over === 'record' ? helperCall('entriesOf', term) : term, loop)
    }
    declare(draft, clause.names)
    draft.shapes.push(probe('test', at, testOf(over)))
    draft.actions.push(printedProbe(at, { print }))
  })
