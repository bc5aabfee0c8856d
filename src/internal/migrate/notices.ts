/** What the user is told about one place. */
import { relative } from 'node:path'
import type { Place } from '../plugin/names/values.js'
import { excerptOf } from './reading/plan.js'
import { LINE_END } from './writing/style.js'

export interface Notice {
  readonly file: string
  readonly line: number
  readonly message: string
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(LINE_END).length

export const noticeAt = (file: string, text: string, offset: number, message: string): Notice => ({
  file,
  line: lineAt(text, offset),
  message
})

export const noticeOfGuess = (place: Place): Notice => {
  const message = `moved, but check that ${excerptOf(place)} is a primitive, as its name suggests`
  return noticeAt(place.module.file, place.module.code, place.syntax.start, message)
}

export const locate = (file: string): string => relative('.', file)

export const locatePlace = ({ module, syntax }: Place): string =>
  `${locate(module.file)}:${lineAt(module.code, syntax.start)}`
