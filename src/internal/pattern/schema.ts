/** `X.fromSchema`. It relies on the Standard Schema interface alone, so that no schema library is a dependency. */
import { constVoid } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { mistake } from '../base/arguments.js'
import { isObject } from '../base/objects.js'
import type { Recipe } from './extractor.js'

/** A failure may have a `value` too, so only `issues` tells them apart. */
type SchemaResult<A> = { readonly value: A; readonly issues?: undefined } | { readonly issues: ReadonlyArray<unknown> }

/** The part of Standard Schema v1 that an extractor needs. `A` is the output. */
export interface StandardSchema<A> {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => SchemaResult<A> | PromiseLike<SchemaResult<A>>
    readonly types?: { readonly output: A } | undefined
  }
}

/** It looks for `then`, since a promise from another realm is no instance of our `Promise`. */
const isPending = (result: unknown): result is PromiseLike<unknown> =>
  isObject(result) && typeof result.then === 'function'

/** Zod also gives a promise when a synchronous check throws, so the message names both causes. */
const refusePending = (vendor: string, result: PromiseLike<unknown>): never => {
  // Nobody else holds the promise, so its rejection would end the process.
  result.then(undefined, constVoid)
  return mistake(
    `X.fromSchema cannot wait for the promise that this ${vendor} schema gave: it is asynchronous, or one of its checks threw. Await the validation first, and match on its result`
  )
}

export const validating = (schema: StandardSchema<unknown>): Recipe => {
  const standard = schema?.['~standard']
  if (standard?.version !== 1 || typeof standard.validate !== 'function')
    mistake(
      "X.fromSchema takes a Standard Schema v1, with the method ['~standard'].validate: for io-ts, write X.fromDecoder(decoder)"
    )
  return {
    name: 'X.fromSchema',
    // `P.show` gets this and not the schema, which may be a function and would be shown as the source of its library.
    args: [standard],
    getOption: (input) => {
      const result = standard.validate(input)
      if (isPending(result)) return refusePending(standard.vendor, result)
      return result.issues ? O.none : O.some(result.value)
    }
  }
}
