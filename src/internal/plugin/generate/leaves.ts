/** From a case to its row for the decision tree, and to the statement that follows once its pattern has matched. */
import type { Clause } from '../../compiler/clause.js'
import type { Row } from '../../compiler/tree.js'
import { entryClause, valuesNamed } from '../../runtime/tables.js'
import type { Callback, Case } from '../read/model.js'
import { bindingsObject, type Wanted } from './bindings.js'
import { type BindingsArgument, resultOf, statementFor, type WrapResult, wantedBy } from './callbacks.js'
import { clauseOf, type Getters } from './clauses.js'
import { type Code, helperCall, js, primitiveText } from './code.js'
import { casesParameters, giveResult, wrapperOf } from './endings.js'
import type { Scope } from './scope.js'
import type { Writer } from './writer.js'

export interface Statement {
  readonly code: Code
  /** Whether it always returns or throws, so that nothing after it can run. */
  readonly exits: boolean
}

export interface CaseRow extends Row {
  readonly offset: number
  readonly wanted: Wanted
  readonly conclude: (scope: Scope) => Statement
}

type CaseOf<Kind> = Extract<Case, { readonly kind: Kind }>

const NO_TESTS: Clause = { shapes: [], actions: [], names: [] }

/** `M.cases` may be asked only whether a case applies, and then it skips the handler. */
const unlessOnlyAsked = (writer: Writer, running: Code): Code =>
  writer.match.ending === 'M.cases' ? js`{ if (${casesParameters(writer).isOnlyAsked}) return; ${running} }` : running

const runHandler = (scope: Scope, argument: BindingsArgument | undefined, handler: Callback): Code =>
  unlessOnlyAsked(scope.writer, statementFor({ scope, argument, isLast: true }, handler, wrapperOf(scope.writer)))

const runDeclining = (scope: Scope, argument: BindingsArgument | undefined, handler: Callback): Code => {
  const option = scope.writer.fresh('option')
  const giving = giveResult(scope.writer, `${option}.value`)
  const use: WrapResult = (result) => js`{ const ${option} = ${result}; if (${option}._tag === "Some") ${giving} }`
  return statementFor({ scope, argument, isLast: false }, handler, use)
}

/** Whether the code names the object of bindings more than once, so that it must be kept in a variable. */
const usesBindingsTwice = ({ guard, handler }: CaseOf<'when'>, alwaysBinds: boolean): boolean => {
  // A guard and a handler get the same object, and so the same copy of a slice.
  if (guard !== undefined && wantedBy([guard], []) !== 'none') return true
  // Whether there is an object also decides whether the value is the second argument.
  return !alwaysBinds && (handler.kind !== 'arrow' || handler.arrow.params.length > 1)
}

const concludeWhen = (scope: Scope, when: CaseOf<'when'>): Statement => {
  const { guard, handler, mayDecline } = when
  const exits = guard === undefined && !mayDecline
  const runWith = (argument: BindingsArgument | undefined): Code => {
    const passing = guard ? js`if (${resultOf({ scope, argument, isLast: false }, guard)}) ` : ''
    return [passing, (mayDecline ? runDeclining : runHandler)(scope, argument, handler)]
  }

  const { named, found } = scope.bindings
  const alwaysBinds = named.size > 0
  if (!alwaysBinds && found.size === 0) return { code: runWith(undefined), exits }
  const object = bindingsObject(scope.bindings)
  if (!usesBindingsTwice(when, alwaysBinds))
    return { code: runWith({ object, fields: found.size === 0 ? named : undefined, alwaysBinds }), exits }
  const variable = scope.writer.fresh('bindings')
  return { code: js`{ const ${variable} = ${object}; ${runWith({ object: variable, alwaysBinds })} }`, exits }
}

/** A table may hold `undefined` for no handler. */
const concludeEntry = (scope: Scope, { handler }: CaseOf<'entry'>): Statement => {
  const code = runHandler(scope, undefined, handler)
  if (handler.kind !== 'operand' || handler.operand.role === undefined) return { code, exits: true }
  return { code: js`if (${scope.writer.valueOf(handler.operand)} !== void 0) ${code}`, exits: false }
}

const concludeTable = ({ writer, subject }: Scope, { table, key }: CaseOf<'table'>): Statement => {
  const handler = writer.fresh('handler')
  const keys = key === undefined ? [] : [primitiveText(key)]
  const lookUp = helperCall('handlerFor', writer.valueOf(table), subject.itselfOrCopy(), ...keys)
  const running = unlessOnlyAsked(writer, giveResult(writer, `${handler}(${subject.itselfOrCopy()})`))
  return { code: js`{ const ${handler} = ${lookUp}; if (${handler}) ${running} }`, exits: false }
}

const concludeSingle = ({ writer, bindings }: Scope): Statement => {
  const object = bindings.named.size > 0 ? bindingsObject(bindings) : js`${bindingsObject(bindings)} ?? {}`
  return { code: giveResult(writer, writer.match.ending === 'M.is' ? 'true' : object), exits: true }
}

const rowOf = (writer: Writer, one: Case, getters: Getters): Omit<CaseRow, 'offset' | 'mayDecline'> => {
  switch (one.kind) {
    case 'when': {
      const clause = clauseOf(one.pattern, getters)
      const wanted = wantedBy(one.guard ? [one.guard, one.handler] : [one.handler], clause.names)
      return { clause, wanted, conclude: (scope) => concludeWhen(scope, one) }
    }
    case 'entry': {
      const clause = entryClause(one.key, valuesNamed(one.name))
      return { clause, wanted: 'none', conclude: (scope) => concludeEntry(scope, one) }
    }
    case 'table':
      return { clause: NO_TESTS, wanted: 'none', conclude: (scope) => concludeTable(scope, one) }
    case 'single': {
      const wanted = writer.match.ending === 'M.is' ? 'none' : 'all'
      return { clause: clauseOf(one.pattern, getters), wanted, conclude: concludeSingle }
    }
  }
}

export const rowsOf = (writer: Writer): ReadonlyArray<CaseRow> => {
  const shared: Getters = new Map()
  return writer.match.cases.map((one) => ({
    // An inline match shares the answers of extractors only within a case.
    ...rowOf(writer, one, writer.match.timing === 'stored' ? shared : new Map()),
    offset: one.step.start,
    mayDecline: one.kind === 'when' && one.mayDecline
  }))
}
