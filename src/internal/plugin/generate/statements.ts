/** The statements of a match: the compiler's decision tree for its cases, and then its ending. */
import { type Probe, probe, probesOf } from '../../compiler/clause.js'
import { decide, type Switch, type Tree } from '../../compiler/tree.js'
import { newBindings } from './bindings.js'
import { type Code, type Conjuncts, every, js, placed, separated } from './code.js'
import { conditionsOf, notePassed } from './conditions.js'
import { missOf } from './endings.js'
import { type CaseRow, rowsOf, type Statement } from './leaves.js'
import { pruned } from './prune.js'
import { newLocals } from './locals.js'
import { innerScope, newScope, fieldVariableAt, type Scope, type Subject, termAt } from './scope.js'
import type { Writer } from './writer.js'

type Rows = ReadonlyArray<CaseRow>

const guarded = (conditions: Conjuncts, inner: Statement): Statement =>
  conditions.length === 0 ? inner : { code: js`if (${every(conditions)}) { ${inner.code} }`, exits: false }

/** What comes after a statement that always exits is left out. */
const inTurn = (statements: ReadonlyArray<() => Statement>): Statement => {
  const codes: Array<Code> = []
  for (const next of statements) {
    const { code, exits } = next()
    codes.push(code)
    if (exits) return { code: separated(codes, '\n'), exits }
  }
  return { code: separated(codes, '\n'), exits: false }
}

const gateOf = (outer: Scope, rows: Rows, shape: Probe, tree: Tree): Statement => {
  const scope = innerScope(outer)
  const conditions = conditionsOf(scope, [shape])
  return guarded(conditions, statementOf(scope, rows, tree))
}

/** With more branches than this, a `switch` on numbers becomes a jump, and one on a key saves reading it again. */
const FEW_BRANCHES = 2

/** A minifier makes one conditional expression of a run of `if`s, which is smaller than a `switch`. */
const needsSwitch = (scope: Scope, { at, branches }: Switch): boolean => {
  const isVariable = at.parent === undefined || fieldVariableAt(scope, at) !== undefined
  const hasNumbers = branches.some(({ values }) => values.some((value) => typeof value === 'number'))
  return branches.length > FEW_BRANCHES && (hasNumbers || !isVariable)
}

const switchOf = (outer: Scope, rows: Rows, choice: Switch): Statement => {
  const { at, branches } = choice
  if (!needsSwitch(outer, choice))
    return inTurn(
      branches.map(
        ({ values, tree }) =>
          () =>
            gateOf(outer, rows, probe('literal', at, values), tree)
      )
    )
  const clauses = branches.map(({ values, tree }) => {
    const scope = innerScope(outer)
    notePassed(scope, probe('literal', at, values))
    const { code, exits } = statementOf(scope, rows, tree)
    const labels = values.map((value) => js`case ${outer.writer.literal(value)}: `)
    return js`${labels}${code}${exits ? '' : ' break;'}\n`
  })
  return { code: js`switch (${termAt(outer, at)}) {\n${clauses}}`, exits: false }
}

const statementOf = (outer: Scope, rows: Rows, tree: Tree): Statement => {
  switch (tree.kind) {
    case 'leaf': {
      const row = rows[tree.index]!
      const scope = innerScope(outer, { bindings: newBindings(row.wanted, outer.locals) })
      const conditions = conditionsOf(scope, probesOf(tree.clause))
      const { code, exits } = guarded(conditions, row.conclude(scope))
      return { code: placed(row.offset, code), exits }
    }
    case 'sequence':
      return inTurn(tree.trees.map((next) => () => statementOf(outer, rows, next)))
    case 'gate':
      return gateOf(outer, rows, tree.shape, tree.tree)
    case 'switch':
      return switchOf(outer, rows, tree)
  }
}

/** They never run to their end, except as the body of the loop of `PF.collect`. */
export const statementsOf = (writer: Writer, subject: Subject): Code => {
  const rows = rowsOf(writer)
  const lean = rows.map((row) => ({ ...row, clause: { ...row.clause, shapes: pruned(subject, row.clause.shapes) } }))
  const scope = newScope(writer, subject, newBindings('none', newLocals(writer)))
  const { code } = inTurn([
    () => statementOf(scope, rows, decide(lean)),
    () => ({ code: placed(writer.match.finisher.start, missOf(scope)), exits: true })
  ])
  return [scope.locals.declaration(), code]
}
