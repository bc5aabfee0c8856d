import { sequenceS } from 'fp-ts/Apply'
import { pipe } from 'fp-ts/function'
import type { Kind2 } from 'fp-ts/HKT'
import { concatAll, type Monoid } from 'fp-ts/Monoid'
import * as N from 'fp-ts/number'
import type * as O from 'fp-ts/Option'
import { pipeable } from 'fp-ts/pipeable'
import * as RA from 'fp-ts/ReadonlyArray'
import type { Show } from 'fp-ts/Show'
import * as S from 'fp-ts/string'
import * as lens from 'monocle-ts/Lens'
import type { Traversal } from 'monocle-ts/Traversal'
import * as DM from 'unapply-ts/DefaultMap'
import type { PartialFunction } from 'unapply-ts/PartialFunction'
import { type Circle, exactly, type Shape } from './support.js'

type Counts = DM.DefaultMap<string, number>
type Switches = DM.DefaultMap<'fan' | 'lamp', 'on' | 'off'>

declare const counts: Counts
declare const names: DM.DefaultMap<string, string>
declare const switches: Switches
declare const areas: DM.DefaultMap<Shape, number | undefined>
declare const circle: Circle

// make

const byLength = DM.make((word: string) => word.length)
exactly<Counts>()(byLength)
const fromPairs = DM.make(() => 0, [['a', 1]])
exactly<Counts>()(fromPairs)
const fromMap = DM.make((word) => word.length, new Map<string, number>())
exactly<Counts>()(fromMap)
export const annotated: Switches = DM.make(() => 'off')
exactly<Switches>()(DM.make<'fan' | 'lamp', 'on' | 'off'>(() => 'off', [['fan', 'on']]))
// @ts-expect-error the default is a function of the key
DM.make(0)
// @ts-expect-error a record is not an iterable of pairs
DM.make(() => 0, { a: 1 })

// Reading takes any key that the map can have, and no other.

exactly<number>()(pipe(counts, DM.get('a')))
exactly<number>()(DM.get('a')(counts))
exactly<'on' | 'off'>()(pipe(switches, DM.get('fan')))
exactly<'on' | 'off'>()(DM.get('fan')(switches))
exactly<O.Option<number | undefined>>()(pipe(areas, DM.lookup(circle)))
exactly<boolean>()(pipe(switches, DM.has('lamp')))
exactly<number>()(DM.size(switches))
exactly<ReadonlyMap<string, number>>()(DM.toReadonlyMap(counts))
exactly<PartialFunction<string, number>>()(DM.toPartialFunction(counts))
// @ts-expect-error not a string
pipe(counts, DM.get(1))
// @ts-expect-error no such switch
DM.lookup('oven')(switches)
// @ts-expect-error a string may be no switch
pipe(switches, DM.has(String(1)))
// @ts-expect-error a native Map has no default
DM.size(new Map<string, number>())

// Updates keep the key type.

exactly<Counts>()(pipe(counts, DM.upsertAt('a', 1)))
exactly<Counts>()(DM.upsertAt('a', 1)(counts))
exactly<Switches>()(pipe(switches, DM.upsertAt('fan', 'on')))
exactly<typeof areas>()(pipe(areas, DM.upsertAt(circle, 1)))
exactly<DM.DefaultMap<string, number | null>>()(pipe(counts, DM.upsertAt('a', null)))
exactly<Counts>()(
  pipe(
    counts,
    DM.modifyAt('a', (n) => n + exactly<number>()(n))
  )
)
exactly<Switches>()(
  pipe(
    switches,
    DM.modifyAt('fan', (state) => (state === 'on' ? 'off' : 'on'))
  )
)
exactly<Switches>()(pipe(switches, DM.deleteAt('fan')))
// @ts-expect-error the default could not answer for a number
pipe(counts, DM.upsertAt(1, 1))
// @ts-expect-error no such switch
pipe(switches, DM.deleteAt('oven'))
const shout = DM.modifyAt('a', (text: string) => `${text}!`)
// @ts-expect-error the values are numbers
shout(counts)

export const bump = <K>(m: DM.DefaultMap<K, number>, key: K): DM.DefaultMap<K, number> =>
  pipe(
    m,
    DM.modifyAt(key, (n) => n + 1)
  )
export const move = <K, A>(m: DM.DefaultMap<K, A>, from: K, to: K): DM.DefaultMap<K, A> =>
  pipe(m, DM.deleteAt(from), DM.upsertAt(to, DM.get(from)(m)))

// Whole maps

exactly<DM.DefaultMap<string, boolean>>()(
  pipe(
    counts,
    DM.map((n) => n > 0)
  )
)
exactly<Counts>()(
  pipe(
    counts,
    DM.filter((n) => n > 0)
  )
)
// The default is not tested, so it may still be undefined.
exactly<typeof areas>()(
  pipe(
    areas,
    DM.filter((area): area is number => area !== undefined)
  )
)
exactly<DM.DefaultMap<string, string>>()(
  pipe(
    counts,
    DM.zipWith(names, (n, name) => name.repeat(n))
  )
)
const withSwitches = DM.zipWith(switches, (n: number) => n)
// @ts-expect-error the keys differ
withSwitches(counts)

// Variance and opacity

export const wider: DM.DefaultMap<string, number | string> = counts
// @ts-expect-error values do not narrow
export const narrower: DM.DefaultMap<string, 1> = counts
// @ts-expect-error the default knows only strings
export const moreKeys: DM.DefaultMap<string | number, number> = counts
// @ts-expect-error other strings may be stored
export const fewerKeys: DM.DefaultMap<'a', number> = counts
// @ts-expect-error the representation is private
export const { table } = counts

// Optics and instances

const atA = DM.at<string, number>('a')
exactly<lens.Lens<Counts, O.Option<number>>>()(atA)
const nested = pipe(lens.id<{ readonly counts: Counts }>(), lens.prop('counts'), lens.composeLens(DM.at('a')))
exactly<lens.Lens<{ readonly counts: Counts }, O.Option<number>>>()(nested)

declare const kind: Kind2<'unapply-ts/DefaultMap', string, number>
exactly<Counts>()(kind)
exactly<DM.DefaultMap<string, { n: number; name: string }>>()(sequenceS(DM.Applicative)({ n: counts, name: names }))
exactly<DM.DefaultMap<string, ReadonlyArray<number>>>()(
  pipe(
    [1, 2],
    RA.traverse(DM.Applicative)(() => counts)
  )
)
exactly<DM.DefaultMap<string, string>>()(pipe(counts, pipeable(DM.Functor).map(String)))
exactly<number>()(DM.Foldable.foldMap(N.MonoidSum)(names, S.size))
const sums = DM.getMonoid<string, number>(N.MonoidSum)
exactly<Monoid<Counts>>()(sums)
exactly<Counts>()(concatAll(sums)([counts, counts]))
exactly<Show<Counts>>()(DM.getShow(S.Show, N.Show))
export const showSwitches: Show<Switches> = DM.getShow<'fan' | 'lamp', string>(S.Show, S.Show)
exactly<never>()(null as never as Extract<keyof typeof DM, 'getEq' | 'Filterable' | 'Traversable'>)

// A stored literal keeps the type that the map has for it, and a test of a wider type does not widen the map.

declare const shapes: DM.DefaultMap<string, Shape>
declare const isTruthy: (value: unknown) => boolean
const withCircle = pipe(shapes, DM.upsertAt('a', { _tag: 'Circle', radius: 1 }))
exactly<typeof shapes>()(withCircle)
exactly<Counts>()(pipe(counts, DM.filter(isTruthy)))

// makeBy

type Cell = readonly [number, number]
type Board = DM.DefaultMap<Cell, string>

const board = DM.makeBy(
  ([x, y]: Cell) => `${x},${y}`,
  () => '.',
  [[[0, 1], 'x']]
)
exactly<Board>()(board)
exactly<string>()(pipe(board, DM.get([0, 1])))
exactly<Board>()(pipe(board, DM.upsertAt([1, 1], 'o')))
export const byContext: Board = DM.makeBy(
  (cell) => exactly<Cell>()(cell),
  () => '.'
)
const byDefault = DM.makeBy(JSON.stringify, (cell: Cell) => cell.join())
exactly<Board>()(byDefault)
DM.makeBy(
  // @ts-expect-error an array is not a primitive
  (cell: Cell) => [cell[0]],
  () => 0
)
DM.makeBy(
  (cell: Cell) => cell.join(),
  // @ts-expect-error the key function and the default take the same keys
  (day: Date) => day.getDay()
)
// @ts-expect-error not a cell
pipe(board, DM.get('0,1'))

const grid = DM.makeBy(JSON.stringify, (key: [number, number] | { path: Array<string> }) => Object.keys(key).length)
exactly<number>()(DM.get([1, 2])(grid))
exactly<boolean>()(pipe(grid, DM.has({ path: ['a'] })))
exactly<typeof grid>()(
  pipe(
    grid,
    DM.modifyAt([1, 2], (n) => n + 1)
  )
)
// @ts-expect-error not a pair
DM.get([1])(grid)

// Listing and folding

exactly<ReadonlyArray<'fan' | 'lamp'>>()(DM.keys(switches))
exactly<ReadonlyArray<'on' | 'off'>>()(pipe(switches, DM.values))
exactly<ReadonlyArray<readonly [Cell, string]>>()(DM.entries(board))
exactly<string>()(
  pipe(
    counts,
    DM.reduce('', (text, n) => text + exactly<number>()(n))
  )
)
exactly<string>()(
  pipe(
    counts,
    DM.reduceRight('', (n, text) => text + exactly<number>()(n))
  )
)
exactly<number>()(
  pipe(
    names,
    DM.foldMap(N.MonoidSum)((name) => exactly<string>()(name))
  )
)
// @ts-expect-error the values are numbers
pipe(counts, DM.foldMap(N.MonoidSum)(S.size))

// A function of the key gets the map's key type, and one of a wider type does not widen the map.

const described = pipe(
  switches,
  DM.mapWithIndex((key, state) => `${exactly<'fan' | 'lamp'>()(key)} ${exactly<'on' | 'off'>()(state)}`)
)
exactly<DM.DefaultMap<'fan' | 'lamp', string>>()(described)
const lit = pipe(
  switches,
  DM.filterWithIndex((key, state) => exactly<'fan' | 'lamp'>()(key) === exactly<'on' | 'off'>()(state))
)
exactly<Switches>()(lit)
declare const isLonger: (first: string, second: string) => boolean
exactly<DM.DefaultMap<'fan' | 'lamp', boolean>>()(pipe(switches, DM.mapWithIndex(isLonger)))
exactly<DM.DefaultMap<'fan' | 'lamp', boolean>>()(DM.mapWithIndex(isLonger)(switches))
exactly<Switches>()(pipe(switches, DM.filterWithIndex(isLonger)))
exactly<Switches>()(DM.filterWithIndex(isLonger)(switches))
// @ts-expect-error the keys are cells
pipe(board, DM.mapWithIndex(isLonger))
// @ts-expect-error the values are numbers
pipe(counts, DM.filterWithIndex(isLonger))

export const paired = <K, A>(m: DM.DefaultMap<K, A>, isKept: (key: K) => boolean): DM.DefaultMap<K, readonly [K, A]> =>
  pipe(
    m,
    DM.filterWithIndex(isKept),
    DM.mapWithIndex((key, a) => [key, a] as const)
  )

// of and ap

export const ones: Counts = DM.of(1)
const anyKey = DM.of(1)
exactly<DM.DefaultMap<unknown, number>>()(anyKey)
const repeated = pipe(
  names,
  DM.map((name) => (n: number) => name.repeat(n)),
  DM.ap(counts)
)
exactly<DM.DefaultMap<string, string>>()(repeated)
// @ts-expect-error the functions take numbers
pipe(DM.of<string, (n: number) => number>(Math.abs), DM.ap(names))

// lens and traversal

exactly<lens.Lens<Counts, number>>()(DM.lens<string, number>('a'))
const total = pipe(lens.id<{ readonly counts: Counts }>(), lens.prop('counts'), lens.composeLens(DM.lens('a')))
exactly<lens.Lens<{ readonly counts: Counts }, number>>()(total)
const each = pipe(lens.id<{ readonly counts: Counts }>(), lens.prop('counts'), lens.composeTraversal(DM.traversal()))
exactly<Traversal<{ readonly counts: Counts }, number>>()(each)
// @ts-expect-error no such switch
DM.lens<'fan' | 'lamp', 'on' | 'off'>('oven')

// Iterating, grouping and folding.
declare const tally: DM.DefaultMap<'fig' | 'yam', number>
declare const orders: ReadonlyArray<{ readonly by: 'ada' | 'alan' }>
exactly<Array<readonly ['fig' | 'yam', number]>>()([...tally])
exactly<DM.DefaultMap<'ada' | 'alan', typeof orders>>()(
  pipe(
    orders,
    DM.groupBy((order) => order.by)
  )
)
exactly<typeof tally>()(pipe(DM.entries(tally), DM.fromFoldable(N.MonoidSum, RA.Foldable)))
exactly<number>()(
  pipe(
    tally,
    DM.reduceWithIndex(0, (key, sum, n) => exactly<'fig' | 'yam'>()(key) + sum + n)
  )
)
