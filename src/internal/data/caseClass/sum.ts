/** Several case classes as one type. Each operation goes to the class that has the value's tag. */
import * as t from 'io-ts'
import type { Lens } from 'monocle-ts/Lens'
import { mistake } from '../../base/arguments.js'
import { isObject } from '../../base/objects.js'
import { type Instances, refuseStranger } from './instances.js'
import { claimTags, errorsInUnion, unknownTag } from './unions.js'
import type { Data, Values } from './values.js'

type Operations = Instances &
  Pick<Values, 'make' | 'codec' | 'is'> & { readonly lens: (key: string) => Lens<Data, unknown> }

type Summand = Operations & { readonly tag: string; readonly copy: (patch: Data) => (value: unknown) => Data }

interface Sum extends Operations {
  /** A larger sum takes these over. */
  readonly _classes: ReadonlyArray<Summand>
  readonly prism: (member: unknown) => Summand
}

const isSummand = (value: unknown): value is Summand =>
  typeof value === 'function' && 'tag' in value && 'codec' in value && 'Eq' in value

const isSum = (value: unknown): value is Sum => isObject(value) && Array.isArray(value._classes)

const classesIn = (member: unknown, index: number): ReadonlyArray<Summand> => {
  if (isSummand(member)) return [member]
  if (isSum(member)) return member._classes
  return mistake(`Argument ${index + 1} of CaseClass.sum must be a case class or a sum: write CaseClass.sum(A, B)`)
}

const byTag = (members: ReadonlyArray<unknown>): ReadonlyMap<unknown, Summand> => {
  if (members.length === 0) mistake('A sum needs at least one case class: write CaseClass.sum(A, B)')
  const found = new Map<unknown, Summand>()
  for (const one of new Set(members.flatMap(classesIn))) {
    if (found.has(one.tag)) mistake(`Two classes of a sum have the tag ${one.tag}: give each its own`)
    found.set(one.tag, one)
  }
  return found
}

export const sumOf = (members: ReadonlyArray<unknown>): Sum => {
  const summands = byTag(members)
  const tags = [...summands.keys()]
  const name = `(${tags.join(' | ')})`
  const find = (value: unknown) => (isObject(value) ? summands.get(value._tag) : undefined)
  const classOf = (value: unknown): Summand => find(value) ?? refuseStranger(name, value)
  const is = (value: unknown): value is Data => find(value)?.is(value) ?? false

  const validate: t.Validate<unknown, Data> = (input, context) => {
    const one = find(input)
    return one
      ? one.codec.validate(input, t.appendContext(context, String(tags.indexOf(one.tag)), one.codec, input))
      : t.failures(errorsInUnion(tags[0], input, context) ?? [unknownTag(tags, input, context)])
  }
  const codec = new t.Type<Data>(name, is, validate, (value) => classOf(value).codec.encode(value))
  claimTags(codec, tags)

  const lens = (key: string): Lens<Data, unknown> => {
    // Each class refuses a key that it lacks.
    const lenses = new Map(Array.from(summands.values(), (one) => [one, one.lens(key)]))
    return { get: (value) => value[key], set: (field) => (value) => lenses.get(classOf(value))!.set(field)(value) }
  }

  const prism = (member: unknown): Summand =>
    isSummand(member) && summands.has(member.tag)
      ? member
      : mistake(`The argument of prism must be one of the classes of ${name}`)

  return {
    _classes: [...summands.values()],
    make: (value) => classOf(value).copy({})(value),
    lens,
    prism,
    codec,
    is,
    Eq: { equals: (a, b) => classOf(a) === classOf(b) && classOf(a).Eq.equals(a, b) },
    Show: { show: (value) => classOf(value).Show.show(value) }
  }
}
