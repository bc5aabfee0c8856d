import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as E from 'unapply-ts/Either'
import * as O from 'unapply-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as Try from 'unapply-ts/Try'
import { describe, expect, it, onTestFinished } from 'vitest'
import { byDeployment, decoded, fromFolders, orComplaint, unlessBlank } from '../../docs/examples/generic/effects.js'

describe('the settings library', () => {
  it('imports only fp-ts', () => {
    const source = readFileSync(new URL('../../docs/examples/generic/settings.ts', import.meta.url), 'utf8')
    expect(new Set(source.match(/(?<= from ')[^/']+/g))).toEqual(new Set(['fp-ts']))
  })

  describe.each([
    { name: 'Option', read: unlessBlank, of: O.some, bad: ' ', failure: O.none },
    { name: 'Either', read: orComplaint, of: E.right, bad: ' ', failure: E.left('port is blank') },
    { name: 'Try', read: decoded, of: Try.success, bad: '%', failure: Try.failure(expect.any(URIError)) }
  ])('in $name', ({ read, of, bad, failure }) => {
    it('gives the defaults if there is no layer', () => {
      expect(read([])).toEqual(of({ host: 'localhost', port: '8080' }))
    })

    it('takes each key from the first layer that has it, and asks no later one', () => {
      expect(read([{ port: '1' }, { host: 'b', port: bad }])).toEqual(of({ host: 'b', port: '1' }))
    })

    it('stops at a layer that fails', () => expect(read([{ port: bad }, { port: '1' }])).toEqual(failure))
  })

  it('in TaskTry, passes over a missing file and fails on an unreadable one', async () => {
    const root = mkdtempSync(join(tmpdir(), 'unapply-settings-'))
    onTestFinished(() => rmSync(root, { recursive: true, force: true }))
    const read = fromFolders([join(root, 'absent'), root])

    writeFileSync(join(root, 'port'), '443\n')
    expect(await read()).toEqual(Try.success({ host: 'localhost', port: '443' }))

    mkdirSync(join(root, 'host'))
    expect(await read()).toEqual(Try.failure(expect.objectContaining({ code: 'EISDIR' })))
  })

  it('in PartialFunction, is defined for the known deployments', () => {
    expect(['local', 'live', 'preview-fix', 'moon'].map(PF.lift(byDeployment({ port: '3000' })))).toEqual([
      O.some({ host: 'localhost', port: '3000' }),
      O.some({ host: 'example.com', port: '443' }),
      O.some({ host: 'fix.example.com', port: '3000' }),
      O.none
    ])
  })
})
