/** Each workload in ts-pattern. It has no extractors and no `exists`, so there a handler or a predicate does the work. */
import * as O from 'fp-ts/Option'
import { match, P } from 'ts-pattern'
import { Role, Status } from './enums.js'
import type { Visit } from './model.js'
import { parseId } from './parsers.js'
import { isLong, isStub } from './predicates.js'

export const importedEnum = ({ role }: Visit): number =>
  match(role)
    .with(Role.Owner, () => 7)
    .with(Role.Admin, () => 5)
    .with(Role.Member, () => 3)
    .with(Role.Guest, () => 1)
    .exhaustive()

export const importedPredicate = ({ post }: Visit): number =>
  match(post)
    .when(isLong, () => 3)
    .when(isStub, () => 1)
    .otherwise(() => 2)

export const refinement = ({ post }: Visit): number =>
  match(post.editor)
    .when(O.isNone, () => 0)
    .when(O.isSome, ({ value }) => value)
    .run()

export const locals = ({ post, user, isStaff }: Visit): number =>
  match(post)
    .with({ author: user }, () => 2)
    .with({ isLocked: isStaff }, () => 1)
    .otherwise(() => 0)

export const collections = ({ post }: Visit): number =>
  match(post.checks)
    .with(P.array({ isDone: true }), () => 0)
    .when(
      (checks) => checks.some(({ isDone, severity }) => !isDone && severity > 6),
      () => 2
    )
    .otherwise(() => 1)

export const reexported = ({ post }: Visit): number =>
  match(post)
    .with({ status: 0 }, ({ words }) => words)
    .with({ status: 1, isLocked: false }, ({ words }) => -words)
    .otherwise(() => 0)

export const pair = ({ role, post }: Visit): number =>
  match([role, post.status])
    .with([P._, Status.Published], () => 1)
    .with([Role.Owner, P._], [Role.Admin, P._], () => 2)
    .with([Role.Member, Status.Review], () => 3)
    .otherwise(() => 0)

export const extractor = ({ path }: Visit): number =>
  match(path)
    .with(['posts'], () => 0)
    .with(['posts', P._], ([, text]) => {
      const id = parseId(text)
      return id._tag === 'Some' ? id.value : -1
    })
    .otherwise(() => -1)
