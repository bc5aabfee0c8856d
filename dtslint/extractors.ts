// Extractors from optics and codecs, and which of them run backwards.
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as S from 'fp-ts/string'
import * as t from 'io-ts'
import * as C from 'io-ts/Codec'
import * as D from 'io-ts/Decoder'
import { IntFromString } from 'io-ts-types'
import { fromTraversable, Iso, Lens, Prism } from 'monocle-ts'
import * as iso from 'monocle-ts/Iso'
import * as lens from 'monocle-ts/Lens'
import * as prism from 'monocle-ts/Prism'
import * as traversal from 'monocle-ts/Traversal'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import { exactly } from './support.js'

const Int = X.fromCodec(IntFromString)
const Half = X.unapply((n: number) => O.some(n / 2))
const Digits = X.fromIso(iso.iso((n: number) => `${n}`, Number))

// Both APIs of both libraries.
exactly<X.TwoWay<unknown, t.Int, string>>()(Int)
exactly<X.TwoWay<unknown, number, number>>()(pipe(X.fromCodec(C.number)))
exactly<X.Extractor<unknown, string>>()(pipe(X.fromDecoder(D.string)))
exactly<X.Extractor<unknown, string>>()(pipe(X.fromDecoder(t.string)))
exactly<X.TwoWay<O.Option<1>, 1>>()(pipe(X.fromPrism(Prism.some<1>())))
exactly<X.TwoWay<O.Option<1>, 1>>()(pipe(X.fromPrism(pipe(prism.id<O.Option<1>>(), prism.some))))
exactly<X.Irrefutable<number, string>>()(pipe(X.fromIso(new Iso((n: number) => `${n}`, Number))))
exactly<X.Settable<{ a: 1 }, 1>>()(pipe(X.fromOptional(Lens.fromProp<{ a: 1 }>()('a').asOptional())))
exactly<X.Extractor<ReadonlyArray<1>, ReadonlyArray<1>>>()(pipe(X.fromTraversal(fromTraversable(RA.Traversable)<1>())))
exactly<X.Extractor<ReadonlyArray<1>, ReadonlyArray<1>>>()(
  pipe(X.fromTraversal(traversal.fromTraversable(RA.Traversable)<1>()))
)
exactly<X.Extractor<string, number>>()(pipe(X.fromPartialFunction(PF.fromRecord({ a: 1 }))))
// @ts-expect-error a decoder cannot print
X.fromCodec(D.string)
// @ts-expect-error
X.fromPrism(Half)

// A two-way extractor is a prism, and an extractor.
Int satisfies prism.Prism<string, t.Int>
Int satisfies X.Extractor<string, number>
exactly<(s: { id: string }) => O.Option<t.Int>>()(
  pipe(lens.id<{ id: string }>(), lens.prop('id'), lens.composePrism(Int)).getOption
)
// @ts-expect-error
Half satisfies prism.Prism<number, number>

// Composition is two-way if both sides are.
exactly<X.TwoWay<number, t.Int, number>>()(pipe(Digits, X.compose(Int)))
exactly<X.Extractor<unknown, number>>()(pipe(Int, X.compose(Half)))
exactly<X.Extractor<number, string>>()(pipe(Half, X.compose(Digits)))
exactly<X.Extractor<number, ReadonlyArray<string | undefined>>>()(pipe(Digits, X.compose(X.regex(/(1)/))))
exactly<X.TwoWay<string, t.Int, string>>()(pipe(Int, X.canonical(S.Eq)))
// @ts-expect-error
pipe(Digits, X.compose(Half))
// @ts-expect-error
pipe(Half, X.canonical({ equals: (a: number, b: number) => a === b }))

// A named pattern is two-way if it fixes the whole value.
interface Request {
  readonly method: 'GET' | 'PUT'
  readonly path: ReadonlyArray<string>
}
const route = X.fromPattern<Request>()
const File = route({ method: 'GET', path: ['users', Int(P.bind('id')), P.rest(P.bind('parts'))] })
exactly<X.TwoWay<Request, { readonly id: t.Int; readonly parts: ReadonlyArray<string> }>>()(File)
pipe(
  M.on<Request>(),
  M.when(File({ id: P.bind('n') }), ({ n }) => exactly<t.Int>()(n))
)

const twoWay = (_prism: { readonly reverseGet: unknown }) => 0
twoWay(route({ method: P.bind('m'), path: [P.template`v${Int(P.bind('v'))}`, P.bind('x', P.length(1))] }))
twoWay(route(P.exact({ method: 'PUT', path: [] })))
twoWay(route(File({ id: P.bind('n'), parts: [] })))
twoWay(X.fromPattern<O.Option<number>>()(P.some(P.bind('n'))))
// @ts-expect-error a key is left out
twoWay(route({ method: 'GET' }))
// @ts-expect-error
twoWay(route(File({ id: P.bind('n') })))
// @ts-expect-error
twoWay(route({ method: P._, path: [] }))
// @ts-expect-error
twoWay(route({ method: P.or('GET', 'PUT'), path: [] }))
// @ts-expect-error
twoWay(route({ method: 'GET', path: [P.rest()] }))
// @ts-expect-error
twoWay(route({ method: 'GET', path: [P.string] }))
// @ts-expect-error
twoWay(route({ method: 'GET', path: [(text) => text === ''] }))
// @ts-expect-error
twoWay(route({ method: 'GET', path: [P.template`${P._}`] }))
// @ts-expect-error
twoWay(route({ method: 'GET', path: [X.regex(/(a)/)([P.bind('a')])] }))
// @ts-expect-error
twoWay(route({ method: 'GET', path: [Int()] }))
// @ts-expect-error the codec builds a number, and a path holds strings
twoWay(route({ method: 'GET', path: [X.fromCodec(t.number)(P.bind('n'))] }))
// @ts-expect-error
twoWay(X.fromPattern<O.Option<number>>()(P.some()))
// @ts-expect-error
route({ methd: 'GET' })
