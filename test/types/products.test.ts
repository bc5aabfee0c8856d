import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { createWorkspace, tsc, writeProject } from './compilers.js'
import { IMPORTS } from './problem.js'
import { OURS, PRODUCTS } from './products.js'

const workspace = createWorkspace()
afterAll(() => rmSync(workspace, { recursive: true, force: true }))

/** The count is the same on any machine, and nearly so on each compiler. */
const instantiations = (source: string): number => {
  const options = { noEmit: true, skipLibCheck: true }
  const project = writeProject(join(workspace, 'project'), { 'main.ts': IMPORTS + source }, options)
  const { passed, output } = tsc('typescript-7', project, '--extendedDiagnostics')
  if (!passed) throw new Error(output)
  return Number(/^Instantiations: +(\d+)/m.exec(output)![1])
}

// Were the two unions compared member by member, it would be sixteen times the work.
test.each(Object.entries(PRODUCTS))('%s: unions four times as large take at most five times the work', (_, product) => {
  expect(instantiations(product(OURS, 120, 1200))).toBeLessThan(5 * instantiations(product(OURS, 30, 300)))
})
