/** Runs a program with and without the plugin. */
import { transformSync } from 'esbuild'
import { transform } from 'unapply-ts/Plugin'
import { expect } from 'vitest'
import { evaluate } from './source.js'

export const IMPORTS = `import { flow, pipe } from 'fp-ts/function'; import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'; import * as P from 'unapply-ts/Pattern'; import * as X from 'unapply-ts/Extractor'; import * as PF from 'unapply-ts/PartialFunction'
`

/** What `main` gives or throws, and what it logs on the way. */
export const outcomeOf = async (code: string, file: string, given = {}) => {
  const logged: Array<unknown> = []
  const log = (value) => (logged.push(typeof value === 'function' ? 'a function' : value), value)
  const loader = file.split('.').at(-1) as 'ts'
  const plain = file.endsWith('.cjs')
    ? code
    : transformSync(code, { loader, format: 'cjs', jsxFactory: 'Array', logLevel: 'silent' }).code
  try {
    const module: any = {}
    const main = evaluate(plain, { log, module, ...given }) ?? module.exports.main
    return { result: await main(), logged }
  } catch (error) {
    return { thrown: String(error), logged }
  }
}

/** Compiles a file, and checks that this changes nothing in what it does, and that doing it again changes nothing. */
export const compare = async (source: string, file = 'main.ts', given = {}) => {
  const result = transform(source, file)
  const [before, after] = [await outcomeOf(source, file, given), await outcomeOf(result.code, file, given)]
  expect(after).toEqual(before)
  expect(transform(result.code, file).code).toBe(result.code)
  return { ...result, ...after }
}

export const inMain = (body: string) => `${IMPORTS}export const main = async () => { ${body} }`
