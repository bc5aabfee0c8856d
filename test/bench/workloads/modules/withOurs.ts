/** Each workload as an inline match. */
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { Role, Status } from './enums.js'
import type { Visit } from './model.js'
import { isLong, isStub } from './predicates.js'

export const importedEnum = ({ role }: Visit): number =>
  pipe(
    M.value(role),
    M.when(Role.Owner, () => 7),
    M.when(Role.Admin, () => 5),
    M.when(Role.Member, () => 3),
    M.when(Role.Guest, () => 1),
    M.exhaustive
  )

export const importedPredicate = ({ post }: Visit): number =>
  pipe(
    M.value(post),
    M.when(isLong, () => 3),
    M.when(isStub, () => 1),
    M.otherwise(() => 2)
  )

export const refinement = ({ post }: Visit): number =>
  pipe(
    M.value(post.editor),
    M.when(O.isNone, () => 0),
    M.when(O.isSome, ({ value }) => value),
    M.exhaustive
  )

export const locals = ({ post, user, isStaff }: Visit): number =>
  pipe(
    M.value(post),
    M.when({ author: user }, () => 2),
    M.when({ isLocked: isStaff }, () => 1),
    M.otherwise(() => 0)
  )

export const collections = ({ post }: Visit): number =>
  pipe(
    M.value(post.checks),
    M.when(P.every({ isDone: true }), () => 0),
    M.when(P.exists({ isDone: false, severity: P.gt(6) }), () => 2),
    M.otherwise(() => 1)
  )

export const pair = ({ role, post }: Visit): number =>
  pipe(
    M.value([role, post.status]),
    M.when([P._, Status.Published], () => 1),
    M.when([P.or(Role.Owner, Role.Admin), P._], () => 2),
    M.when([Role.Member, Status.Review], () => 3),
    M.otherwise(() => 0)
  )
