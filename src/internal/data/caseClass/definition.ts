/** What can be wrong with the tag and the props of a case class. */
import type * as t from 'io-ts'
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { isOptionalProp } from './optional.js'

export const checkDefinition = (tag: string, props: t.Props): void => {
  if (typeof tag !== 'string') mistake(`The tag of a case class must be a string, not ${typeof tag}`)
  if (!isObject(props) || typeof props.validate === 'function') {
    mistake(`The props of ${tag} must be a record of io-ts types: write { name: t.string }, or codec.props`)
  }
  for (const [key, prop] of Object.entries(props)) {
    if (key === '_tag' || key === '__proto__') mistake(`${tag} cannot have a field named ${key}`)
    if (typeof prop?.validate !== 'function')
      mistake(`The prop ${key} of ${tag} must be an io-ts type, such as t.string`)
    if (isOptionalProp(prop) && key in Object.prototype)
      mistake(`The field ${key} of ${tag} cannot be optional, since every object inherits one: rename it`)
  }
}
