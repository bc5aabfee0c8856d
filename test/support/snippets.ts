/** The code in the manual: the `ts` blocks of Markdown files, and the examples in JSDoc. */
import { readdirSync, readFileSync } from 'node:fs'

export interface Snippet {
  /** The file and the line. */
  readonly origin: string
  readonly code: string
}

const filesIn = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(ending))
    .map((file) => `${folder}/${file}`)
    .sort()

const snippetsIn = (file: string, block: RegExp, clean = (code: string) => code): Array<Snippet> => {
  const text = readFileSync(file, 'utf8')
  return [...text.matchAll(block)].map((found) => ({
    origin: `${file}:${text.slice(0, found.index).split('\n').length}`,
    code: clean(found[1]!)
  }))
}

export const pages = (): Array<string> => [
  ...readdirSync('.').filter((file) => file.endsWith('.md')),
  ...filesIn('docs', '.md')
]

export const snippets = (): Array<Snippet> => [
  ...pages().flatMap((file) => snippetsIn(file, /^ *```(?:ts|typescript)\n(.*?)^ *```$/gms)),
  ...filesIn('src', '.ts').flatMap((file) =>
    snippetsIn(file, /@example\n(.*?)^ *\*(?: @\w+ |\/)/gms, (code) => code.replace(/^ *\* ?/gm, ''))
  )
]
