import { execFileSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import corpus from '../support/data/matches.json'
import { runConformance, WAYS } from '../support/conformance.js'

test.each(WAYS)('the answers that Scala gave: $form, $layout', (way) => {
  const generates = way.form === 'generated'
  expect(runConformance(corpus, way)).toEqual({
    ...way,
    answers: 5000,
    failures: [],
    attempts: generates ? corpus.length : 0,
    generated: generates ? 5000 : 0
  })
})

test('the same answers where code generation is refused, which is tried only once', () => {
  const contents = `
    import corpus from '../support/data/matches.json'
    import { runConformance, WAYS } from '../support/conformance.js'
    console.log(JSON.stringify(WAYS.map((way) => runConformance(corpus, way))))`
  const resolveDir = fileURLToPath(new URL('.', import.meta.url))
  // Bundling for a browser fails if the runner or the package imports anything from Node.
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir },
    bundle: true,
    platform: 'browser',
    write: false
  })
  const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings'], {
    input: outputFiles[0].text,
    encoding: 'utf8'
  })
  const first = WAYS.find(({ form }) => form === 'generated')
  expect(JSON.parse(output)).toEqual(
    WAYS.map((way) => ({ ...way, answers: 5000, failures: [], attempts: way === first ? 1 : 0, generated: 0 }))
  )
})
