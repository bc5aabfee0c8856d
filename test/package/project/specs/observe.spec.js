// For Jest, and for Vitest with its globals. It takes every branch of the source.
import { writeFileSync } from 'node:fs'
import { observe } from '../src/observe.ts'

test('the matches run', () => writeFileSync('observed.json', observe()))
