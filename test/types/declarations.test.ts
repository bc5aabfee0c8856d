import { readdirSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, describe, expect, it } from 'vitest'
import { COMPILERS, createWorkspace, tsc, writeProject } from './compilers.js'
import { IMPORTS } from './problem.js'

const filesIn = (folder: string): Record<string, string> =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]))

const CLEAN = { passed: true, output: '' }

// Neither project sets `skipLibCheck`, so our declarations and the emitted ones are checked too.
describe.each(COMPILERS)('on %s', (compiler) => {
  const workspace = createWorkspace()
  afterAll(() => rmSync(workspace, { recursive: true, force: true }))

  it('a library exports matches and patterns without annotations, and its users keep their types', () => {
    const installed = join(workspace, 'node_modules/library')
    const library = writeProject(join(workspace, 'library'), filesIn('test/types/packages/library'), {
      declaration: true,
      outDir: installed
    })
    expect(tsc(compiler, library)).toEqual(CLEAN)

    const declarations = Object.entries(filesIn(installed)).filter(([name]) => name.endsWith('.d.ts'))
    expect(declarations).toHaveLength(4)
    for (const [, text] of declarations) expect(text).not.toMatch(/\bany\b|unapply-ts\/dist/)

    const consumer = writeProject(join(workspace, 'consumer'), filesIn('test/types/packages/consumer'), {
      noEmit: true
    })
    expect(tsc(compiler, consumer)).toEqual(CLEAN)
  })

  it('a slice keeps its coverage under isolatedDeclarations', () => {
    const options = { declaration: true, isolatedDeclarations: true, skipLibCheck: true, outDir: 'out' }
    const files = {
      'slice.ts': `${IMPORTS}export const adding: M.Slice<{ _tag: 'Add' }, number> = pipe(M.on<{ _tag: 'Add' }>(), M.tags({ Add: () => 1 }))`,
      'main.ts': `${IMPORTS}import { adding } from './slice.js'
        const joined = pipe(M.on<{ _tag: 'Add' } | { _tag: 'Clear' }>(), M.orElse(adding))
        pipe(joined, M.tags({ Clear: () => 0 }), M.exhaustive)
        // @ts-expect-error
        pipe(joined, M.exhaustive)`
    }
    expect(tsc(compiler, writeProject(join(workspace, 'isolated'), files, options))).toEqual(CLEAN)
  })
})
