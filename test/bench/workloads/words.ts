/** Real English, from files that `npm ci` installs: the doc comments of Node's typings and of TypeScript's libraries. */
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

const require = createRequire(import.meta.url)

const declarationsBeside = (file: string): ReadonlyArray<string> => {
  const folder = dirname(require.resolve(file))
  return readdirSync(folder)
    .filter((name) => name.endsWith('.d.ts'))
    .sort()
    .map((name) => join(folder, name))
}

/** Without code samples, links and tags. */
const proseOf = (source: string): string =>
  (source.match(/\/\*\*[^]*?\*\//g) ?? [])
    .join('\n')
    .replace(/```[^]*?```|\[MDN Reference\]|https?:\S+|@since .*|@\w+/g, ' ')

/** The first `count` words, in lower case. */
export const words = (count: number): ReadonlyArray<string> => {
  const all = ['@types/node/package.json', 'typescript'].flatMap(declarationsBeside).flatMap(
    (file) =>
      proseOf(readFileSync(file, 'utf8'))
        .toLowerCase()
        .match(/[a-z]+(?:'[a-z]+)?/g) ?? []
  )
  if (all.length < count) throw new Error(`The installed doc comments have ${all.length} words, not ${count}`)
  return all.slice(0, count)
}
