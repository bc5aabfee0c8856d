/** What the user is told about one place. */
import { relative } from 'node:path'
import { excerptOf, type Spot } from './reading/plan.js'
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

export const noticeOfGuess = (spot: Spot): Notice => {
  const message = `moved, but check that ${excerptOf(spot)} is a primitive, as its name suggests`
  return noticeAt(spot.module.file, spot.module.code, spot.syntax.start, message)
}

export const locate = (file: string): string => relative('.', file)

export const locateSpot = ({ module, syntax }: Spot): string =>
  `${locate(module.file)}:${lineAt(module.code, syntax.start)}`
