/** What nearly every module needs, under the names that the team uses. The plugin follows these re-exports. */
export { flow, pipe } from 'fp-ts/function'
export * as O from 'fp-ts/Option'
export * as TE from 'fp-ts/TaskEither'
export * as E from 'unapply-ts/Either'
export * as M from 'unapply-ts/Match'
export * as P from 'unapply-ts/Pattern'
export * as RTE from 'unapply-ts/ReaderTaskEither'
