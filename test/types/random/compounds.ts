// Random arrays, tuples, objects and unions.
import * as E from 'fp-ts/Either'
import * as O from 'fp-ts/Option'
import { leaf, literals, NEVER, primitive } from './leaves.js'
import {
  call,
  constant,
  type Dice,
  generalise,
  type Inhabitant,
  list,
  patterns,
  type Type,
  union,
  type Written
} from './model.js'

const MAX_VALUES = 1500

const product = <A>(columns: ReadonlyArray<ReadonlyArray<A>>): Array<Array<A>> =>
  columns.reduce<Array<Array<A>>>(
    (rows, column) => {
      if (rows.length * column.length > MAX_VALUES) throw new RangeError()
      return rows.flatMap((row) => column.map((cell) => [...row, cell]))
    },
    [[]]
  )

/** Throws a `RangeError` if the type has too many values to try them all. */
export const randomType = (dice: Dice): Type => {
  const { chance, pick } = dice

  /** Patterns look at two elements from the front and one from the back, or at three in all, so four tell all apart. */
  const arrays = (source: string, layouts: ReadonlyArray<ReadonlyArray<Type>>): Type => ({
    source,
    inhabitants: layouts.flatMap((layout) =>
      product(layout.map((type) => type.inhabitants)).map((row) => ({
        value: row.map(({ value }) => value),
        spell: (): Written => {
          if (chance(0.08)) return ['Array.isArray', Array.isArray]
          const at = (index: number) => generalise(dice, layout[index]!, row[index]!)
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
    const [item, edge] = [chance(0.05) ? NEVER : leaf(dice), leaf(dice)]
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

  const orUndefined = (type: Type): Type => ({ ...union(type, literals(dice, undefined)), source: type.source })

  const object = (depth: number, tag?: string): Type => {
    const fields = (tag ? ['p'] : ['p', 'q']).map((key) => ({ key, type: type(depth - 1), optional: chance(0.35) }))
    if (tag) fields.unshift({ key: 'kind', type: literals(dice, tag), optional: tag === 'A' && chance(0.3) })
    const columns = fields.map(({ key, type, optional }) => {
      const present = optional ? orUndefined(type) : type
      const defined = type.inhabitants.filter(({ value }) => value !== undefined)
      const cells = present.inhabitants.map((one) => ({
        entries: [[key, one.value]],
        spell: () =>
          key === 'kind'
            ? one.spell()
            : optional && defined.length > 0 && chance(0.15)
              ? call('optional', pick(defined).spell())
              : generalise(dice, present, one)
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

  const variant = (name: 'some' | 'left' | 'right', make: (a: unknown) => unknown, of: Type): Array<Inhabitant> =>
    of.inhabitants.map((one) => ({
      value: make(one.value),
      spell: () => (chance(0.2) ? call(name) : call(name, generalise(dice, of, one)))
    }))
  const either = (depth: number): Type => {
    const half = () => (chance(0.25) ? NEVER : type(depth - 1))
    const [left, right] = [half(), half()]
    return {
      source: `Either<${left.source}, ${right.source}>`,
      inhabitants: [...variant('left', E.left, left), ...variant('right', E.right, right)]
    }
  }
  const option = (depth: number): Type => {
    const item = type(depth - 1)
    return {
      source: `Option<${item.source}>`,
      inhabitants: [{ value: O.none, spell: () => constant('none') }, ...variant('some', O.some, item)]
    }
  }

  const compound = (depth: number): Type =>
    pick([
      array,
      () => tuple(depth),
      () => object(depth),
      () => either(depth),
      () => option(depth),
      () => union(object(depth, 'A'), object(depth, 'B')),
      () => union(primitive(dice), object(depth)),
      () => union(primitive(dice), array())
    ])()
  const type = (depth: number): Type => (chance(0.06) ? NEVER : depth > 0 && chance(0.4) ? compound(depth) : leaf(dice))

  return compound(2)
}
