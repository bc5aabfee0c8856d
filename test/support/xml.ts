import * as E from 'fp-ts/Either'
import * as Xml from 'unapply-ts/Xml'
import { expect } from 'vitest'

const rightOf = <A>(either: E.Either<{ readonly message: string }, A>): A =>
  E.isRight(either) ? either.right : expect.unreachable(either.left.message)

export const parsed = (input: string | Uint8Array | ArrayBuffer): Xml.Element => rightOf(Xml.parse(input))

export const printed = (element: Xml.Element): string => rightOf(Xml.stringify(element))
