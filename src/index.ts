/**
 * Every module as a namespace.
 *
 * @since 0.1.0
 */
export * as Extractor from './Extractor.js'
export * as Match from './Match.js'
export * as MatchError from './MatchError.js'
export * as PartialFunction from './PartialFunction.js'
export * as Pattern from './Pattern.js'
