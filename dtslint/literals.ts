import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly } from './support.js'

enum Colour {
  Red = 'red',
  Green = 'green'
}

enum Level {
  Low,
  High
}

export const mixed: (status: 'draft' | 404 | boolean) => string | number = pipe(
  M.on<'draft' | 404 | boolean>(),
  M.literals({ draft: (d): 'draft' => d, 404: (n): 404 => n, true: (b: true) => `${b}`, false: () => 0 }),
  M.exhaustive
)

export const colour = (c: Colour): Colour =>
  pipe(
    M.value(c),
    M.literals({ [Colour.Red]: (red): Colour.Red => red, green: (green): Colour.Green => green }),
    M.exhaustive
  )

export const level = (l: Level): Level =>
  pipe(
    M.value(l),
    M.literals({ [Level.Low]: (low): Level.Low => low }),
    M.otherwise((high): Level.High => high)
  )

// An open type keeps what is left, and other members of a union stay for later cases.
export const open = (text: string): string =>
  pipe(
    M.value(text),
    M.literals({ a: (a): string => a }),
    M.otherwise((rest) => rest)
  )
export const anything = (value: unknown) => pipe(M.value(value), M.literals({ a: () => 0 }), M.option)
pipe(
  M.on<'a' | null | { b: 1 }>(),
  M.literals({ a: () => 0 }),
  M.when(P.or(null, { b: 1 }), () => 1),
  M.exhaustive
)

const two = M.on<'a' | 'b'>()
const zero = () => 0

// @ts-expect-error 'b' is missing
pipe(two, M.literals({ a: zero }), M.exhaustive)
// @ts-expect-error the input is never 'c'
pipe(two, M.literals({ a: zero, c: zero }))
// @ts-expect-error a string has more values
pipe(M.on<string>(), M.literals({ a: zero }), M.exhaustive)
// @ts-expect-error 'a' has been handled
pipe(two, M.when('a', zero), M.literals({ a: zero }), M.reachable)
// @ts-expect-error the handler breaks M.returns
pipe(two, M.returns<string>(), M.literals({ a: zero }))
// @ts-expect-error a number has more values
pipe(M.on<number>(), M.literals({ 0: zero }), M.exhaustive)

// Where the input's type lists no names, each handler still gets the literal that it is written for.
pipe(M.on<string>(), M.literals({ a: (a) => exactly<'a'>()(a) }))
pipe(M.on<number>(), M.literals({ 404: (code) => exactly<404>()(code) }))
pipe(M.on<unknown>(), M.literals({ a: (a) => exactly<'a'>()(a), 1: (one) => exactly<1 | '1'>()(one) }))
pipe(M.on<unknown>(), M.literals({ true: (yes) => exactly<true | 'true'>()(yes) }))
pipe(M.on<any>(), M.literals({ a: (a) => exactly<'a'>()(a) }))
pipe(M.on<unknown>(), M.tags({ A: ({ _tag }) => exactly<'A'>()(_tag) }))
pipe(M.on<any>(), M.tagsOn('type')({ a: ({ type }) => exactly<'a'>()(type) }))
pipe(
  M.on<{ type: string; id: 1 }>(),
  M.tagsOn('type')({ a: ({ type, id }) => exactly<readonly ['a', 1]>()([type, id] as const) })
)

declare const byName: Record<string, (name: string) => 0>
declare const onlyForA: Record<string, (name: 'a') => 0>
declare const eitherTable: { a: (name: 'a') => 0 } | { b: (name: 'a') => 0 }

pipe(M.on<string>(), M.literals(byName))
// @ts-expect-error any name may reach its handlers
pipe(M.on<string>(), M.literals(onlyForA))
// @ts-expect-error the handler for 'b' does not take it
pipe(M.on<string>(), M.literals(eitherTable))
// @ts-expect-error the handler for 1 is also given '1'
pipe(M.on<unknown>(), M.literals({ 1: (one: 1) => one }))
// @ts-expect-error no number prints as 'a'
pipe(M.on<number>(), M.literals({ a: zero }))
// @ts-expect-error a handler is a function
pipe(M.on<string>(), M.literals({ a: 0 }))
// @ts-expect-error it breaks M.returns
pipe(M.on<string>(), M.returns<1>(), M.literals({ a: zero }))
