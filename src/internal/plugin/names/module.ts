/** One file, parsed, with its scopes and its exports. */
import type { Comment, Program } from 'oxc-parser'
import { type ParseFailure, parseText } from '../syntax/parse.js'
import { type Exports, exportsOf } from './exports.js'
import { type Scopes, scopesOf } from './scopes.js'

export interface Module extends Scopes {
  /** As it was given, which may be with a bundler's query. */
  readonly file: string
  readonly code: string
  readonly program: Program
  readonly exports: () => Exports
  readonly comments: () => ReadonlyArray<Comment>
}

export const parseModule = (code: string, file: string): Module | ParseFailure => {
  const parsed = parseText(code, file)
  if ('error' in parsed) return parsed
  const { program } = parsed
  const scopes = scopesOf(program)
  let exported: Exports | undefined
  const comments = () => parsed.comments
  return { ...scopes, file, code, program, comments, exports: () => (exported ??= exportsOf(program, scopes)) }
}
