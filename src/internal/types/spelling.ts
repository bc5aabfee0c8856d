/** Telling a misspelt key from one that a type merely does not declare. */

/**
 * The `Keys` that are one slip away from `K`, letter case aside. `Resembled<'levl', 'level' | 'tag'>` is `'level'`. A
 * key of under three letters resembles none.
 */
export type Resembled<K, Keys> = K extends `${infer _First}${infer _Second}${infer _Third}${string}`
  ? Keys extends string
    ? IsOneSlipApart<Lowercase<K>, Lowercase<Keys>> extends true
      ? Keys
      : never
    : never
  : never

/** A letter too many, too few or wrong, or two swapped. `IsOneSlipApart<'nmae', 'name'>` is `true`. */
type IsOneSlipApart<A extends string, B extends string> = [A, B] extends [
  `${infer X}${infer MoreA}`,
  `${infer Y}${infer MoreB}`
]
  ? X extends Y
    ? IsOneSlipApart<MoreA, MoreB>
    : B extends MoreA | `${Y}${MoreA}` | `${Y}${A}` | Swapped<A>
      ? true
      : false
  : `${A}${B}` extends `${infer _First}${infer _Second}${string}`
    ? false
    : true

/** `Swapped<'abc'>` is `'bac'`. */
type Swapped<A> = A extends `${infer X}${infer Y}${infer More}` ? `${Y}${X}${More}` : never
