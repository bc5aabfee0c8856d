// The type of a result, and of a refinement where a type is declared.
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { exactly } from './support.js'

interface Box<A> {
  readonly content: A | undefined
  open<B>(this: Box<A>, f: (a: A) => B): B
}

const either = <A, B>(a: A, b: B) =>
  pipe(
    M.value(0 as number),
    M.when(0, () => a),
    M.otherwise(() => b)
  )

declare const [n, full, empty, texts, nothing]: [number, Box<string>, Box<never>, Array<string>, Array<never>]

// A result that another takes in is dropped, whatever the order and the finisher.
const boxed = pipe(
  M.value(n),
  M.when(0, () => empty),
  M.otherwise(() => full)
)
exactly<Box<string>>()(boxed)
const listed = pipe(M.on<0 | 1 | 2>(), M.literals({ 0: () => texts, 1: () => nothing, 2: () => null }), M.exhaustive)
exactly<(n: 0 | 1 | 2) => Array<string> | null>()(listed)
const fields = pipe(
  M.value(n),
  M.when(0, () => ({ items: texts })),
  M.when(1, () => ({ items: nothing })),
  M.orThrow
)
exactly<{ items: Array<string> }>()(fields)

// An object with more keys stays, as it does in a conditional expression.
const reply = pipe(
  M.value(n),
  M.when(0, () => ({ status: n })),
  M.otherwise(() => ({ status: n, body: '' }))
)
exactly<{ status: number } | { status: number; body: string }>()(reply)
exactly<string | Date>()(either('' as string, new Date()))

type Size = 's' | 'm'
export const sizes: Array<Size> = texts.filter(M.is(P.or('s', 'm')))
export const size: Size | undefined = texts.find(M.is(P.or('s', 'm')))
declare const rows: Array<{ size: string; id: number }>
export const small: Array<{ size: 's' }> = rows.filter(M.is({ size: 's' }))
