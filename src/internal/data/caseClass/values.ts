/** Building and recognising the values of one case class. */
import * as E from 'fp-ts/Either'
import * as t from 'io-ts'
import { mistake, typeName } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { type Stamper, isStampedBy, stamp } from '../../base/stamp.js'
import { isComposite } from './kinds.js'
import { admit, REFUSED } from './literals.js'
import { currentCheck } from './nesting.js'
import { isOptionalProp } from './optional.js'
import { claimTags, errorsInUnion } from './unions.js'

export type Data = Readonly<Record<string, unknown>>

/** Fields that nobody else has yet. */
type Draft = Record<string, unknown>

export interface Values {
  readonly is: (value: unknown) => value is Data
  /** A copy of the declared fields, and of nothing else. An optional one that is `undefined` is left out. */
  readonly fieldsOf: (source: unknown) => Data
  readonly make: (fields: unknown) => Data
  readonly update: (value: unknown, patch: unknown) => Data
  readonly codec: t.Type<Data>
}

const messageOf = (error: unknown): string | undefined => {
  const message = isObject(error) ? error.message : error
  return typeof message === 'string' ? message : undefined
}

export const valuesOf = (tag: string, props: t.Props, normalise?: (fields: Data) => unknown): Values => {
  const entries = Object.entries(props)
  const keys = Object.keys(props)
  const optional = new Set(entries.flatMap(([key, codec]) => (isOptionalProp(codec) ? [key] : [])))
  const tagged = t.type({ _tag: t.literal(tag) })
  const struct = t.type({ ...props })

  const checkObject = (source: unknown): Data =>
    isObject(source) ? source : mistake(`The fields of ${tag} must be an object, not ${typeName(source)}`)

  const fieldsOf = (source: unknown): Draft => {
    const given = checkObject(source)
    const fields: Draft = {}
    for (const key of keys) {
      const field = given[key]
      if (field !== undefined || !optional.has(key)) fields[key] = field
    }
    return fields
  }

  /**
   * Runs `admit` on each field, in place, and gives the first prop that refuses its field. A field that is the same as
   * in `built`, which was made or decoded here, is passed over.
   */
  const admitAll = (fields: Draft, built?: Data): readonly [key: string, prop: t.Mixed] | undefined => {
    for (const [key, prop] of entries) {
      if (built !== undefined && built[key] === fields[key]) continue
      const admitted = admit(prop, fields[key])
      if (admitted === REFUSED) return [key, prop]
      // Only an object can have been replaced, and an optional field that is absent must stay so.
      if (isComposite(admitted)) fields[key] = admitted
    }
    return undefined
  }

  const normalised = (source: unknown, built?: Data): Draft => {
    const given = fieldsOf(source)
    if (normalise === undefined) return given
    // As in decoding, `normalise` sees no literals. A refused field is left as it is, since `normalise` may mend it.
    for (const [key, prop] of entries) {
      const isNew = isComposite(given[key]) && given[key] !== built?.[key]
      if (!isNew) continue
      const admitted = admit(prop, given[key])
      if (admitted !== REFUSED) given[key] = admitted
    }
    const fields = normalise(given)
    return isObject(fields) ? fieldsOf(fields) : mistake(`The normalise of ${tag} must return the fields`)
  }

  const seal = (fields: Data): Data => Object.freeze(stamp({ _tag: tag, ...fields }, stamper))

  const isUnchanged = (fields: Data, built: Data): boolean => keys.every((key) => Object.is(fields[key], built[key]))

  const build = (source: unknown, built?: Data): Data => {
    const fields = normalised(source, built)
    if (built !== undefined && isUnchanged(fields, built)) return built
    const wrong = admitAll(fields, built)
    return wrong ? mistake(`The field ${wrong[0]} of ${tag} must be of type ${wrong[1].name}`) : seal(fields)
  }

  const update = (value: unknown, patch: unknown): Data => {
    const old = checkObject(value)
    const changes = checkObject(patch)
    const fields = fieldsOf(old)
    for (const [key, codec] of entries) {
      // The type of a patch lets any key be `undefined`, which for most fields can only mean no change.
      if (Object.hasOwn(changes, key) && (changes[key] !== undefined || codec.is(undefined))) fields[key] = changes[key]
    }
    if (!isStampedBy(old, stamper)) return build(fields)
    // Asked before `normalise` too, which may copy a field that it leaves equal.
    return isUnchanged(fields, old) ? old : build(fields, old)
  }

  const needsNoField = optional.size === keys.length
  const make = (fields: unknown): Data => build(fields === undefined && needsNoField ? {} : fields)
  const stamper: Stamper = { keys, fieldsOf, make, update }

  // `is` accepts a literal or a clone too: they have the type, so an exhaustive match must take them.
  const is = (value: unknown): value is Data => {
    if (!isObject(value) || value._tag !== tag) return false
    if (isStampedBy(value, stamper)) return true
    const check = currentCheck()
    if (check.levelsLeft === 0) return true
    check.levelsLeft--
    let fits = true
    for (const key of keys) {
      const isMissing = value[key] === undefined && !(key in value) && !optional.has(key)
      fits = !isMissing && struct.props[key]!.is(value[key])
      if (!fits) break
    }
    check.levelsLeft++
    if (fits) check.literals?.push([value, stamper])
    return fits
  }

  const buildDecoded = (decoded: Data, input: unknown, context: t.Context): t.Validation<Data> => {
    const normal = E.tryCatch(() => {
      const fields = normalised(decoded, decoded)
      // What was decoded holds no literal, but a prop's `is` may refuse what its decoder gave.
      const wrong = admitAll(fields, decoded) ?? entries.find(([key, prop]) => !prop.is(fields[key]))
      return { fields, wrong }
    }, messageOf)
    if (E.isLeft(normal)) return t.failure(input, context, normal.left ?? `The normalise of ${tag} threw`)
    const { fields, wrong } = normal.right
    if (wrong === undefined) return t.success(seal(fields))
    const [key, prop] = wrong
    return t.failure(fields[key], t.appendContext(context, key, prop, fields[key]))
  }

  // Like `is`, it calls the props with no callback between, since each frame counts at every level of a tree.
  const validate: t.Validate<unknown, Data> = (input, context) => {
    // The tag first: or each member of a recursive union would decode the children, in exponential time.
    const byTag = tagged.validate(input, context)
    if (E.isLeft(byTag)) return t.failures(errorsInUnion(tag, input, context) ?? byTag.left)
    const decoded = struct.validate(input, context)
    return E.isLeft(decoded) ? decoded : buildDecoded(decoded.right, input, context)
  }

  const encode = (value: Data): Data => {
    const fields = isStampedBy(value, stamper) ? fieldsOf(value) : normalised(value)
    return { _tag: tag, ...fieldsOf(struct.encode(fields)) }
  }

  const codec = new t.Type<Data>(tag, is, validate, encode)
  claimTags(codec, [tag])

  return { is, fieldsOf, make, update, codec }
}
