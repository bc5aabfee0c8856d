import type { Post } from './model.js'

export const isLong = (post: Post): boolean => post.words > 700

export function isStub(post: Post): boolean {
  return post.words < 200
}
