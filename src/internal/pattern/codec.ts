/** An extractor as a codec of io-ts. */
import { flatten, isSome, tryCatch } from 'fp-ts/Option'
import * as t from 'io-ts'
import { isObject } from '../base/objects.js'
import type { Getter } from './extractor.js'

/** Whether `value` has the types that `model` has, all the way down. As for `t.type`, it may have further keys. */
const hasTypeOf = (model: unknown, value: unknown): boolean => {
  if (Object.is(model, value)) return true
  if (!isObject(model)) return !isObject(value) && typeof model === typeof value
  if (!isObject(value)) return false
  const isSameSort = Object.prototype.toString.call(model) === Object.prototype.toString.call(value)
  return isSameSort && Object.keys(model).every((key) => hasTypeOf(model[key], value[key]))
}

export const codecOf = (name: string, getOption: Getter, build: (focus: unknown) => unknown): t.Type<unknown> => {
  // An extractor has no test for its focus. A value is taken for one if it can be built from, and the result read back.
  const is = (value: unknown): value is unknown => {
    const readBack = flatten(tryCatch(() => getOption(build(value))))
    return isSome(readBack) && hasTypeOf(readBack.value, value)
  }
  const validate: t.Validate<unknown, unknown> = (input, context) => {
    const found = getOption(input)
    return isSome(found) ? t.success(found.value) : t.failure(input, context)
  }
  return new t.Type(name, is, validate, build)
}
