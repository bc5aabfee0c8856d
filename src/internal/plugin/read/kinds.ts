/** Every export of `P`, and how the plugin takes it. One that is not listed here is left to the run time. */

/** What a maker takes before its parts. */
export type Parameter = 'name' | 'string' | 'number' | 'class' | 'view'

export interface Kind {
  /** It is written without a call. */
  readonly isConstant?: true
  readonly parameters?: ReadonlyArray<Parameter>
  /** The least and the most patterns that it takes. */
  readonly parts?: readonly [number, number]
  /** Its part is the pattern of a key, which may be absent. */
  readonly holdsField?: true
  /** It chooses between its parts, or turns one round. It is a shape if they all are. */
  readonly isChoice?: true
  /** It tests the items of a collection: each of them, or the first that matches. */
  readonly loop?: { readonly over: 'array' | 'set' | 'map' | 'record'; readonly needs: 'all' | 'one' }
}

const CONSTANT: Kind = { isConstant: true }
const OF_STRING: Kind = { parameters: ['string'] }
const OF_NUMBER: Kind = { parameters: ['number'] }
const VARIANT: Kind = { parts: [0, 1], holdsField: true }

export const KINDS: Readonly<Record<string, Kind>> = {
  'P._': CONSTANT,
  'P.string': CONSTANT,
  'P.number': CONSTANT,
  'P.boolean': CONSTANT,
  'P.bigint': CONSTANT,
  'P.symbol': CONSTANT,
  'P.nullish': CONSTANT,
  'P.defined': CONSTANT,
  'P.integer': CONSTANT,
  'P.finite': CONSTANT,
  'P.none': CONSTANT,

  'P.startsWith': OF_STRING,
  'P.endsWith': OF_STRING,
  'P.includes': OF_STRING,
  'P.gt': OF_NUMBER,
  'P.gte': OF_NUMBER,
  'P.lt': OF_NUMBER,
  'P.lte': OF_NUMBER,
  'P.between': { parameters: ['number', 'number'] },
  'P.instanceOf': { parameters: ['class'] },

  'P.bind': { parameters: ['name'], parts: [0, 1] },
  'P.rest': { parts: [0, 1] },
  'P.exact': { parts: [1, 1] },
  'P.length': { parts: [1, 1] },
  'P.view': { parameters: ['view'], parts: [1, 1] },
  'P.and': { parts: [0, Infinity] },
  'P.or': { parts: [0, Infinity], isChoice: true },
  'P.not': { parts: [1, 1], isChoice: true },
  'P.optional': { parts: [1, 1], isChoice: true },

  'P.some': VARIANT,
  'P.left': VARIANT,
  'P.right': VARIANT,
  'P.success': VARIANT,
  'P.failure': VARIANT,

  'P.every': { parts: [1, 1], loop: { over: 'array', needs: 'all' } },
  'P.exists': { parts: [1, 1], loop: { over: 'array', needs: 'one' } },
  'P.set': { parts: [1, 1], loop: { over: 'set', needs: 'all' } },
  'P.map': { parts: [2, 2], loop: { over: 'map', needs: 'all' } },
  'P.record': { parts: [2, 2], loop: { over: 'record', needs: 'all' } }
}
