// Seeded random matches over small types, each decided by running it on every value of its type.
import fc from 'fast-check'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Problem } from './problem.js'

export const DECLARATIONS = `import type { NonEmptyArray } from 'fp-ts/NonEmptyArray'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
enum Level { Low, High }
enum Side { Left = 'left', Right = 'right' }
type Brand<A> = A & { readonly brand: 'brand' }
`

/** A pattern, as text for the compiler and as a value to run. */
type Written = readonly [source: string, pattern: unknown]

/** One value of a type, with ways to write a pattern that matches it and is valid for the type. */
interface Inhabitant {
  readonly value: unknown
  readonly spell: () => Written
}

interface Type {
  readonly source: string
  /** Every value that a pattern of this generator can tell from the others. */
  readonly inhabitants: ReadonlyArray<Inhabitant>
}

/** A copy, to look patterns up by name. */
const PATTERNS = { ...P }

const MAX_VALUES = 1500
const MAX_CASES = 14

const generate = (random: () => number): Problem | undefined => {
  const chance = (odds: number) => random() < odds
  const pick = <A>(items: ReadonlyArray<A>): A => items[Math.floor(random() * items.length)]!
  const list = (parts: ReadonlyArray<Written>) => parts.map(([source]) => source).join(', ')
  const patterns = (parts: ReadonlyArray<Written>) => parts.map(([, pattern]) => pattern)
  const call = (name: 'or' | 'and' | 'not' | 'optional' | 'rest', ...parts: Array<Written>): Written => [
    `P.${name}(${list(parts)})`,
    (PATTERNS[name] as any)(...patterns(parts))
  ]
  const ANY: Written = ['P._', P._]

  /** A pattern that probably matches `one`, and often more. */
  const generalise = (type: Type, one: Inhabitant): Written => {
    const other = () => pick(type.inhabitants).spell()
    if (chance(0.25)) return ANY
    if (chance(0.1)) return call('or', one.spell(), other())
    if (chance(0.1)) return call('not', other())
    if (chance(0.06)) return call('and', chance(0.5) ? call('not', other()) : ANY, one.spell())
    if (chance(0.1))
      return one.value === undefined || one.value === null ? ['P.nullish', P.nullish] : ['P.defined', P.defined]
    return one.spell()
  }

  const primitives = (source: string, values: Array<readonly [string | undefined, unknown]>): Type => ({
    source,
    inhabitants: values.map(([text, value]) => {
      const name = typeof value as 'string' | 'number' | 'boolean'
      const byType = () => (name in P && value !== null && (text === undefined || chance(0.15)) ? name : undefined)
      return { value, spell: () => (byType() ? [`P.${name}`, PATTERNS[name]] : [text!, value]) }
    })
  })
  const literals = (...values: Array<unknown>) => {
    const texts = values.map((value) => JSON.stringify(value) ?? 'undefined')
    return primitives(
      `(${texts.join(' | ')})`,
      values.map((value, index) => [texts[index], value])
    )
  }
  const leaf = (): Type =>
    pick([
      literals(true, false),
      literals('a', 'b', 'c'),
      literals(0, 1, null),
      literals('x', undefined),
      literals('x', null, undefined),
      primitives('string', [
        ['"s"', 's'],
        [undefined, 'other']
      ]),
      primitives('number', [
        ['7', 7],
        ['Level.Low', 0],
        [undefined, 99]
      ]),
      primitives('Level', [
        ['Level.Low', 0],
        ['Level.High', 1]
      ]),
      primitives('Side', [
        ['Side.Left', 'left'],
        ['Side.Right', 'right']
      ]),
      primitives('Brand<string>', [
        ['"s"', 's'],
        [undefined, 'other']
      ]),
      primitives('(Brand<number> | null)', [
        ['null', null],
        [undefined, 99]
      ])
    ])

  const product = <A>(columns: ReadonlyArray<ReadonlyArray<A>>): Array<Array<A>> =>
    columns.reduce<Array<Array<A>>>(
      (rows, column) => {
        if (rows.length * column.length > MAX_VALUES) throw new RangeError()
        return rows.flatMap((row) => column.map((cell) => [...row, cell]))
      },
      [[]]
    )

  /** Patterns look at two elements from the front and one from the back, or at three in all, so four tell all apart. */
  const arrays = (source: string, layouts: ReadonlyArray<ReadonlyArray<Type>>): Type => ({
    source,
    inhabitants: layouts.flatMap((layout) =>
      product(layout.map((type) => type.inhabitants)).map((row) => ({
        value: row.map(({ value }) => value),
        spell: (): Written => {
          const at = (index: number) => generalise(layout[index]!, row[index]!)
          const exact = row.length < 4 && chance(0.6)
          const before = exact ? row.length : Math.min(row.length, pick([0, 1, 1, 2]))
          const items = row.slice(0, before).map((_, index) => at(index))
          if (!exact) items.push(call('rest'))
          if (!exact && before < row.length && chance(0.5)) items.push(at(row.length - 1))
          return [`[${list(items)}]`, patterns(items)]
        }
      }))
    )
  })
  const array = (): Type => {
    const [item, edge] = [leaf(), leaf()]
    const runs = (...lengths: Array<number>) => lengths.map((length) => Array<Type>(length).fill(item))
    return pick([
      () => arrays(`ReadonlyArray<${item.source}>`, runs(0, 1, 2, 3, 4)),
      () => arrays(`Array<${item.source}>`, runs(0, 1, 2, 3, 4)),
      () => arrays(`Brand<ReadonlyArray<${item.source}>>`, runs(0, 1, 2, 3, 4)),
      () => arrays(`${pick(['Readonly', ''])}NonEmptyArray<${item.source}>`, runs(1, 2, 3, 4)),
      () =>
        arrays(
          `[${edge.source}, ...${item.source}[]]`,
          runs(0, 1, 2, 3).map((run) => [edge, ...run])
        ),
      () =>
        arrays(
          `[...${item.source}[], ${edge.source}]`,
          runs(0, 1, 2, 3).map((run) => [...run, edge])
        ),
      () => arrays(`[${edge.source}, ${item.source}?]`, [[edge], [edge, orUndefined(item)]])
    ])()
  }
  const tuple = (depth: number): Type => {
    const layout = Array.from({ length: pick([2, 2, 3]) }, () => type(depth - 1))
    return arrays(`(readonly [${layout.map(({ source }) => source).join(', ')}])`, [layout])
  }

  const union = (...members: Array<Type>): Type => ({
    source: `(${members.map(({ source }) => source).join(' | ')})`,
    inhabitants: members.flatMap(({ inhabitants }) => inhabitants)
  })
  const orUndefined = (type: Type): Type => ({ ...union(type, literals(undefined)), source: type.source })

  const object = (depth: number, tag?: string): Type => {
    const fields = (tag ? ['p'] : ['p', 'q']).map((key) => ({ key, type: type(depth - 1), optional: chance(0.35) }))
    if (tag) fields.unshift({ key: 'kind', type: literals(tag), optional: tag === 'A' && chance(0.3) })
    const columns = fields.map(({ key, type, optional }) => {
      const present = optional ? orUndefined(type) : type
      const cells = present.inhabitants.map((one) => ({
        entries: [[key, one.value]],
        spell: () =>
          key === 'kind'
            ? one.spell()
            : optional && chance(0.15)
              ? call('optional', pick(type.inhabitants.filter(({ value }) => value !== undefined)).spell())
              : generalise(present, one)
      }))
      return optional ? [...cells, { entries: [], spell: (): Written => ['undefined', undefined] }] : cells
    })
    return {
      source: `{ ${fields.map(({ key, type, optional }) => `${key}${optional ? '?' : ''}: ${type.source}`).join('; ')} }`,
      inhabitants: product(columns).map((row) => ({
        value: Object.fromEntries(row.flatMap(({ entries }) => entries)),
        spell: (): Written => {
          const parts = fields.flatMap(({ key }, index) =>
            key === 'kind' || chance(0.7) ? [[key, row[index]!.spell()] as const] : []
          )
          return [
            `{ ${parts.map(([key, [source]]) => `${key}: ${source}`).join(', ')} }`,
            Object.fromEntries(parts.map(([key, [, pattern]]) => [key, pattern]))
          ]
        }
      }))
    }
  }

  const compound = (depth: number): Type =>
    pick([
      array,
      () => tuple(depth),
      () => object(depth),
      () => union(object(depth, 'A'), object(depth, 'B')),
      () => union(leaf(), object(depth)),
      () => union(leaf(), array())
    ])()
  const type = (depth: number): Type => (depth > 0 && chance(0.4) ? compound(depth) : leaf())

  const input = compound(2)
  const cases: Array<Written> = []
  let missed = input.inhabitants
  let missedBefore = missed
  while (missed.length > 0 && cases.length < MAX_CASES) {
    const one = pick(missed)
    const written = chance(0.8) ? one.spell() : generalise(input, one)
    const matches = M.is(written[1] as never) as (value: unknown) => boolean
    cases.push(written)
    missedBefore = missed
    missed = missed.filter(({ value }) => !matches(value))
  }
  if (cases.length < 2) return undefined
  // Without its last case a complete match is as near to complete as can be.
  const drop = missed.length === 0 && chance(0.4)
  return {
    type: input.source,
    cases: cases.slice(0, drop ? -1 : undefined).map(([source]) => source),
    exhaustive: (drop ? missedBefore : missed).length === 0
  }
}

export const randomProblems = (seed: number, count: number): Array<Problem> => {
  const [stream] = fc.sample(fc.infiniteStream(fc.noBias(fc.nat({ max: 2 ** 30 - 1 }))), { seed, numRuns: 1 })
  const random = () => stream!.next().value / 2 ** 30
  const problems: Array<Problem> = []
  while (problems.length < count) {
    try {
      const problem = generate(random)
      if (problem) problems.push(problem)
    } catch (error) {
      // The type had too many values to try them all.
      if (!(error instanceof RangeError)) throw error
    }
  }
  return problems
}
