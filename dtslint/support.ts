import type { Identical } from '../src/internal/types/basics.js'

/** `exactly<A>()(a)` compiles only if the type of `a` is `A`: not `any`, nor wider, nor narrower. */
export declare const exactly: <Expected>() => <Actual>(
  actual: Actual,
  ...same: Identical<Actual, Expected> extends true ? [] : [notIdentical: never]
) => 0

export declare const zero: () => 0

export interface Circle {
  readonly _tag: 'Circle'
  readonly radius: number
}

export interface Square {
  readonly _tag: 'Square'
  readonly side: number
}

export interface Triangle {
  readonly _tag: 'Triangle'
  readonly sides: readonly [number, number, number]
}

export type Shape = Circle | Square | Triangle
