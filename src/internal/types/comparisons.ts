/** Prefixes, suffixes and limits decide a literal, so on a union of literals they narrow and cover. */
import type { Box, IsFinite, IsOne, Tested } from './basics.js'
import type { Narrow } from './narrow.js'
import type { CustomSpace } from './spaces.js'

/** A rule: the strings of a template type. `Pattern` spells the rules out, so that declarations need not name them. */
interface TextRule<Text, Template> {
  readonly text: Text
  readonly template: Template
}

/** A rule: the numbers that compare with `Limit` in one of the `Orders`. */
interface OrderRule<Limit, Orders> {
  readonly limit: Limit
  readonly orders: Orders
}

/**
 * The values of the type `T` that pass all the `Rules`. If no literal does, the case is for data from outside. An
 * `Open` space then gives the handler every literal, marked `Tested`.
 */
export interface ComparisonSpace<T, Rules, Open> extends CustomSpace {
  readonly inside: [Open] extends [true]
    ? OfType<this['input'], T> & Tested
    : Giving<OfType<this['input'], T>, T, Rules, true>
  readonly outside: Giving<this['input'], T, Rules, false>
}

/** `OfType<1 | 'a', number>` is `1`. */
type OfType<A, T> = Narrow<A, { type: T; covers: false; among: T; open: false }>

/** The members for which the rules may give `Answer`. `Giving<1 | 2, number, [OrderRule<1, '>'>], true>` is `2`. */
type Giving<A, T, Rules, Answer> =
  Box<T> extends Box<A> ? A : A extends T ? (Answer extends PassesAll<A, Rules> ? A : never) : A

/**
 * The answer is `boolean` if the type does not tell. `PassesAll<2, [OrderRule<1, '>'>, OrderRule<3, '<'>]>` is `true`.
 */
type PassesAll<A, Rules> = Rules extends readonly [infer First, ...infer More]
  ? AndAll<Passes<A, First>, A, More>
  : true

/** This type distributes over `SoFar`. `AndAll<false, 1, []>` is `false`. */
type AndAll<SoFar, A, Rules> = SoFar extends true ? PassesAll<A, Rules> : false

/** `Passes<'ab', TextRule<'a', `a${string}`>>` is `true`. */
type Passes<A, Rule> =
  Rule extends TextRule<infer Text, infer Template>
    ? IsOne<Text> extends false
      ? boolean
      : `${A & string}` extends Template
        ? true
        : IsFinite<A> extends true
          ? false
          : boolean
    : Rule extends OrderRule<infer Limit extends number, infer Orders>
      ? [IsOne<Limit>, IsFinite<A>] extends [true, true]
        ? IsAmong<Compare<`${A & number}`, `${Limit}`>, Orders>
        : boolean
      : never

/** This type distributes over `Order`. `IsAmong<'<' | '>', '<'>` is `boolean`. */
type IsAmong<Order, Orders> = Order extends Orders ? true : false

/**
 * Compares two numbers by their printed form. `Compare<'-2', '1.5'>` is `'<'`, and with an exponent it may be any
 * order.
 */
type Compare<A extends string, B extends string> = A extends B
  ? '='
  : `${A}${B}` extends `${string}e${string}`
    ? '<' | '>'
    : [A, B] extends [`-${infer X}`, `-${infer Y}`]
      ? Compare<Y, X>
      : A extends `-${string}`
        ? '<'
        : B extends `-${string}`
          ? '>'
          : ByLength<IntegerDigits<A>, IntegerDigits<B>, ByDigits<A, B>>

/** `IntegerDigits<'1.5'>` is `'1'`. */
type IntegerDigits<N> = N extends `${infer Digits}.${string}` ? Digits : N

/** `ByLength<'10', '9', '<'>` is `'>'`. For equal lengths it is `Otherwise`. */
type ByLength<A, B, Otherwise> = A extends `${infer _First}${infer MoreA}`
  ? B extends `${infer _Other}${infer MoreB}`
    ? ByLength<MoreA, MoreB, Otherwise>
    : '>'
  : B extends ''
    ? Otherwise
    : '<'

/** Compares two different numbers digit by digit. `ByDigits<'1.25', '1.3'>` is `'<'`. */
type ByDigits<A, B> = A extends `${infer X}${infer MoreA}`
  ? B extends `${infer Y}${infer MoreB}`
    ? X extends Y
      ? ByDigits<MoreA, MoreB>
      : '0123456789' extends `${string}${X}${string}${Y}${string}`
        ? '<'
        : '>'
    : '>'
  : '<'
