// Only Match is imported, so the compiler has to find every other name by itself.
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'

export type Light = 'red' | 'amber' | 'green'

export type Shape = { _tag: 'Circle'; radius: number } | { _tag: 'Square'; side: number; filled?: boolean }

const zero = () => 0

export const started = M.on<Light>()
export const red = pipe(started, M.when('red', zero))
export const amber = pipe(started, M.when('amber', zero))
export const joined = pipe(red, M.orElse(amber))
export const repeated = pipe(red, M.orElse(red))
export const guarded = pipe(
  started,
  M.when('green', () => true, zero)
)
export const fixed = pipe(started, M.returns<string | number>(), M.when('green', zero))
export const circles = pipe(M.on<Shape>(), M.tags({ Circle: ({ radius }) => radius }))
export const filled = pipe(M.on<Shape>(), M.when({ _tag: 'Square', filled: true }, zero))
export const inline = pipe(M.value<Light>('red'), M.when('red', zero))

export const total = pipe(joined, M.otherwise(zero))
export const complete = pipe(joined, M.orElse(fixed), M.exhaustive)
export const lifted = pipe(joined, M.option)

export const isCircle = M.is({ _tag: 'Circle' })
export const isRed = M.is<Light, 'red'>('red')
