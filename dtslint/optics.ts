// How much of an optic each extractor is.
import { sequenceS } from 'fp-ts/Apply'
import * as E from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import type { ReadonlyNonEmptyArray } from 'fp-ts/ReadonlyNonEmptyArray'
import * as t from 'io-ts'
import { NumberFromString } from 'io-ts-types'
import * as lens from 'monocle-ts/Lens'
import * as optional from 'monocle-ts/Optional'
import * as prism from 'monocle-ts/Prism'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as X from 'unapply-ts/Extractor'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { exactly, type Shape } from './support.js'

/** The strongest member of an extractor. */
declare const best: <E>(
  extractor: E
) => 'reverseGet' extends keyof E ? 'prism' : 'build' extends keyof E ? 'build' : 'set' extends keyof E ? 'set' : 'get'

const [isPrism, builds, sets, onlyGets] = [exactly<'prism'>(), exactly<'build'>(), exactly<'set'>(), exactly<'get'>()]
const [x, y] = [P.bind('x'), P.bind('y')]
const Num = X.fromCodec(NumberFromString)
const Half = X.unapply((n: number) => O.some(n / 2))

// It is a prism only if it loses nothing.
interface Command {
  readonly argv: ReadonlyArray<string>
  readonly cwd?: string
}
const command = X.fromPattern<Command>()
const Add = command({ argv: ['add', P.rest(P.bind('files'))] })
exactly<X.Buildable<Command, { readonly files: ReadonlyArray<string> }>>()(Add)
Add satisfies optional.Optional<Command, { readonly files: ReadonlyArray<string> }>
// @ts-expect-error it would lose `cwd`
prism.modify((found: { readonly files: ReadonlyArray<string> }) => found)(Add)
isPrism(best(command({ argv: x, cwd: y })))
isPrism(best(command({ argv: x, cwd: P.bind('y', P.optional(P.string)) })))
isPrism(best(command(P.exact({ argv: x }))))
isPrism(best(pipe(Add, X.canonical({ equals: (a: Command, b: Command) => a.cwd === b.cwd }))))
isPrism(best(X.fromPattern<Shape>()({ _tag: 'Circle', radius: x })))
isPrism(best(X.fromPattern<E.Either<string, O.Option<number>>>()(P.right(P.some(x)))))
isPrism(best(X.fromPattern<unknown>()([1, x, P.exact({ a: y })])))
builds(best(X.fromPattern<unknown>()({ a: x })))
builds(best(X.fromPattern<object>()({ a: x })))
builds(best(X.fromPattern<Record<string, number>>()({ a: x })))
builds(best(X.fromPattern<{ a: 1 } | { a: 1; b: 2 }>()({ a: x })))
builds(best(X.fromPattern<[Command]>()([{ argv: x }])))
builds(best(X.fromPattern<[Command]>()([Add({ files: x })])))

// It has `set` if each name has one place.
sets(best(command({ cwd: x })))
sets(best(command({ argv: [P.or('add', 'rm'), (word) => word !== '', P.view(String, 'a'), x, P.rest()] })))
sets(best(command({ argv: [P.rest(), '-n', Num(x), P.rest()] })))
sets(best(command({ cwd: P.template`${P._}/${x}` })))
sets(best(command(P.and({ argv: x }, { cwd: y }))))
sets(best(command(P.bind('all', { argv: x }))))
sets(best(X.fromPattern<ReadonlyNonEmptyArray<number>>()([P.rest(), P.bind('x', P.gt(0)), P.rest()])))
sets(best(X.fromPattern<{ a: Command | null }>()({ a: command({ cwd: x })({ x: y }) })))
sets(best(X.fromPattern<{ id: 1; a: 1 } | { id: 1; b: 2 } | { c: 3 }>()({ id: x })))
onlyGets(best(command({ argv: P.or([x], [P._, x]) })))
onlyGets(best(command({ cwd: P.optional(x) })))
onlyGets(best(command({ argv: P.view(String, x) })))
onlyGets(best(command({ argv: P.length(x) })))
onlyGets(best(command({ argv: P.every(x) })))
onlyGets(best(command({ cwd: Num(Half(x)) })))
onlyGets(best(command(P.bind('all', { argv: P.exists(x) }))))

// No write breaks the type of the input.
type Cell = { kind: 'number'; value: number } | { kind: 'text'; value: string }
const cell = X.fromPattern<Cell>()
isPrism(best(cell({ kind: 'text', value: x })))
sets(best(cell({ kind: P.not('number'), value: x })))
onlyGets(best(cell({ value: x })))
onlyGets(best(cell({ kind: x })))
onlyGets(best(cell({ kind: x, value: y })))
onlyGets(best(X.fromPattern<{ a: Array<Cell> }>()({ a: [{ value: x }, P.rest()] })))
onlyGets(best(X.fromPattern<[1, 'a'] | [2, 'b']>()([x, P._])))
onlyGets(best(X.fromPattern<[1, 'a', 2]>()([P.rest(x), 'a', P.rest()])))
onlyGets(best(X.fromPattern<ReadonlyNonEmptyArray<1>>()([P.rest(x), P.rest()])))
onlyGets(best(X.fromPattern<'a-1' | 'b-2'>()(P.template`${x}-${y}`)))
onlyGets(best(X.fromPattern<'1' | '2'>()(Num(x))))
onlyGets(best(X.fromPattern<{ a: 1 | undefined }>()({ a: P.bind('x', P.optional(1)) })))
onlyGets(best(X.fromPattern<Array<1> & { readonly isSorted: true }>()([x, P.rest()])))
onlyGets(best(X.fromPattern<Map<1, 1>>()({ size: x })))
onlyGets(best(X.fromPattern<Array<1>>()({ length: x })))
onlyGets(best(X.fromPattern<{ (): 1; a: 1 }>()({ a: x })))
declare class Account {
  protected pin: number
  name: string
}
onlyGets(best(X.fromPattern<Account>()({ name: x })))
sets(best(X.fromPattern<[Account, 1]>()([{ name: 'Ada' }, x])))
// @ts-expect-error the binding is a string
cell({ kind: 'text', value: x }).set({ x: 1 })

// Case classes.
const User = CaseClass.define('User', { name: t.string, age: CaseClass.optional(t.number) })
const user = X.fromPattern<CaseClass.TypeOf<typeof User> | null>()
isPrism(best(user(User({ name: x, age: y }))))
builds(best(user(User({ name: x }))))
sets(best(user(User({ age: x }))))

// As an optional of monocle-ts.
const Dir = command({ cwd: P.bind('dir') })
exactly<optional.Optional<{ job: Command }, string | undefined>>()(
  pipe(lens.id<{ job: Command }>(), lens.prop('job'), lens.composeOptional(Dir), optional.prop('dir'))
)
exactly<(s: Command) => Command>()(
  pipe(
    Dir,
    optional.modify(({ dir }) => ({ dir: dir?.trim() }))
  )
)
Num satisfies optional.Optional<string, number>
Num satisfies X.Buildable<unknown, number, string>
Add satisfies X.Settable<Command, { readonly files: ReadonlyArray<string> }>
Dir satisfies X.Extractor<Command, { readonly dir: string | undefined }>

// The combinators, with callbacks that need no annotation in a pipe, and called directly.
const First = X.fromOptional(pipe(optional.id<ReadonlyArray<string>>(), optional.index(0)))
exactly<X.Extractor<unknown, string>>()(
  pipe(
    Num,
    X.map((n) => n.toFixed())
  )
)
exactly<X.TwoWay<unknown, [number], string>>()(
  pipe(
    Num,
    X.imap(
      (n): [number] => [n],
      ([n]) => n
    )
  )
)
exactly<X.Buildable<Command, string>>()(
  pipe(
    Add,
    X.imap(
      ({ files }) => files.join(),
      (text) => ({ files: text.split(',') })
    )
  )
)
exactly<X.Settable<ReadonlyArray<string>, number>>()(pipe(X.imap((text: string) => Number(text), String)(First)))
exactly<X.TwoWay<unknown, number, string>>()(
  pipe(
    Num,
    X.filter((n) => n > 0)
  )
)
exactly<X.TwoWay<unknown, 0 | 1, string>>()(
  pipe(
    Num,
    X.filter((n): n is 0 | 1 => n === 0 || n === 1)
  )
)
exactly<X.Extractor<number, number>>()(pipe(X.filter(Number.isInteger)(Half)))
exactly<X.Settable<ReadonlyArray<string>, number>>()(pipe(First, X.compose(Num)))
exactly<X.Settable<unknown, number, string>>()(pipe(Num, X.compose(optional.id<number>())))
exactly<X.Settable<unknown, number, string>>()(pipe(Num, X.compose(optional.id<number>()), X.filter(Boolean)))
exactly<X.Buildable<unknown, number, string | number>>()(pipe(Num, X.orElse(X.fromCodec(t.number))))
exactly<X.Extractor<unknown, number | boolean>>()(pipe(Num, X.orElse(X.fromCodec(t.boolean))))
exactly<X.Extractor<number, number>>()(pipe(Num, X.orElse(Half)))
// @ts-expect-error the focus is a number
X.filter((text: string) => text === '')(Num)
// What the second function gives is not always a focus.
onlyGets(
  best(
    X.imap(
      (a: unknown) => [a],
      ([a]) => a
    )(Num)
  )
)

exactly<t.Type<number, string, unknown>>()(pipe(X.toCodec(Num)))
exactly<t.Type<{ readonly files: ReadonlyArray<string> }, Command, Command>>()(pipe(Add, X.toCodec))
// @ts-expect-error it cannot build
X.toCodec(Dir)

exactly<PF.PartialFunction<number, { half: number }>>()(pipe(sequenceS(PF.Apply)({ half: PF.fromExtractor(Half) })))
