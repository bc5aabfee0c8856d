import { pipe } from 'fp-ts/function'
import type { IO } from 'fp-ts/IO'
import type { IOEither } from 'fp-ts/IOEither'
import * as T from 'fp-ts/Task'
import type { TaskEither } from 'fp-ts/TaskEither'
import * as Dispatcher from 'unapply-ts/Dispatcher'
import * as Mailbox from 'unapply-ts/Mailbox'
import * as M from 'unapply-ts/Match'
import type { PartialFunction } from 'unapply-ts/PartialFunction'
import type { Try } from 'unapply-ts/Try'
import { type Circle, exactly, type Shape, zero } from './support.js'

type Job = { _tag: 'Sum'; items: Array<number> } | { _tag: 'Ask'; reply: (total: number) => void } | undefined
type Sent = IOEither<Mailbox.Full | Mailbox.Closed, void>
type Taken<B> = TaskEither<Mailbox.Closed | Mailbox.Timeout | Mailbox.Failed, B>

declare const shapes: Mailbox.Mailbox<Shape>
declare const circles: Mailbox.Mailbox<Circle>
declare const jobs: Mailbox.Mailbox<Job>
declare const anything: Mailbox.Mailbox<unknown>
declare const circle: Circle
declare const shape: Shape
declare const mystery: unknown
declare const ofCircles: PartialFunction<Circle, T.Task<number>>
declare const ofAnything: PartialFunction<unknown, T.Task<1>>

const radius = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, (c) => c.radius)
)
const radiusLater = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, (c) => T.of(c.radius))
)
const quiet = { onUnhandled: zero, onError: zero }

// make and close

exactly<IO<Mailbox.Mailbox<Shape>>>()(Mailbox.make<Shape>())
exactly<IO<Mailbox.Mailbox<Shape>>>()(Mailbox.make<Shape>({ capacity: 1 }))
const closing = Mailbox.close(shapes)
exactly<IO<void>>()(closing)
// @ts-expect-error the IO was not run
Mailbox.close(Mailbox.make<Shape>())
// @ts-expect-error a square could be sent to it
export const wider: Mailbox.Mailbox<Shape> = circles
// @ts-expect-error a square could be taken from it
export const narrower: Mailbox.Mailbox<Circle> = shapes

// send

exactly<Sent>()(pipe(shapes, Mailbox.send(circle)))
exactly<Sent>()(Mailbox.send(circle)(shapes))
exactly<Sent>()(Mailbox.send({ _tag: 'Triangle', sides: [3, 4, 5] })(shapes))
exactly<Sent>()(Mailbox.send({ _tag: 'Sum', items: [1, 2] })(jobs))
exactly<Sent>()(pipe(jobs, Mailbox.send({ _tag: 'Sum', items: [] })))
exactly<Sent>()(Mailbox.send(undefined)(jobs))
exactly<Sent>()(Mailbox.send(mystery)(anything))
pipe(jobs, Mailbox.send({ _tag: 'Ask', reply: (total) => exactly<number>()(total) }))
export const forward = <A>(message: A, box: Mailbox.Mailbox<A>): Sent => Mailbox.send(message)(box)
export const forwardInPipe = <A>(message: A, box: Mailbox.Mailbox<A>): Sent => pipe(box, Mailbox.send(message))
// @ts-expect-error it may be no circle
Mailbox.send(shape)(circles)
// @ts-expect-error nor in a pipe
pipe(circles, Mailbox.send(shape))
// @ts-expect-error a field is missing
Mailbox.send({ _tag: 'Circle' })(shapes)

// take

exactly<Taken<number>>()(pipe(shapes, Mailbox.take(radius, 10)))
const taking = Mailbox.take(radius, 10)(circles)
exactly<Taken<number>>()(taking)
exactly<Taken<T.Task<1>>>()(pipe(shapes, Mailbox.take(ofAnything, 10)))
// @ts-expect-error it must accept every message
Mailbox.take(ofCircles, 10)(shapes)
// @ts-expect-error the time is not optional
Mailbox.take(radius)

// serve

exactly<T.Task<void>>()(
  pipe(
    shapes,
    Mailbox.serve(radiusLater, {
      onUnhandled: (message) => exactly<Shape>()(message),
      onError: (error, message) => [exactly<unknown>()(error), exactly<Shape>()(message)]
    })
  )
)
const servingCircles = Mailbox.serve(radiusLater, quiet)(circles)
exactly<T.Task<void>>()(servingCircles)
const servingAnything = Mailbox.serve(ofAnything, { ...quiet, onUnhandled: (s: Shape) => s._tag })(shapes)
exactly<T.Task<void>>()(servingAnything)
// @ts-expect-error it must accept every message
Mailbox.serve(ofCircles, quiet)(shapes)
// @ts-expect-error the results are not tasks
Mailbox.serve(radius, quiet)
// @ts-expect-error failures must have somewhere to go
Mailbox.serve(radiusLater, { onUnhandled: zero })

// Dispatcher

declare const numbers: Dispatcher.Dispatcher<Shape, number>
declare const strings: Dispatcher.Dispatcher<Shape, string>
declare const loose: Dispatcher.Dispatcher<Job>

exactly<IO<Dispatcher.Dispatcher<Shape, unknown>>>()(Dispatcher.make<Shape>())
exactly<IO<IO<void>>>()(pipe(numbers, Dispatcher.register(radiusLater)))
exactly<IO<IO<void>>>()(Dispatcher.register(ofAnything)(numbers))
exactly<IO<IO<void>>>()(pipe(loose, Dispatcher.register(ofAnything)))
// @ts-expect-error it must accept every event
Dispatcher.register(ofCircles)(numbers)
// @ts-expect-error its tasks give numbers
pipe(strings, Dispatcher.register(radiusLater))
// @ts-expect-error the results are not tasks
Dispatcher.register(radius)

exactly<T.Task<ReadonlyArray<Try<number>>>>()(pipe(numbers, Dispatcher.dispatch(circle)))
const dispatching = Dispatcher.dispatch({ _tag: 'Square', side: 1 })(strings)
exactly<T.Task<ReadonlyArray<Try<string>>>>()(dispatching)
exactly<T.Task<ReadonlyArray<Try<unknown>>>>()(pipe(loose, Dispatcher.dispatch({ _tag: 'Sum', items: [1] })))
export const announce = <A, B>(event: A, d: Dispatcher.Dispatcher<A, B>): T.Task<ReadonlyArray<Try<B>>> =>
  pipe(d, Dispatcher.dispatch(event))
// @ts-expect-error it is no shape
Dispatcher.dispatch('circle')(numbers)
// @ts-expect-error nor in a pipe
pipe(numbers, Dispatcher.dispatch(mystery))
// @ts-expect-error a mailbox is no dispatcher
Dispatcher.dispatch(circle)(shapes)

// The cases of a handler may give tasks of different types.
const mixed = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, () => T.of(1)),
  M.when({ _tag: 'Square' }, () => T.of(''))
)
Dispatcher.register(mixed)(Dispatcher.make<Shape, string | number>()())
// @ts-expect-error
Dispatcher.register(mixed)(Dispatcher.make<Shape, string>()())
