/**
 * A _stranger_ is a value that is easily taken for a pattern. This file finds strangers, and says what to write
 * instead. The run time refuses them too.
 */
import type { Plain } from './fields.js'
import type { PartialFunction } from './partialFunction.js'
import type { SchemaLike } from './patterns.js'

type AnyFunction = (...args: never) => unknown

/** `Advice<RegExp>` says to write `X.regex`. For an honest object pattern or predicate it is `never`. */
export type Advice<P> = P extends SchemaLike
  ? 'a schema is not a pattern: write X.fromSchema(schema)()'
  : P extends { readonly decode: AnyFunction }
    ? 'a codec is not a pattern: write X.fromCodec(codec)()'
    : P extends OpticLike
      ? 'an extractor must be called, and an optic wrapped: write X.fromPrism(prism)()'
      : P extends AnyFunction
        ? never
        : P extends abstract new (...args: never) => unknown
          ? 'a class is not a pattern: write P.instanceOf(C)'
          : true extends IsOfTsPattern<P>
            ? 'a matcher of ts-pattern is not a pattern here: write it with the P of unapply-ts/Pattern'
            : P extends Plain
              ? never
              : AdviceOnInterface<P>

/** A prism, an optional, an iso, a traversal or a lens. No predicate returns a function, as `set` does. */
type OpticLike =
  | { readonly getOption: AnyFunction }
  | { readonly reverseGet: AnyFunction }
  | { readonly modifyF: AnyFunction }
  | { readonly get: AnyFunction; readonly set: (focus: never) => AnyFunction }

/**
 * A matcher of ts-pattern is known by the method under its symbol, since the symbol cannot be named here.
 * `IsOfTsPattern<{ a: 1 }>` is `never`.
 */
type IsOfTsPattern<P, K = keyof P & symbol> = K extends keyof P
  ? P[K] extends () => { match: (value: never) => { matched: boolean } }
    ? true
    : never
  : never

/**
 * An object literal is `Plain`, so `P` has the type of an interface or a class. `AdviceOnInterface<Date>` is advice.
 */
type AdviceOnInterface<P> = P extends RegExp
  ? 'a RegExp is not a pattern: write X.regex(re)()'
  : P extends PartialFunction<never, unknown>
    ? 'a match is not a pattern: write X.fromPartialFunction(match)()'
    : [keyof P, P] extends ['is', { readonly is: (input: never) => boolean }]
      ? 'an io-ts Guard is not a pattern: write guard.is'
      : P extends { readonly equals: (first: never, second: never) => boolean }
        ? P['equals'] extends (only: never) => boolean
          ? AdviceOnInstance<P>
          : 'an Eq is not a pattern: write P.equals(eq, value)'
        : AdviceOnInstance<P>

/** `AdviceOnInstance<URL>` says to write `P.equals`. Data that has the type of an interface may be a pattern. */
type AdviceOnInstance<P> = true extends HasPrivateMember<P> | HasMethod<P> | IsError<P>
  ? 'a class instance is not a pattern: write P.equals(eq, value)'
  : never

/** A copy of a type lacks its private members. `HasPrivateMember<{ a: 1 }>` is `false`. */
type HasPrivateMember<P> = Pick<P, keyof P> extends P ? false : true

/** Whether some field is a function that cannot be a predicate. `HasMethod<{ a: () => string }>` is `true`. */
type HasMethod<P, K = keyof P> = K extends keyof P
  ? unknown extends P[K]
    ? never
    : P[K] extends AnyFunction
      ? P[K] extends (value: never) => boolean
        ? never
        : true
      : never
  : never

/** `IsError<{ name: 'a'; message: 'b' }>` is `false`, since it declares no `stack`. */
type IsError<P> = ['stack', P] extends [keyof P, Error] ? true : false
