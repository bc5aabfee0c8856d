// Follows the README's steps for installing, with npm and with pnpm, and then makes a production install.
import { deepStrictEqual, match, strictEqual } from 'node:assert'
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { check, run } from './commands.mjs'

const STEP = /^npm (install .*?) +# or: pnpm (.*)$/gm
const steps = [...readFileSync('README.md', 'utf8').matchAll(STEP)]

/** The README takes the latest parser, which would make this check change from day to day. */
const { devDependencies } = JSON.parse(readFileSync('test/package/project/package.json', 'utf8'))
const pinned = (word) => (word === 'oxc-parser' ? `${word}@${devDependencies[word]}` : word)

const PROGRAM = `const { pipe } = require('fp-ts/function'), M = require('unapply-ts/Match')
const name = (n) => pipe(M.value(n), M.when(1, () => 'one'), M.otherwise(() => 'many'))
console.log(name(1), String(name).includes('M.when') ? 'plain' : 'compiled')
`

export const checkInstalls = (scratch, tarball, pnpm) => {
  const managers = [
    { name: 'npm', command: ['npm'], wordsOf: (step) => step[1], production: ['ci', '--omit=dev'] },
    {
      name: 'pnpm',
      command: [process.execPath, pnpm, `--store-dir=${join(scratch, 'store')}`],
      wordsOf: (step) => step[2],
      production: ['install', '--prod']
    }
  ]
  for (const { name, command, wordsOf, production } of managers)
    check(`the README's steps with ${name}, and a production install without the parser`, () => {
      const project = join(scratch, name)
      mkdirSync(project)
      writeFileSync(join(project, 'package.json'), '{ "private": true }')
      writeFileSync(join(project, 'main.js'), PROGRAM)
      cpSync(tarball, join(project, basename(tarball)))
      const node = (...args) => run(project, process.execPath, ...args)

      strictEqual(steps.length, 2)
      for (const step of steps) run(project, ...command, ...wordsOf(step).split(' ').map(pinned), '--prefer-offline')
      strictEqual(node('--import', 'unapply-ts/register', 'main.js'), 'one compiled')

      rmSync(join(project, 'node_modules'), { recursive: true })
      run(project, ...command, ...production, '--prefer-offline')
      match(node('main.js'), /^one plain$/)
      const files = readdirSync(join(project, 'node_modules'), { recursive: true })
      const ofParser = files.filter((file) => /oxc-parser.*\.(js|node)$/.test(file))
      deepStrictEqual(ofParser, [])
    })
}
