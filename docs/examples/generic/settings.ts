/** Reads layered settings in any effect. It knows the effect only by its type classes, and imports only fp-ts. */
import type { Applicative, Applicative1, Applicative2 } from 'fp-ts/Applicative'
import { pipe } from 'fp-ts/function'
import type { HKT, Kind, Kind2, URIS, URIS2 } from 'fp-ts/HKT'
import type { Monad, Monad1, Monad2 } from 'fp-ts/Monad'
import * as O from 'fp-ts/Option'
import * as OptionT from 'fp-ts/OptionT'
import * as RA from 'fp-ts/ReadonlyArray'
import * as RR from 'fp-ts/ReadonlyRecord'

/** A source of settings. `Found` is an Option in an effect: `none` if the key is not set, which is not a failure. */
export type Source<Found> = (key: string) => Found

type Text = O.Option<string>

type Settings<K extends string> = RR.ReadonlyRecord<K, string>

// As in fp-ts, there is an overload for each number of type parameters, and the code is checked against the last.

/** A source that asks each of the given ones in turn, until one has the key or fails. Later ones are not asked. */
export function layered<F extends URIS2>(
  M: Monad2<F>
): <E>(sources: ReadonlyArray<Source<Kind2<F, E, Text>>>) => Source<Kind2<F, E, Text>>
export function layered<F extends URIS>(
  M: Monad1<F>
): (sources: ReadonlyArray<Source<Kind<F, Text>>>) => Source<Kind<F, Text>>
export function layered<F>(M: Monad<F>): (sources: ReadonlyArray<Source<HKT<F, Text>>>) => Source<HKT<F, Text>>
export function layered<F>(M: Monad<F>): (sources: ReadonlyArray<Source<HKT<F, Text>>>) => Source<HKT<F, Text>> {
  const orElse = OptionT.alt(M)
  return (sources) => (key) =>
    pipe(
      sources,
      RA.reduce(OptionT.zero(M)<string>(), (found, source) =>
        pipe(
          found,
          orElse(() => source(key))
        )
      )
    )
}

/** Looks up each key of `defaults`, and keeps the default where it is not set. The applicative decides the order. */
export function load<F extends URIS2>(
  F: Applicative2<F>
): <K extends string, E>(defaults: Settings<K>, source: Source<Kind2<F, E, Text>>) => Kind2<F, E, Settings<K>>
export function load<F extends URIS>(
  F: Applicative1<F>
): <K extends string>(defaults: Settings<K>, source: Source<Kind<F, Text>>) => Kind<F, Settings<K>>
export function load<F>(
  F: Applicative<F>
): <K extends string>(defaults: Settings<K>, source: Source<HKT<F, Text>>) => HKT<F, Settings<K>>
export function load<F>(
  F: Applicative<F>
): <K extends string>(defaults: Settings<K>, source: Source<HKT<F, Text>>) => HKT<F, Settings<K>> {
  return <K extends string>(defaults: Settings<K>, source: Source<HKT<F, Text>>) =>
    pipe(
      defaults,
      RR.traverseWithIndex(F)((key: K, fallback: string) =>
        F.map(
          source(key),
          O.getOrElse(() => fallback)
        )
      )
    )
}
