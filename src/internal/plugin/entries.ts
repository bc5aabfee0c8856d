/** The entries of `M.tags`, `M.tagsOn` and `M.literals`, as rows. */
import { INPUT, position } from '../compiler/position.js'
import { entryClause, valuesNamed } from '../runtime/tables.js'
import { resultOf } from './callbacks.js'
import type { Compiled, Setting, SourceRow } from './cases.js'
import { helperName, type Preamble } from './output.js'
import { touch, written } from './standIns.js'
import { bare, type Syntax, unproven, writtenKey } from './syntax.js'

/** With no `key`, the table is for the input itself. */
export const compileTable = (
  setting: Setting,
  preamble: Preamble,
  key: string | undefined,
  given: ReadonlyArray<Syntax>
): Compiled => {
  const { unit, give } = setting
  const table = given.length === 1 ? bare(given[0]!) : undefined
  if (table?.type !== 'ObjectExpression') return unproven('its table is not written out')
  const [input, at] = [`${unit.prefix}0`, key === undefined ? INPUT : position(INPUT, key)]
  const names = new Set<string>()
  let isComputed = false
  const rows = table.properties.map((entry): SourceRow => {
    if (entry.type !== 'Property' || entry.kind !== 'init' || entry.method)
      return unproven('its table has a spread, a getter or a method')
    const known = entry.computed ? unit.primitiveOf(entry.key) : { value: writtenKey(entry.key, false) }
    const name = known ? String(known.value) : preamble.hoist(entry.key)
    if (name === '__proto__' || names.has(name)) unproven('its table has a key that is repeated or `__proto__`')
    names.add(name)
    isComputed ||= !known
    const clause = entryClause(key, valuesNamed(name))
    const isNamed = written((value) => `${helperName(unit, 'isNamed')}(${value}, ${name})`, at)
    const shapes = known ? clause.shapes : [...clause.shapes.slice(0, -1), touch(at), isNamed]
    if (unit.isFunction(entry.value)) {
      const handle = resultOf(setting, preamble, 'A handler', entry.value, give)
      return { clause: { ...clause, shapes }, mayDecline: false, leaf: () => handle([input]) }
    }
    // A table may hold `undefined` for no handler.
    const check = (value: string) => `${helperName(unit, 'checkFunction')}("A handler", ${value})`
    const handler = preamble.hoist(entry.value)
    if (setting.isStored) preamble.declare(`${handler} === undefined || ${check(handler)}`)
    return {
      clause: { ...clause, shapes },
      mayDecline: false,
      leaf: () => `if (${handler} !== undefined) ${give(`${check(handler)}(${input})`)}`
    }
  })
  // Computed keys may turn out the same, and then the last one counts.
  if (isComputed && !table.properties.every((entry) => entry.type === 'Property' && unit.isFunction(entry.value)))
    unproven('its table has computed keys, and handlers that may be undefined')
  return { rows: isComputed ? rows.reverse() : rows }
}
