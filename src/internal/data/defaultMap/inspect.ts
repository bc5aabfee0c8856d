/** What `console.log` prints for a DefaultMap. */

/** Where `util.inspect` looks for a stand-in to print. It is registered, so no module of Node's is needed. */
export const INSPECT: unique symbol = /*#__PURE__*/ Symbol.for('nodejs.util.inspect.custom')

/** Printed as `DefaultMap(1) { 'fig' => 3 }`. Without a tag of its own, `[Map]` would follow the name. */
class DefaultMap extends Map<unknown, unknown> {
  override get [Symbol.toStringTag](): string {
    return 'DefaultMap'
  }
}

/** The printer knows a cycle by meeting an object again, so a map must give the same stand-in each time. */
const printables = /*#__PURE__*/ new WeakMap<object, DefaultMap>()

/** It gives an object and not a text, which leaves depth, colours, width and cycles to the printer. */
export const printable = (map: { readonly toJSON: () => Iterable<readonly [unknown, unknown]> }): object => {
  const found = printables.get(map) ?? new DefaultMap(map.toJSON())
  printables.set(map, found)
  return found
}
