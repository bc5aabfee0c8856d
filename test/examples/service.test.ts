import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import type { Server } from 'node:http'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import fc from 'fast-check'
import * as O from 'fp-ts/Option'
import { afterEach, beforeEach, describe, expect, inject, it, onTestFinished, vi } from 'vitest'
import { MAX_BYTES } from '../../docs/examples/service/body.js'
import { AuthorPath, BookPath, LoanPath } from '../../docs/examples/service/routes.js'
import { originOf, serve } from '../../docs/examples/service/server.js'
import { createWorkspace, tsc, writeProject } from '../types/compilers.js'

const NOON = '2000-01-01T12:00:00.000Z'
const now = vi.fn<() => Date>()
const log = vi.fn<(cause: unknown) => void>()

let server: Server

beforeEach(async () => {
  now.mockReset().mockReturnValue(new Date(NOON))
  log.mockReset()
  server = await serve({ books: new Map(), now, log })
})

afterEach(async () => {
  server.close().closeAllConnections()
  await once(server, 'close')
})

const send = async (method: string, path: string, body?: RequestInit['body']) => {
  const response = await fetch(originOf(server) + path, { method, body })
  const text = await response.text()
  return { status: response.status, headers: Object.fromEntries(response.headers), json: text && JSON.parse(text) }
}

const post = (path: string, json: unknown) => send('POST', path, JSON.stringify(json))

const emma = { title: 'Emma', authors: ['Jane Austen'] }

describe('a library', () => {
  it('listens on loopback alone', () => {
    expect(server.address()).toMatchObject({ address: '127.0.0.1' })
  })

  it('adds a book, and serves it at the links that it prints', async () => {
    const { status, headers, json } = await post('/books', { ...emma, id: 9, extra: true })
    const links = { self: '/books/1', loan: '/books/1/loan', authors: ['/authors/~Jane%20Austen'] }
    expect([status, headers.location, json]).toEqual([201, links.self, { ...emma, id: 1, loan: null, links }])
    expect(await send('GET', links.self)).toMatchObject({ status: 200, json })
    expect(await send('GET', links.authors[0]!)).toMatchObject({ status: 200, json: [json] })
    expect(await send('GET', '/books')).toMatchObject({ status: 200, json: [json] })
    expect(await send('HEAD', links.self)).toMatchObject({ status: 200, json: '' })
  })

  it('lends a book to one reader at a time', async () => {
    await post('/books', emma)
    const replies = await Promise.all(['Ada', 'Alan'].map((reader) => post('/books/1/loan', { reader })))
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200, 409]))
    expect(await send('DELETE', '/books/1/loan')).toMatchObject({ status: 200, json: { loan: null } })
    expect(await post('/books/1/loan', { reader: 'Grace' })).toMatchObject({
      status: 200,
      json: { loan: { reader: 'Grace', since: NOON } }
    })
  })

  it('answers a repeated request alike, and changes nothing', async () => {
    await post('/books', emma)
    const { json } = await post('/books/1/loan', { reader: 'Ada' })
    now.mockReturnValue(new Date(0))
    expect(await post('/books/1/loan', { reader: 'Ada' })).toMatchObject({ status: 200, json })
    await send('DELETE', '/books/1/loan')
    expect(await send('DELETE', '/books/1/loan')).toMatchObject({ status: 200, json: { loan: null } })
  })

  it('says which book it lacks', async () => {
    const missing = { status: 404, json: { error: 'No book has the id 7' } }
    expect(await send('GET', '/books/7')).toMatchObject(missing)
    expect(await post('/books/7/loan', { reader: 'Ada' })).toMatchObject(missing)
    expect(await send('DELETE', '/books/7/loan')).toMatchObject(missing)
  })

  it('logs a throw, answers 500, and goes on serving', async () => {
    const cause = new Error('secret')
    now.mockImplementationOnce(() => {
      throw cause
    })
    const { status, json } = await post('/books/1/loan', { reader: 'Ada' })
    expect([status, json]).toEqual([500, { error: 'Internal error' }])
    expect((await post('/books', emma)).status).toBe(201)
    expect(log.mock.calls).toEqual([[cause]])
  })
})

describe('paths', () => {
  it.each(['AC/DC', '100%', '%2F', 'who?', '#1', 'a+b c', '.', '..', '~', 'a\\b', '紫式部', '😀', '\n'])(
    'the link to %j leads back',
    async (name) => {
      const { json } = await post('/books', { title: 'T', authors: [name] })
      expect((await send('GET', json.links.authors[0])).json).toEqual([json])
    }
  )

  it('every link parses back, even after a client has resolved it', () => {
    const resolved = (path: string) => new URL(path, originOf(server)).pathname
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), fc.maxSafeNat(), (name, id) => {
        expect(AuthorPath.getOption(resolved(AuthorPath.reverseGet({ name })))).toEqual(O.some({ name }))
        for (const route of [BookPath, LoanPath])
          expect(route.getOption(resolved(route.reverseGet({ id })))).toEqual(O.some({ id }))
      }),
      { seed: 1 }
    )
  })

  it.each(['/', '/book', '/books/', '/books/01', '/books/0x1', '/books/1.0', '/books/1/x', '/authors/~a/b', '//books'])(
    '%s is 404',
    async (path) => {
      await post('/books', emma)
      expect(await send('GET', path)).toMatchObject({ status: 404, json: { error: 'No such path' } })
    }
  )

  it.each([
    ['DELETE', '/books', 'GET, HEAD, POST'],
    ['PUT', '/books/1', 'GET, HEAD'],
    ['GET', '/books/1/loan', 'DELETE, POST'],
    ['POST', '/authors/~Ada?x=1', 'GET, HEAD']
  ])('%s %s is 405, and allows %s', async (method, path, allow) => {
    expect(await send(method, path)).toMatchObject({ status: 405, headers: { allow } })
  })

  it.each(['/authors/~%', '/authors/~%zz', '/authors/~%E0%A4', '/books/%'])('%s is 400', async (path) => {
    expect(await send('GET', path)).toMatchObject({ status: 400, json: { error: expect.stringContaining('escape') } })
  })

  it.each(['?page=2', '?next=/a?b', '?%'])('the query %s is ignored', async (query) => {
    await post('/books', emma)
    expect(await send('GET', `/books/1${query}`)).toMatchObject({ status: 200, json: emma })
  })

  it('routes alike once the table is compiled', async () => {
    await post('/books', emma)
    for (let round = 0; round < 250; round++) {
      const replies = await Promise.all([send('GET', '/books/1'), send('PUT', '/books/1'), send('GET', '/books/01')])
      expect(replies.map(({ status }) => status)).toEqual([200, 405, 404])
    }
  })
})

describe('bodies', () => {
  it.each([
    [{ authors: [] }, ['title']],
    [{ title: '', authors: 'Ada' }, ['title', 'authors']],
    [{ title: 'T', authors: ['Ada', 7] }, ['authors.1']],
    [{ title: 'T', authors: ['\ud83d'] }, ['authors.0']],
    [null, ['']]
  ])('%j is at fault in %j', async (body, fields) => {
    const faults = fields.map((field) => ({ field, expected: expect.any(String) }))
    expect(await post('/books', body)).toMatchObject({ status: 400, json: { faults } })
    expect((await send('GET', '/books')).json).toEqual([])
  })

  it('says what a field should hold', async () => {
    expect((await post('/books/1/loan', {})).json.faults).toEqual([{ field: 'reader', expected: 'non-empty text' }])
  })

  it.each(['', '{ "title":', 'title=Emma', new Uint8Array([0x22, 0xff, 0x22])])('%j is not JSON', async (body) => {
    const error = 'The body is not JSON in UTF-8'
    expect(await send('POST', '/books', body)).toMatchObject({ status: 400, json: { error } })
  })

  it('accepts a byte-order mark', async () => {
    expect(await send('POST', '/books', `\ufeff${JSON.stringify(emma)}`)).toMatchObject({ status: 201, json: emma })
  })

  it.each([
    [MAX_BYTES, 201],
    [MAX_BYTES + 1, 413],
    [MAX_BYTES * 200, 413]
  ])('%i bytes get %i', async (size, status) => {
    expect((await send('POST', '/books', JSON.stringify(emma).padEnd(size))).status).toBe(status)
  })
})

it.skipIf(inject('isCompiled'))('a new error is one short compile error, at the match that gives statuses', () => {
  const workspace = createWorkspace()
  onTestFinished(() => rmSync(workspace, { recursive: true }))
  const read = (name: string) => readFileSync(join(workspace, name), 'utf8')
  cpSync('docs/examples/service', workspace, { recursive: true })
  cpSync('node_modules/io-ts-types', join(workspace, 'node_modules/io-ts-types'), { recursive: true })
  const options = { noEmit: true, skipLibCheck: true, types: ['node'], typeRoots: [resolve('node_modules/@types')] }
  writeProject(workspace, { 'main.ts': read('main.ts'), 'package.json': '{ "type": "module" }' }, options)
  expect(tsc('typescript-7', workspace)).toEqual({ passed: true, output: '' })

  writeFileSync(join(workspace, 'body.ts'), read('body.ts').replace('type BodyError =', "$& | { _tag: 'TooSlow' }"))
  const { output } = tsc('typescript-7', workspace)
  const line =
    read('service.ts')
      .split('\n')
      .findIndex((text) => text.includes('M.exhaustive')) + 1
  expect(output.match(/^\S+\(\d+/gm)).toEqual([`service.ts(${line}`])
  expect(output).toContain('Missing<{ _tag: "TooSlow"; }>')
  expect(output.length).toBeLessThan(1000)
})

it.skipIf(inject('isCompiled'))(
  'built with the plugin, it has remarks only for its routing table, and runs',
  async () => {
    const workspace = mkdtempSync(join(tmpdir(), 'unapply-service-'))
    onTestFinished(() => rmSync(workspace, { recursive: true }))
    const bundle = join(workspace, 'service.mjs')
    const { stderr } = spawnSync(process.execPath, ['docs/examples/service/build.mjs', bundle], { encoding: 'utf8' })
    expect(stderr.trim().split('\n')).toEqual([
      expect.stringMatching(/router\.ts:.*must stay a partial function/),
      expect.stringMatching(/router\.ts:.*does not start here/)
    ])

    const child = spawn(process.execPath, [bundle, '0'])
    onTestFinished(() => void child.kill())
    const [listening] = await once(child.stdout, 'data')
    const books = /http:\S+/.exec(String(listening))![0]
    const statusOf = async (path: string, method = 'GET', json?: object) =>
      (await fetch(books + path, { method, ...(json && { body: JSON.stringify(json) }) })).status
    expect(await statusOf('', 'POST', emma)).toBe(201)
    for (const [reader, status] of [
      ['Ada', 200],
      ['Ada', 200],
      ['Bob', 409]
    ])
      expect(await statusOf('/1/loan', 'POST', { reader })).toBe(status)
    expect([await statusOf('/%'), await statusOf('/2'), await statusOf('/1', 'PUT')]).toEqual([400, 404, 405])
  }
)
