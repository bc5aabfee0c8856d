import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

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
