// Writes the generated type tests. Usage: tsx test/types/generate.ts [seed] [count]
import { mkdirSync, writeFileSync } from 'node:fs'
import { corpus } from './corpus.js'
import { IMPORTS, typeTest } from './problem.js'
import { DECLARATIONS, randomProblems } from './random.js'
import { scaleTests } from './scale.js'

const [seed = 1, count = 150] = process.argv.slice(2).map(Number)

/** Each is a project of its own, since together they would nearly fill the compiler's heap. */
const write = (name: string, ...parts: Array<string>) => {
  // With no paths it reads the build, so the source is not checked once more for each.
  const project = { extends: '../tsconfig.json', compilerOptions: { paths: {} }, include: [`${name}.ts`] }
  writeFileSync(`dtslint/generated/${name}.ts`, IMPORTS + parts.join('\n'))
  writeFileSync(`dtslint/generated/${name}.json`, JSON.stringify(project))
}

mkdirSync('dtslint/generated', { recursive: true })
write('corpus', ...corpus().map(typeTest))
write('random', DECLARATIONS, ...randomProblems(seed, count).map(typeTest))
write('scale', ...scaleTests())
