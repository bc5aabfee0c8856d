/** The entries of `M.tags`, `M.tagsOn` and `M.literals`, as rows. */
import { INPUT, position } from '../compiler/position.js'
import { entryClause, valuesNamed } from '../runtime/tables.js'
import { resultOf } from './callbacks.js'
import type { Compiled, MatchContext, SourceRow } from './cases.js'
import type { Preamble } from './preamble.js'
import { sourceTest, touch } from './standIns.js'
import { bare, fieldsOf, type Syntax, unproven, writtenKey } from './syntax.js'
import { helperCall, inputOf } from './unit.js'

/** With no `key`, the table is for the input itself. */
export const compileTable = (
  context: MatchContext,
  preamble: Preamble,
  key: string | undefined,
  given: ReadonlyArray<Syntax>
): Compiled => {
  const { unit, give } = context
  const table = given.length === 1 ? bare(given[0]!) : undefined
  if (table?.type !== 'ObjectExpression') return unproven('its table is not written out')
  const [input, at] = [inputOf(unit), key === undefined ? INPUT : position(INPUT, key)]
  const names = new Set<string>()
  let isComputed = false
  const rows = fieldsOf(table).map((entry): SourceRow => {
    const known = entry.computed ? unit.primitiveOf(entry.key) : { value: writtenKey(entry.key, false) }
    const name = known ? String(known.value) : preamble.hoist(entry.key)
    if (name === '__proto__' || names.has(name)) unproven('its table has a key that is repeated or `__proto__`')
    names.add(name)
    isComputed ||= !known
    const clause = entryClause(key, valuesNamed(name))
    const isNamed = sourceTest((value) => helperCall(unit, 'isNamed', value, name), at)
    const shapes = known ? clause.shapes : [...clause.shapes.slice(0, -1), touch(at), isNamed]
    if (unit.isFunction(entry.value)) {
      const handle = resultOf(context, preamble, 'A handler', entry.value, give)
      return { clause: { ...clause, shapes }, mayDecline: false, leaf: () => handle([input]) }
    }
    // A table may hold `undefined` for no handler.
    const check = (value: string) => helperCall(unit, 'checkFunction', '"A handler"', value)
    const handler = preamble.hoist(entry.value)
    if (context.isStored) preamble.declare(`${handler} === undefined || ${check(handler)}`, 'applied')
    return {
      clause: { ...clause, shapes },
      mayDecline: false,
      leaf: () => `if (${handler} !== undefined) ${give(`${check(handler)}(${input})`)}`
    }
  })
  // Computed keys may turn out the same, and then the last one counts.
  if (isComputed && !fieldsOf(table).every((entry) => unit.isFunction(entry.value)))
    unproven('its table has computed keys, and handlers that may be undefined')
  return { rows: isComputed ? rows.reverse() : rows }
}
