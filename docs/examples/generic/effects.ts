/** The same two functions in five effects. The annotations only show the types, which are all inferred. */
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { pipe } from 'fp-ts/function'
import * as RR from 'fp-ts/ReadonlyRecord'
import * as E from 'unapply-ts/Either'
import * as M from 'unapply-ts/Match'
import * as O from 'unapply-ts/Option'
import * as PF from 'unapply-ts/PartialFunction'
import * as P from 'unapply-ts/Pattern'
import * as TaskTry from 'unapply-ts/TaskTry'
import * as Try from 'unapply-ts/Try'
import { layered, load } from './settings.js'

const defaults = { host: 'localhost', port: '8080' }

type Settings = Readonly<typeof defaults>

type Layer = RR.ReadonlyRecord<string, string>

const isBlank = O.exists((text: string) => text.trim() === '')

/** Option: nothing, if a setting is left blank. */
export const unlessBlank = (layers: ReadonlyArray<Layer>): O.Option<Settings> => {
  const source = (layer: Layer) => (key: string) =>
    pipe(
      RR.lookup(key, layer),
      O.fromPredicate((text) => !isBlank(text))
    )
  return load(O.Applicative)(defaults, layered(O.Monad)(layers.map(source)))
}

/** Either: the same, but it says which. */
export const orComplaint = (layers: ReadonlyArray<Layer>): E.Either<string, Settings> => {
  const source = (layer: Layer) => (key: string) =>
    pipe(
      RR.lookup(key, layer),
      E.fromPredicate(
        (text) => !isBlank(text),
        () => `${key} is blank`
      )
    )
  return load(E.Applicative)(defaults, layered(E.Monad)(layers.map(source)))
}

/** Try: the settings are percent-encoded, and decoding one may throw. */
export const decoded = (layers: ReadonlyArray<Layer>): Try.Try<Settings> => {
  const source = (layer: Layer) => (key: string) =>
    Try.tryCatch(() => pipe(RR.lookup(key, layer), O.map(decodeURIComponent)))
  return load(Try.Applicative)(defaults, layered(Try.Monad)(layers.map(source)))
}

/** TaskTry: a file for each setting, as containers mount secrets. The keys are read in parallel. */
export const fromFolders = (folders: ReadonlyArray<string>): TaskTry.TaskTry<Settings> => {
  const source = (folder: string) => (key: string) =>
    pipe(
      TaskTry.tryCatch(() => readFile(join(folder, key), 'utf8')),
      TaskTry.map((text) => O.some(text.trim())),
      TaskTry.recover(M.cases(M.when({ code: 'ENOENT' }, () => O.none)))
    )
  return load(TaskTry.ApplicativePar)(defaults, layered(TaskTry.Monad)(folders.map(source)))
}

/** PartialFunction: the settings depend on a deployment, and exist only for those that are known. */
export const byDeployment = (shared: Layer): PF.PartialFunction<string, Settings> => {
  const own = pipe(
    M.on<string>(),
    M.returns<Layer>(),
    M.when('local', () => ({})),
    M.when('live', () => ({ host: 'example.com', port: '443' })),
    M.when(P.template`preview-${P.bind('branch')}`, ({ branch }) => ({ host: `${branch}.example.com` }))
  )
  const source = (layer: PF.PartialFunction<string, Layer>) => (key: string) => pipe(layer, PF.map(RR.lookup(key)))
  return load(PF.Applicative)(defaults, layered(PF.Monad)([source(own), source(PF.Monad.of(shared))]))
}
