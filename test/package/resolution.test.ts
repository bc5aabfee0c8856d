/** Which of the user's files the plugin takes an import to mean. */
import { relative } from 'node:path'
import { expect, test } from 'vitest'
import { openProject } from '../../src/internal/plugin/names/project.js'
import { type Scratch, scratchWith } from '../support/scratch.js'

/** Files by their names. One that is given as an object is written as JSON. */
const projectWith = (files: Record<string, string | object>) =>
  scratchWith(
    Object.fromEntries(
      Object.entries(files).map(([name, text]) => [name, typeof text === 'string' ? text : JSON.stringify(text)])
    )
  )

const empty = (...names: Array<string>) => Object.fromEntries(names.map((name) => [name, '']))

const resolved = ({ root, at }: Scratch, specifier: string, importer = 'src/main.ts') => {
  const path = openProject().resolve(specifier, at(importer))
  return path && relative(root, path)
}

test.each([
  ['./a', 'src/a.ts'],
  ['./a.js', 'src/a.ts'],
  ['./both.js', 'src/both.js'],
  ['./view.js', 'src/view.tsx'],
  ['./b.mjs', 'src/b.mts'],
  ['./user.model', 'src/user.model.ts'],
  ['./a/', 'src/a/index.ts'],
  ['.', 'src/index.ts'],
  ['../lib', 'lib/start.js'],
  ['./types.d.ts', undefined],
  ['./style.css', undefined],
  ['./a.ts?raw', undefined],
  ['./missing', undefined],
  ['node:fs', undefined]
])('%s is %s', (specifier, path) => {
  const project = projectWith({
    ...empty('src.ts', 'src/a.ts', 'src/a/index.ts', 'src/both.js', 'src/both.ts', 'src/view.tsx', 'src/b.mts'),
    ...empty('src/user.model.ts', 'src/index.ts', 'src/types.d.ts', 'src/style.css', 'lib/start.js', 'lib/index.js'),
    'lib/package.json': { main: 'start' }
  })
  expect(resolved(project, specifier)).toBe(path)
})

test('a link to a file or to a folder leads to the real file', () => {
  const project = projectWith(empty('shared/a.ts'))
  project.link('src/linked', project.at('shared'))
  project.link('src/b.ts', project.at('shared/a.ts'))
  expect([resolved(project, './linked/a'), resolved(project, './b')]).toEqual(['shared/a.ts', 'shared/a.ts'])
})

const paths = { compilerOptions: { paths: { '@/*': ['./missing/*', './src/*'] } } }

test.each<[string, Record<string, string | object>, string | undefined]>([
  ['tsconfig.json', { 'tsconfig.json': paths }, 'src/a.ts'],
  ['jsconfig.json', { 'jsconfig.json': paths }, 'src/a.ts'],
  [
    'a file with comments',
    { 'tsconfig.json': `\ufeff// note\n${JSON.stringify(paths).replace(/}$/, ',}')}` },
    'src/a.ts'
  ],
  ['extends', { 'src/tsconfig.json': { extends: '../base.json' }, 'base.json': paths }, 'src/a.ts'],
  [
    'the reference that includes the file',
    {
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }] },
      'tsconfig.node.json': { include: ['tools'], compilerOptions: { paths: { '@/*': ['./tools/*'] } } },
      'tsconfig.app.json': { include: ['src'], ...paths }
    },
    'src/a.ts'
  ],
  ['only the nearest configuration', { 'tsconfig.json': paths, 'src/tsconfig.json': {} }, undefined],
  ['nothing, if the configuration is broken', { 'tsconfig.json': { extends: './gone.json', ...paths } }, undefined]
])('paths come from %s', (_, files, path) => {
  const project = projectWith({ ...files, ...empty('src/a.ts', 'tools/a.ts') })
  for (const importer of ['src/main.ts', 'src/main.js', 'src/App.vue?vue&lang.ts'])
    expect(resolved(project, '@/a.js', importer)).toBe(path)
})

test('baseUrl is searched', () => {
  const project = projectWith({ 'tsconfig.json': { compilerOptions: { baseUrl: 'src' } }, 'src/lib/a.ts': '' })
  expect(resolved(project, 'lib/a')).toBe('src/lib/a.ts')
})

const workspace = () => {
  const project = projectWith({
    'package.json': {
      name: 'app',
      exports: { './own': './src/a.js' },
      imports: {
        '#src/*': './src/*.js',
        '#shared': '@app/shared',
        '#platform': { browser: './src/b.ts', default: './src/a.ts' }
      }
    },
    'shared/package.json': {
      exports: {
        '.': { types: './index.d.ts', import: './index.ts' },
        './roles/*': './roles/*.ts',
        './env': { node: './index.ts' }
      }
    },
    'plain/package.json': { main: './main.js' },
    ...empty('src/a.ts', 'src/b.ts', 'shared/index.ts', 'shared/roles/admin.ts', 'shared/hidden.ts'),
    ...empty('plain/main.js', 'plain/deep.js', 'node_modules/installed/index.js')
  })
  project.link('node_modules/@app/shared', project.at('shared'))
  project.link('node_modules/plain', project.at('plain'))
  return project
}

test.each([
  ['@app/shared', 'shared/index.ts'],
  ['@app/shared/roles/admin', 'shared/roles/admin.ts'],
  ['@app/shared/hidden', undefined],
  ['@app/shared/env', undefined],
  ['plain', 'plain/main.js'],
  ['plain/deep', 'plain/deep.js'],
  ['app/own', 'src/a.ts'],
  ['#src/a', 'src/a.ts'],
  ['#shared', 'shared/index.ts'],
  ['#platform', undefined],
  ['installed', undefined]
])('in a workspace, %s is %s', (specifier, path) => {
  expect(resolved(workspace(), specifier)).toBe(path)
})

test('a package is not followed if it has this library and the importer, whose compiled code would need it, has not', () => {
  const project = workspace()
  project.write({ 'shared/node_modules/unapply-ts/package.json': '{}' })
  expect(resolved(project, '@app/shared')).toBeUndefined()
  project.write({ 'node_modules/unapply-ts/package.json': '{}' })
  expect(resolved(project, '@app/shared')).toBe('shared/index.ts')
})
