/** Each workload without a library. */
import * as O from 'fp-ts/Option'
import { Role, Status } from './enums.js'
import type { Visit } from './model.js'
import { parseId } from './parsers.js'
import { isLong, isStub } from './predicates.js'

export const importedEnum = ({ role }: Visit): number => {
  switch (role) {
    case Role.Owner:
      return 7
    case Role.Admin:
      return 5
    case Role.Member:
      return 3
    case Role.Guest:
      return 1
  }
}

export const importedPredicate = ({ post }: Visit): number => (isLong(post) ? 3 : isStub(post) ? 1 : 2)

export const refinement = ({ post }: Visit): number => (O.isNone(post.editor) ? 0 : post.editor.value)

export const locals = ({ post, user, isStaff }: Visit): number =>
  post.author === user ? 2 : post.isLocked === isStaff ? 1 : 0

export const collections = ({ post: { checks } }: Visit): number => {
  if (checks.every(({ isDone }) => isDone)) return 0
  return checks.some(({ isDone, severity }) => !isDone && severity > 6) ? 2 : 1
}

export const reexported = ({ post }: Visit): number => {
  if (post.status === 0) return post.words
  return post.status === 1 && !post.isLocked ? -post.words : 0
}

export const pair = ({ role, post: { status } }: Visit): number => {
  if (status === Status.Published) return 1
  if (role === Role.Owner || role === Role.Admin) return 2
  return role === Role.Member && status === Status.Review ? 3 : 0
}

export const extractor = ({ path }: Visit): number => {
  if (path[0] !== 'posts') return -1
  if (path.length === 1) return 0
  const id = path.length === 2 ? parseId(path[1]!) : O.none
  return id._tag === 'Some' ? id.value : -1
}
