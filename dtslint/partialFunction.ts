// The pipeable twins of the instances of PartialFunction, and its do notation.
import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type { Option } from 'fp-ts/Option'
import type { Separated } from 'fp-ts/Separated'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import { exactly, type Shape } from './support.js'

type F<A, B> = PF.PartialFunction<A, B>

interface Named {
  readonly name: string
}

declare const a: <A>() => A
declare const name: F<Named, string>

const radius = pipe(
  M.on<Shape>(),
  M.when({ _tag: 'Circle' }, (circle) => circle.radius)
)

exactly<F<unknown, number>>()(pipe(PF.of(1)))
exactly<F<Shape, Shape>>()(PF.id<Shape>())
exactly<F<Shape, string>>()(
  pipe(
    PF.of((n: number) => n.toFixed()),
    PF.ap(radius)
  )
)
exactly<F<Named & Shape, string>>()(pipe(a<F<Named, (n: number) => string>>(), PF.ap(radius)))
exactly<F<[Shape], string>>()(
  pipe(
    radius,
    PF.promap(
      ([shape]: [Shape]) => shape,
      (n) => n.toFixed()
    )
  )
)
// @ts-expect-error the function does not take a string
PF.ap(name)(PF.of((n: number) => n))
// @ts-expect-error the match does not take a string
PF.promap((text: string) => text, String)(radius)

exactly<F<Shape, number>>()(PF.compact(a<F<Shape, Option<number>>>()))
exactly<Separated<F<Shape, Error>, F<Shape, number>>>()(PF.separate(a<F<Shape, Either<Error, number>>>()))
exactly<Separated<F<Shape, number>, F<Shape, number>>>()(
  pipe(
    radius,
    PF.partition((n) => n > 1)
  )
)
exactly<Separated<F<Shape, number | string>, F<Shape, string>>>()(
  pipe(
    a<F<Shape, number | string>>(),
    PF.partition((value) => typeof value === 'string')
  )
)
exactly<Separated<F<Shape, Error>, F<Shape, string>>>()(
  pipe(radius, PF.partitionMap(a<(n: number) => Either<Error, string>>()))
)

// What is passed on takes its type from the context.
exactly<F<Named, [number, string]>>()(pipe(a<F<Named, [Shape, string]>>(), PF.andThen(PF.first(radius))))
exactly<F<Named, [string, number]>>()(pipe(a<F<Named, [string, Shape]>>(), PF.andThen(PF.second(radius))))
exactly<F<Named, Either<number, string>>>()(pipe(a<F<Named, Either<Shape, string>>>(), PF.andThen(PF.left(radius))))
exactly<F<Named, Either<string, number>>>()(pipe(a<F<Named, Either<string, Shape>>>(), PF.andThen(PF.right(radius))))

// The input must suit every step.
exactly<F<Shape & Named, { readonly r: number; readonly name: string; readonly text: string }>>()(
  pipe(
    PF.Do,
    PF.apS('r', radius),
    PF.bind('name', () => name),
    PF.bind('text', ({ r }) => PF.of(r.toFixed()))
  )
)
// @ts-expect-error the name is taken
pipe(PF.Do, PF.apS('r', radius), PF.apS('r', radius))
pipe(
  PF.Do,
  PF.apS('r', radius),
  // @ts-expect-error the name is taken
  PF.bind('r', () => radius)
)
