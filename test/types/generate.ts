// Writes the generated type tests. Usage: tsx test/types/generate.ts [seed] [count]
import { mkdirSync, writeFileSync } from 'node:fs'
import { corpus } from './corpus.js'
import { IMPORTS, typeTest } from './problem.js'
import { DECLARATIONS, randomProblems } from './random.js'
import { scaleTests } from './scale.js'

const [seed = 1, count = 150] = process.argv.slice(2).map(Number)

const write = (name: string, ...parts: Array<string>) =>
  writeFileSync(`dtslint/generated/${name}.ts`, IMPORTS + parts.join('\n'))

mkdirSync('dtslint/generated', { recursive: true })
write('corpus', ...corpus().map(typeTest))
write('random', DECLARATIONS, ...randomProblems(seed, count).map(typeTest))
write('scale', ...scaleTests())
