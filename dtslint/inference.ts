// What handlers, guards and inline predicates are given, and what a match returns.
import type * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { Json, JsonArray, JsonRecord } from 'fp-ts/Json'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { type Circle, exactly, type Shape, type Square, type Triangle, zero } from './support.js'

// @ts-expect-error the check itself refuses any
exactly<number>()(1 as any)
// @ts-expect-error and a wider type
exactly<1>()(1 as number)

// A value is narrowed by its pattern and by the cases before it.
pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, (circle) => exactly<Circle>()(circle)),
  M.when({ _tag: 'Square', side: P.bind('side') }, (bindings, square) => {
    exactly<{ readonly side: number }>()(bindings)
    return exactly<Square>()(square)
  }),
  M.otherwise((left) => exactly<Triangle>()(left))
)
pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, zero),
  M.when(P.bind('other'), ({ other }) => exactly<Square | Triangle>()(other)),
  // @ts-expect-error a handler without bindings gets one argument
  M.when(P._, (_value, _second) => 0)
)

// Inline predicates and guards, in the first step and in later ones.
type Field = { kind: 'text'; value: string } | { kind: 'count'; value: number; size: number; tags: Array<string> }
pipe(
  M.on<Field>(),
  M.when({ kind: 'text', value: (text) => exactly<string>()(text) === 0 }, zero),
  M.when({ kind: 'count', size: P.bind('n', (n) => exactly<number>()(n) === 0) }, ({ n }) => exactly<number>()(n)),
  M.when(
    {
      kind: 'count',
      size: P.or(
        1,
        (n) => n > 1,
        3,
        (n) => exactly<number>()(n) === 0
      )
    },
    zero
  ),
  M.when({ kind: 'count', size: P.not((n) => exactly<number>()(n) === 0) }, zero),
  M.when({ kind: 'count', tags: [(tag) => exactly<string>()(tag) === 0, P.rest((tags) => tags.length > 1)] }, zero),
  M.when({ value: P.and(P.string, (text) => exactly<string>()(text) === 0) }, zero),
  M.when({ value: P.bind('v', (value) => exactly<string | number>()(value) === 0) }, zero),
  M.when(P.or({ kind: 'text', value: (text) => text.length > 0 }, { kind: 'count', value: (n) => n > 0 }), zero),
  M.when({ value: P.bind('v') }, ({ v }) => exactly<string | number>()(v) === 0, zero)
)
pipe(
  M.on<O.Option<E.Either<string, readonly [number, boolean]>>>(),
  M.when(P.some(P.left((text) => exactly<string>()(text) === 0)), zero),
  M.when(P.some(P.right([(n) => exactly<number>()(n) === 0, (b) => exactly<boolean>()(b) === 0])), zero),
  M.when(P.some(P.right([P.bind('n'), true])), ({ n }) => exactly<number>()(n)),
  M.when(P.some(P.right([P._, P.bind('b')])), ({ b }) => exactly<false>()(b)),
  M.when(O.isSome, (left) => exactly<E.Left<string>>()(left.value))
)

// Alternatives that bind a name at different types.
pipe(
  M.on<E.Either<string, number>>(),
  M.when(P.or(P.left(P.bind('x')), P.right(P.bind('x'))), ({ x }) => exactly<string | number>()(x))
)
pipe(
  M.on<O.Option<number>>(),
  M.when(P.or(P.some(P.bind('x')), P.bind('x')), ({ x }) => exactly<number | O.None>()(x))
)

// Arrays.
pipe(
  M.on<ReadonlyArray<number>>(),
  M.when([P.bind('a'), P.rest(P.bind('mid')), P.bind('z')], (all) =>
    exactly<{ readonly a: number; readonly mid: ReadonlyArray<number>; readonly z: number }>()(all)
  ),
  M.when([P._], (one) => exactly<readonly [number]>()(one)),
  M.otherwise((none) => exactly<readonly []>()(none))
)
pipe(
  M.on<[string, number, boolean]>(),
  M.when([P._, P.rest(P.bind('tail'))], ({ tail }) => exactly<[number, boolean]>()(tail))
)
pipe(
  M.on<ReadonlyNonEmptyArray<string>>(),
  M.when([P.bind('head'), P.rest(P.bind('tail'))], ({ head, tail }, whole) => {
    exactly<string>()(head)
    exactly<ReadonlyNonEmptyArray<string>>()(whole)
    return exactly<ReadonlyArray<string>>()(tail)
  }),
  M.exhaustive
)

// Optional keys and index signatures.
pipe(
  M.on<{ port?: number; host: string }>(),
  M.when({ port: P.bind('port', P.number) }, ({ port }, value) => {
    exactly<{ port: number; host: string }>()(value)
    return exactly<number>()(port)
  })
)
pipe(
  M.on<{ port?: number }>(),
  M.when({ port: P.optional(P.bind('port')) }, ({ port }) => exactly<number | undefined>()(port))
)
pipe(
  M.on<Record<string, number>>(),
  M.when({ a: P.bind('a'), b: P.optional(P.bind('b')) }, ({ a, b }) => {
    exactly<number>()(a)
    return exactly<number | undefined>()(b)
  })
)

// Unknown input.
pipe(
  M.on<unknown>(),
  M.when(P.string, (text) => exactly<string>()(text)),
  M.when({ id: P.bind('id', P.number), rest: P.bind('rest') }, (all, value) => {
    exactly<{ readonly id: number; readonly rest: unknown }>()(value)
    return exactly<{ readonly id: number; readonly rest: unknown }>()(all)
  }),
  M.when([1, P.bind('x', P.or('a', 'b')), P.rest(P.bind('more'))], ({ x, more }) => {
    exactly<'a' | 'b'>()(x)
    return exactly<ReadonlyArray<unknown>>()(more)
  }),
  M.when(P.some(P.bind('x', P.boolean)), ({ x }) => exactly<boolean>()(x)),
  M.when({ deep: { er: (value) => exactly<unknown>()(value) === 0 } }, zero),
  M.when(P.instanceOf(Date), (date) => exactly<Date>()(date)),
  M.when(P.defined, (value) => exactly<{}>()(value)),
  M.otherwise((left) => exactly<null | undefined>()(left))
)
pipe(
  M.on<any>(),
  M.when({ a: P.bind('a') }, ({ a }) => exactly<unknown>()(a)),
  M.when([P.bind('a')], ({ a }) => exactly<unknown>()(a)),
  M.when(P.bind('a', P.string), ({ a }) => exactly<string>()(a))
)

// Recursive input.
pipe(
  M.on<Json>(),
  M.when({ user: { name: P.bind('name', P.string), tags: [P.bind('tag'), P.rest()] } }, ({ name, tag }) => {
    exactly<string>()(name)
    return exactly<Json>()(tag)
  }),
  M.when(P.or(null, P.boolean, P.number, P.string), zero),
  M.when([P.rest()], (items) => exactly<JsonArray>()(items)),
  M.when({}, (record) => exactly<JsonRecord>()(record)),
  M.exhaustive
)

// Some pattern may bind names, and then the handler's first argument is not the value.
declare const forNumbers: P.Pattern<number>
pipe(
  M.on<number>(),
  M.when(forNumbers, (first) => exactly<unknown>()(first))
)
pipe(
  M.on<[number]>(),
  M.when([forNumbers], (first) => exactly<unknown>()(first))
)

// An extractor's focus.
const Split = X.unapply((text: string) => O.some([text, text.length] as const))
pipe(
  M.on<{ name: string | null; id: string | number }>(),
  M.when({ name: Split([P.bind('text'), P.bind('size', (n) => n > 0)]) }, (all) =>
    exactly<{ readonly text: string; readonly size: number }>()(all)
  ),
  M.when({ id: P.bind('id', X.regex(/(a)?(b)/)([P.bind('a'), P.bind('b', P.string)])) }, (all) =>
    exactly<{ readonly id: string; readonly a: string | undefined; readonly b: string }>()(all)
  )
)

// Classes.
class Cat {
  protected readonly lives = 9
  readonly mood: 'calm' | 'wild' = 'calm'
}
class Dog {
  readonly breed = 'pug' as const
}
class DogTwin {
  readonly breed = 'pug' as const
}
pipe(
  M.on<Cat | Dog | DogTwin>(),
  M.when({ mood: 'wild' }, (cat) => cat satisfies Cat),
  M.when(P.instanceOf(Dog), (dog) => dog satisfies Dog),
  M.when(P.instanceOf(DogTwin), (twin) => exactly<'pug'>()(twin.breed))
)
pipe(
  M.on<{ readonly name: string }>(),
  M.when(P.instanceOf(Dog), (dog) => exactly<'pug'>()(dog.breed))
)

// Results.
exactly<(a: boolean) => string | number>()(
  pipe(
    M.on<boolean>(),
    M.when(true, () => 'yes'),
    M.when(false, () => 0),
    M.exhaustive
  )
)
exactly<string | null>()(
  pipe(
    M.value(1 as number),
    M.when(1, () => 'one'),
    M.otherwise(() => null)
  )
)
exactly<O.Option<string>>()(
  pipe(
    M.value([1 as number, true]),
    M.whenSome([1, true], () => O.some('x')),
    M.option
  )
)
exactly<(a: number) => 'a' | 'b'>()(
  pipe(
    M.on<number>(),
    M.returns<'a' | 'b'>(),
    M.when(0, () => 'a'),
    M.whenSome(1, () => O.some('b')),
    M.otherwise(() => 'b')
  )
)

// Tags.
exactly<(a: Shape) => 0 | string>()(
  pipe(
    M.on<Shape>(),
    M.tags({ Circle: (circle) => exactly<Circle>()(circle) }),
    M.tags({ Square: (square) => exactly<Square>()(square), Triangle: () => 'x'.trim() }),
    M.exhaustive
  )
)
type Reply = { ok: true; status: 200 } | { ok: false; status: 404 } | { ok: false; status: 500 }
pipe(
  M.on<Reply>(),
  M.tagsOn('status')({ 404: (reply) => exactly<{ ok: false; status: 404 }>()(reply) }),
  M.tagsOn('ok')({ true: zero, false: (reply) => exactly<{ ok: false; status: 500 }>()(reply) }),
  M.exhaustive
)

// Single patterns.
declare const shapes: ReadonlyArray<Shape>
declare const shape: Shape
declare const data: unknown
const isCircle = M.is({ _tag: 'Circle' })
exactly<ReadonlyArray<Circle>>()(pipe(shapes, RA.filter(M.is({ _tag: 'Circle' }))))
exactly<ReadonlyArray<Circle>>()(pipe(shapes, RA.filter(isCircle)))
exactly<Array<Circle>>()(shapes.filter(isCircle))
if (isCircle(shape)) exactly<Circle>()(shape)
else exactly<Square | Triangle>()(shape)
if (M.is({ name: P.string })(data)) exactly<string>()(data.name)
exactly<{ readonly r: number }>()(pipe(shape, M.extract(P.and({ radius: (r) => r > 0 }, { radius: P.bind('r') }))))
exactly<{ readonly r: number }>()(M.extract({ radius: P.bind('r') })(shape))
exactly<O.Option<{ readonly r: string }>>()(M.extractOption({ radius: P.bind('r', P.string) })(data))
exactly<{ readonly half: number }>()(M.extract(X.unapply((n: number) => O.some(n))(P.bind('half')))(42))

// `P.and` on unknown input.
pipe(
  M.on<unknown>(),
  M.when(P.and(P.instanceOf(Error), { code: P.bind('code', P.string) }), ({ code }, error) => {
    error satisfies Error
    return exactly<string>()(code)
  }),
  M.when(P.and({ a: P.string }, { b: P.bind('b', P.number) }), ({ b }) => exactly<number>()(b)),
  M.when({ a: P.and(P.number, (n) => exactly<number>()(n) === 0) }, zero),
  M.when({ a: P.every(P.and(P.string, (text) => exactly<string>()(text) === 0)) }, zero)
)

// A fallback need not name its input.
const codes = PF.fromRecord({ uk: 44 })
const [direct, piped, annotated] = [
  PF.applyOrElse(() => null)(codes),
  pipe(
    codes,
    PF.applyOrElse((name) => exactly<string>()(name))
  ),
  pipe(
    PF.fromFunction((_input: unknown) => ''),
    PF.applyOrElse((n: number) => n)
  )
] as const
exactly<(a: string) => number | null>()(direct)
exactly<(a: string) => number>()(piped)
exactly<(a: number) => string | number>()(annotated)
// @ts-expect-error
PF.applyOrElse((n: number) => n)(codes)
