/** Routes with an extractor, guards and a rest. ts-pattern parses in a guard, and again after. */
import * as Effect from 'effect/Match'
import * as Result from 'effect/Result'
import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import { P as TsP, match as tsMatch } from 'ts-pattern'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, pick, seeded } from './random.js'

interface Request {
  readonly method: string
  readonly path: ReadonlyArray<string>
}

const inputs = (): ReadonlyArray<Request> => {
  const random = seeded(5)
  const id = () => (random(10) === 0 ? 'me' : `${random(2000)}`)
  const paths = [
    () => [],
    () => ['users'],
    () => ['users', id()],
    () => ['users', id(), 'posts'],
    () => ['users', id(), 'posts', id()],
    () => ['files', ...['img', 'icons', 'logo.svg'].slice(random(4))],
    () => ['favicon.ico']
  ]
  return Array.from({ length: INPUT_COUNT }, () => ({
    method: pick(random, ['GET', 'GET', 'GET', 'POST', 'DELETE']),
    path: pick(random, paths)()
  }))
}

const parseId = (text: string): O.Option<number> => {
  const id = Number(text)
  return Number.isInteger(id) ? { _tag: 'Some', value: id } : O.none
}

const notFound = (path: Request['path']): number => -1 - path.length
const STAFF = 100

const handWritten = ({ method, path }: Request): number => {
  if (path.length === 0) return method === 'GET' ? 0 : notFound(path)
  if (path[0] === 'files') {
    const parts = path.slice(1)
    return method === 'GET' && parts.length > 0 ? parts.length : notFound(path)
  }
  if (path[0] !== 'users') return notFound(path)
  if (path.length === 1) return method === 'GET' ? 1 : method === 'POST' ? 2 : notFound(path)
  if (method === 'POST') return notFound(path)
  const user = parseId(path[1]!)
  if (user._tag === 'None') return notFound(path)
  if (method === 'DELETE') return path.length === 2 && user.value > STAFF ? -user.value : notFound(path)
  if (path.length === 2) return user.value
  if (path[2] !== 'posts') return notFound(path)
  if (path.length === 3) return user.value * 2
  const post = parseId(path[3]!)
  return path.length === 4 && post._tag === 'Some' ? user.value + post.value : notFound(path)
}

const Id = X.unapply(parseId)

const build = () =>
  pipe(
    M.on<Request>(),
    M.when({ method: 'GET', path: [] }, () => 0),
    M.when({ method: 'GET', path: ['users'] }, () => 1),
    M.when({ method: 'POST', path: ['users'] }, () => 2),
    M.when({ method: 'GET', path: ['users', Id(P.bind('user'))] }, ({ user }) => user),
    M.when(
      { method: 'DELETE', path: ['users', Id(P.bind('user'))] },
      ({ user }) => user > STAFF,
      ({ user }) => -user
    ),
    M.when({ method: 'GET', path: ['users', Id(P.bind('user')), 'posts'] }, ({ user }) => user * 2),
    M.when(
      { method: 'GET', path: ['users', Id(P.bind('user')), 'posts', Id(P.bind('post'))] },
      ({ user, post }) => user + post
    ),
    M.when(
      { method: 'GET', path: ['files', P.rest(P.bind('parts'))] },
      ({ parts }) => parts.length > 0,
      ({ parts }) => parts.length
    ),
    M.otherwise(({ path }) => notFound(path))
  )

const isId = (text: string) => Number.isInteger(Number(text))
const idAt = ({ path }: Request, index: number) => Number(path[index])

const ID = Symbol('id')
const REFUSED = Result.fail(undefined)

/** A filter for Effect that gives the ids of a route. It parses each once, and is faster than predicates in a pattern. */
const route =
  (wanted: string, ...segments: ReadonlyArray<string | typeof ID>) =>
  ({ method, path }: Request): Result.Result<ReadonlyArray<number>, undefined> => {
    if (method !== wanted || path.length !== segments.length) return REFUSED
    const ids: Array<number> = []
    for (let index = 0; index < segments.length; index++) {
      if (segments[index] === ID) {
        const id = Number(path[index])
        if (!Number.isInteger(id)) return REFUSED
        ids.push(id)
      } else if (segments[index] !== path[index]) return REFUSED
    }
    return Result.succeed(ids)
  }

const deletion = route('DELETE', 'users', ID)

export const router: Workload<Request, number> = {
  name: 'router',
  inputs,
  // pattycake cannot compile `P.when` or a rest, and it drops guards.
  precompiled: ['inline, compiled', 'stored, compiled'],
  contenders: {
    'hand-written': () => handWritten,
    reusable: build,
    jitless: build,
    inline: () => (request) =>
      pipe(
        M.value(request),
        M.when({ method: 'GET', path: [] }, () => 0),
        M.when({ method: 'GET', path: ['users'] }, () => 1),
        M.when({ method: 'POST', path: ['users'] }, () => 2),
        M.when({ method: 'GET', path: ['users', Id(P.bind('user'))] }, ({ user }) => user),
        M.when(
          { method: 'DELETE', path: ['users', Id(P.bind('user'))] },
          ({ user }) => user > STAFF,
          ({ user }) => -user
        ),
        M.when({ method: 'GET', path: ['users', Id(P.bind('user')), 'posts'] }, ({ user }) => user * 2),
        M.when(
          { method: 'GET', path: ['users', Id(P.bind('user')), 'posts', Id(P.bind('post'))] },
          ({ user, post }) => user + post
        ),
        M.when(
          { method: 'GET', path: ['files', P.rest(P.bind('parts'))] },
          ({ parts }) => parts.length > 0,
          ({ parts }) => parts.length
        ),
        M.otherwise(() => notFound(request.path))
      ),
    'ts-pattern': () => (request) =>
      tsMatch(request)
        .with({ method: 'GET', path: [] }, () => 0)
        .with({ method: 'GET', path: ['users'] }, () => 1)
        .with({ method: 'POST', path: ['users'] }, () => 2)
        .with({ method: 'GET', path: ['users', TsP.when(isId)] }, (r) => idAt(r, 1))
        .with(
          { method: 'DELETE', path: ['users', TsP.when(isId)] },
          (r) => idAt(r, 1) > STAFF,
          (r) => -idAt(r, 1)
        )
        .with({ method: 'GET', path: ['users', TsP.when(isId), 'posts'] }, (r) => idAt(r, 1) * 2)
        .with(
          { method: 'GET', path: ['users', TsP.when(isId), 'posts', TsP.when(isId)] },
          (r) => idAt(r, 1) + idAt(r, 3)
        )
        .with(
          { method: 'GET', path: ['files', ...TsP.array(TsP.select())] },
          ({ path }) => path.length > 1,
          (parts) => parts.length
        )
        .otherwise(() => notFound(request.path)),
    effect: () =>
      Effect.type<Request>().pipe(
        Effect.whenFilter(route('GET'), () => 0),
        Effect.whenFilter(route('GET', 'users'), () => 1),
        Effect.whenFilter(route('POST', 'users'), () => 2),
        Effect.whenFilter(route('GET', 'users', ID), (ids) => ids[0]!),
        Effect.whenFilter(
          (request: Request) => {
            const ids = deletion(request)
            return Result.isSuccess(ids) && ids.success[0]! > STAFF ? ids : REFUSED
          },
          (ids) => -ids[0]!
        ),
        Effect.whenFilter(route('GET', 'users', ID, 'posts'), (ids) => ids[0]! * 2),
        Effect.whenFilter(route('GET', 'users', ID, 'posts', ID), (ids) => ids[0]! + ids[1]!),
        Effect.when(
          { method: 'GET', path: (path: Request['path']) => path[0] === 'files' && path.length > 1 },
          (r) => r.path.slice(1).length
        ),
        Effect.orElse(({ path }) => notFound(path))
      )
  }
}
