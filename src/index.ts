/**
 * Every module as a namespace.
 *
 * @since 0.1.0
 */
export * as CaseClass from './CaseClass.js'
export * as DefaultMap from './DefaultMap.js'
export * as Dispatcher from './Dispatcher.js'
export * as Either from './Either.js'
export * as EitherT from './EitherT.js'
export * as Extractor from './Extractor.js'
export * as Json from './Json.js'
export * as Mailbox from './Mailbox.js'
export * as Match from './Match.js'
export * as MatchError from './MatchError.js'
export * as Option from './Option.js'
export * as PartialFunction from './PartialFunction.js'
export * as Pattern from './Pattern.js'
export * as Plated from './Plated.js'
export * as ReaderTaskEither from './ReaderTaskEither.js'
export * as TaskEither from './TaskEither.js'
export * as TaskTry from './TaskTry.js'
export * as Try from './Try.js'
export * as Xml from './Xml.js'
