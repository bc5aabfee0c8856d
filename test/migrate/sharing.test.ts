/** Patterns in constants and helpers: all their users move, or none does. */
import { describe, expect, test } from 'vitest'
import { type Files, loadFrom, outcomeOf, scratchProject } from '../support/migrating.js'

const P_ONLY = "import { P } from 'ts-pattern'\n"
const ALL = "import { isMatching, match, P } from 'ts-pattern'\n"
const INPUTS = [{ role: 'admin' }, { role: 'guest' }, { role: 1 }, { role: undefined }, {}, 'admin', undefined]
const ALIASES = { '~/rules': 'rules.ts' }

const RULES = `${P_ONLY}export const rules = { staff: { role: P.union('admin', 'owner') }, any: { role: P.string } }\n`
const IS_STAFF = 'export const f = (x) => isMatching(rules.staff, x)\n'
const MAIN = `${ALL}import { rules } from './rules'\n${IS_STAFF}`

/** The function `f` of the file `main` must act as it did. */
const migrate = (files: Files, path = '.') => {
  const project = scratchProject(files)
  const { notices } = project.migrate(path)
  const after = project.read()
  const entry = Object.keys(files).find((name) => name.startsWith('main'))!
  const [wanted, got] = [files, after].map((all) => INPUTS.map((x) => outcomeOf(loadFrom(all, entry, ALIASES).f, x)))
  expect(got).toEqual(wanted)
  expect(new Set(wanted!.map((one) => JSON.stringify(one))).size).toBeGreaterThan(1)
  project.migrate(path)
  expect(project.read()).toEqual(after)
  return { after, notices }
}

const STAFF = `${P_ONLY}export const staff = { role: P.union('admin', 'owner') }\n`
const main = (imports: string, pattern: string) =>
  `${ALL}${imports}\nexport const f = (x) => isMatching(${pattern}, x)\n`

describe('all move', () => {
  test.each<[string, Files]>([
    ['a constant', { 'rules.ts': STAFF, 'main.ts': main("import { staff as boss } from './rules'", 'boss') }],
    ['a namespace', { 'rules.ts': STAFF, 'main.ts': main("import * as all from './rules'", 'all.staff') }],
    ['an alias of the bundler', { 'rules.ts': STAFF, 'main.ts': main("import { staff } from '~/rules'", 'staff') }],
    [
      'a default export',
      {
        'rules.ts': `${P_ONLY}export default { role: P.string }\n`,
        'main.ts': main("import one from './rules'", 'one')
      }
    ],
    [
      'barrels in a cycle',
      {
        'rules.ts': STAFF,
        'a.ts': "export { staff as boss } from './rules'\nexport * from './b'\n",
        'b.ts': "export * from './a'\n",
        'main.ts': main("import { boss } from './b'", 'boss')
      }
    ],
    [
      'CommonJS',
      {
        'rules.cjs':
          "const { P } = require('ts-pattern')\nconst staff = { role: P.string }\nmodule.exports = { staff }\n",
        'main.cjs':
          "const ts = require('ts-pattern')\nconst { staff } = require('./rules')\nexports.f = ts.isMatching(staff)\n"
      }
    ],
    [
      'a table under any key',
      {
        'rules.ts': RULES,
        'main.ts': `${main("import { rules } from './rules'", 'rules[x?.kind ?? "any"]')}isMatching(rules.any)\nObject.keys(rules)\n`
      }
    ],
    [
      'the entries of a table',
      {
        'rules.ts': RULES,
        'main.ts': `${ALL}import { rules } from './rules'\nexport const f = (x) => Object.entries(rules).map(([key, rule]) => [key, isMatching(rule, x)])
Object.entries(rules).map(([key]) => key)\n`
      }
    ],
    [
      'a list of rules',
      {
        'main.ts': `${ALL}const list = [{ when: { role: P.string }, then: 1 }, { when: P.nullish, then: 2 }]
export const f = (x) => list.find(({ when }) => isMatching(when, x))?.then\n`
      }
    ],
    [
      'a helper that makes a pattern',
      {
        'rules.ts': `${P_ONLY}export function withRole(role) { return P.intersection({ role }, P.nonNullable) }\n`,
        'main.ts': `${ALL}import { withRole } from './rules'
export const f = (x) => match(x).with(withRole(P.nullish), () => 0).with(withRole(P.select()), (role) => role).otherwise(() => 2)\n`
      }
    ],
    [
      'a helper that takes a pattern',
      {
        'rules.ts': `${ALL}export const fits = <A>(pattern: P.Pattern<A>, x: A) => isMatching(pattern, x)\n`,
        'main.ts': `${P_ONLY}import { fits } from './rules'\nexport const f = (x) => fits({ role: P.string }, x) || fits(P.nullish, x)\n`
      }
    ],
    [
      'a selection in a constant',
      {
        'main.ts': `${ALL}const withRole = { role: P.select() }
export const f = (x) => [match(x).with(withRole, (a) => a).otherwise(() => 0), match(x).with(withRole, (b) => [b]).otherwise(() => 0)]\n`
      }
    ],
    [
      'a constant with a type of its name',
      { 'main.ts': main('const User = { role: P.string }\ntype User = P.infer<typeof User>\nlet user: User', 'User') }
    ],
    ['a constant with methods', { 'main.ts': main('const text = P.string', '{ role: text.minLength(5).optional() }') }],
    ['a table that lacks the key', { 'main.ts': main("const roles = { a: 'admin' }", '{ role: roles[x?.kind] }') }],
    ['a variable', { 'main.ts': main('let role = P.number\nif (Date.now() > 0) role = P.string', '{ role }') }],
    ['a spread', { 'main.ts': main('const base = { role: P.string }', '{ ...base, more: P.optional(1) }') }]
  ])('%s', (_, files) => {
    const { after, notices } = migrate(files)
    expect(notices).toEqual([])
    expect(Object.values(after).join('')).not.toContain('ts-pattern')
  })

  test('types', () => {
    const { after } = migrate({
      'rules.ts': `${P_ONLY}export const staff = { role: P.string } satisfies P.Pattern<User>\ninterface Rule { when: P.Pattern<User> }\n`,
      'types.ts':
        "import type { Pattern } from 'ts-pattern'\nimport type { staff } from './rules'\ntype Staff = Pattern.infer<typeof staff>\n",
      'main.ts': main("import { staff } from './rules'", 'staff')
    })
    expect(after['rules.ts']).toMatch(/^import \* as P from 'unapply-ts\/Pattern'\nexport const staff/)
    expect(after['types.ts']).toBe(
      "import type * as P from 'unapply-ts/Pattern'\nimport type { staff } from './rules'\ntype Staff = P.TypeOf<typeof staff>\n"
    )
  })
})

describe('none moves', () => {
  const other = (code: string) => `${ALL}import { rules } from './rules'\n${code}\n`
  test.each<[string, Files, string]>([
    ['a user that stays', { 'b.ts': other('isMatching([rules.staff, new Date()])') }, 'also used as `rules` at b.ts:3'],
    ['a table that is handed on', { 'b.ts': other('register(rules)') }, 'also used as `rules` at b.ts:3'],
    ['entries that are handed on', { 'b.ts': other('Object.entries(rules).map(([, rule]) => rule)') }, 'at b.ts:3'],
    ['a copy that is handed on', { 'b.ts': other('const copy = rules\nregister(copy.staff)') }, 'at b.ts:3'],
    ['a type of ts-pattern', { 'b.ts': other('type T = P.narrow<A, typeof rules.staff>') }, 'at b.ts:3'],
    ['a user behind an alias', { 'b.ts': "import { rules } from '~/rules'\nregister(rules)\n" }, 'at b.ts:2'],
    ['a whole namespace', { 'b.ts': "import * as all from './rules'\nregister(all)\n" }, 'may be used in b.ts'],
    ['a dynamic import', { 'b.ts': "import('./rules').then(register)\n" }, 'may be used in b.ts'],
    ['a user that does not parse', { 'b.ts': "import { rules } from './rules'\n)" }, 'may be used in b.ts'],
    ['a user in UTF-16', { 'b.ts': "import { rules } from './rules'".replace(/./g, '$&\0') }, 'may be used in b.ts'],
    ['a component', { 'b.vue': "<script>\nimport { rules } from './rules'\n</script>" }, 'may be used in b.vue']
  ])('%s', (_, more, reason) => {
    const files = { 'rules.ts': RULES, 'main.ts': MAIN, ...more }
    const { after, notices } = migrate(files)
    expect(after).toEqual(files)
    expect(notices.find((line) => line.startsWith('main.ts:3: not moved'))).toContain(reason)
  })

  test('a pattern outside the given paths', () => {
    const files = { 'rules.ts': RULES, 'main.ts': MAIN }
    const { after, notices } = migrate(files, 'main.ts')
    expect(after).toEqual(files)
    expect(notices).toEqual([expect.stringContaining('at rules.ts:2 is in a file that is not among those to rewrite')])
  })

  test('a user outside the given paths', () => {
    const files = { 'rules.ts': `${ALL}${RULES.slice(P_ONLY.length)}${IS_STAFF}`, 'main.ts': MAIN }
    expect(migrate(files, 'rules.ts').after).toEqual(files)
  })

  test('one that stays holds back those that it shares with, and theirs in turn', () => {
    const files = {
      'main.ts': `${ALL}const [a, b] = [P.string, P.number]
export const f = (x) => [isMatching({ role: a }, x), isMatching(P.union(a, b), x), isMatching([b, new Date()], x)]\n`
    }
    expect(migrate(files).after).toEqual(files)
  })

  test('a member of a namespace may be used from outside it', () => {
    const files = {
      'main.ts': `${ALL}namespace Rules { export const staff = { role: P.string }; export const fits = isMatching(staff) }
export const f = (x) => [Rules.fits(x), isMatching(Rules.staff, x)]\n`
    }
    expect(migrate(files).after).toEqual(files)
  })

  test('a method may use the pattern through `this`', () => {
    const files = {
      'main.ts': `${ALL}const rule = { when: { role: P.string }, fits(x) { return isMatching(this.when, x) } }
export const f = (x) => [isMatching(rule.when, x), rule.fits(x)]\n`
    }
    expect(migrate(files).after).toEqual(files)
  })

  test('no value is guessed at while a matcher is loose', () => {
    const files = {
      'rules.ts': `${P_ONLY}export const rules = new Map([['staff', { status: P.union('admin', 'owner') }]])\n`,
      'main.ts': main("import { rules } from './rules'", "{ role: rules.get('staff').status }")
    }
    const { after, notices } = migrate(files)
    expect(after).toEqual(files)
    expect(notices[0]).toContain('could be the matcher at rules.ts:2')
  })

  test('nothing is trusted of a package that depends on ts-pattern', () => {
    const project = scratchProject({
      'node_modules/library/package.json': '{ "dependencies": { "ts-pattern": "5" } }',
      'main.ts': main("import { Option } from 'library'", 'Option.P.None')
    })
    expect(project.migrate('.').summary).toBe('0 matches moved in 0 files, 1 left alone')
  })
})

test('a pattern that stays is left beside one that moves', () => {
  const { after, notices } = migrate({ 'rules.ts': RULES, 'main.ts': MAIN })
  expect(after['rules.ts']).toBe(`${P_ONLY}import * as Pattern from 'unapply-ts/Pattern'
export const rules = { staff: { role: Pattern.or('admin', 'owner') }, any: { role: P.string } }\n`)
  expect(notices).toEqual([expect.stringContaining('rules.ts:2: `P.string` stays')])
})
