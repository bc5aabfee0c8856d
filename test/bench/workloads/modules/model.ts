import type { Option } from 'fp-ts/Option'
import type { Role, Status } from './enums.js'

export interface Post {
  readonly author: number
  readonly status: Status
  readonly isLocked: boolean
  readonly words: number
  readonly editor: Option<number>
  readonly checks: ReadonlyArray<{ readonly isDone: boolean; readonly severity: number }>
}

/** The input of every workload. */
export interface Visit {
  readonly user: number
  readonly role: Role
  readonly isStaff: boolean
  readonly path: ReadonlyArray<string>
  readonly post: Post
}
