// What is no pattern is refused wherever it stands. The messages are in test/types/diagnostics.test.ts.
import { pipe } from 'fp-ts/function'
import * as N from 'fp-ts/number'
import * as Iso from 'monocle-ts/Iso'
import * as Lens from 'monocle-ts/Lens'
import * as Traversal from 'monocle-ts/Traversal'
import { P as Theirs } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { zero } from './support.js'

const anything = M.on<unknown>()
const users = M.on<{ name: string; roles: Array<string> }>()

// @ts-expect-error
pipe(anything, M.when(Theirs._, zero))
// @ts-expect-error
pipe(users, M.when({ name: Theirs.string }, zero))
// @ts-expect-error
pipe(users, M.when({ name: Theirs.union('a', 'b') }, zero))
// @ts-expect-error
pipe(users, M.when({ name: P.not(Theirs.select()) }, zero))
// @ts-expect-error
pipe(users, M.when({ roles: P.every(Theirs.string.startsWith('a')) }, zero))
// @ts-expect-error
pipe(users, M.when({ roles: ['admin', ...Theirs.array()] }, zero))
// @ts-expect-error
M.is({ name: Theirs.when(() => true) })
// @ts-expect-error
M.extract([P.bind('first', Theirs.nullish)])

declare class Secret {
  protected readonly text: string
}
// @ts-expect-error
pipe(anything, M.when(Lens.id<1>(), zero))
// @ts-expect-error
pipe(anything, M.when(Iso.id<boolean>(), zero))
// @ts-expect-error
pipe(anything, M.when(Traversal.id<1>(), zero))
// @ts-expect-error
pipe(anything, M.when(N.Eq, zero))
// @ts-expect-error
pipe(anything, M.when(N.Eq.equals, zero))
// @ts-expect-error
pipe(anything, M.when(users, zero))
// @ts-expect-error
pipe(anything, M.when({ error: new Error('') }, zero))
// @ts-expect-error
pipe(anything, M.when(new Secret(), zero))
// @ts-expect-error
pipe(anything, M.when(Promise.resolve(1), zero))

// Honest patterns that look a little like them
interface Named {
  readonly name: 'Error'
  readonly message: (text: unknown) => boolean
}
declare const named: Named
declare const key: unique symbol
pipe(anything, M.when(named, zero))
pipe(
  anything,
  M.when({ get: P.defined, set: (value: unknown) => value !== 0, equals: (value: unknown) => value === 0 }, zero)
)
pipe(anything, M.when({ [key]: (value: unknown) => value === 0 }, zero))
