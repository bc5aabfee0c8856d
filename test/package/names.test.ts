import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const isOfTools = (file: string) => /^(plugin|migrate)\b/.test(file)

// `P.Node` and `Xml.Node` are both public.
test.each([
  ['the library', false, ['Node']],
  ['the build tools', true, []]
])('no two private exports of %s share a name', (_, areTools, shared) => {
  const files = readdirSync('src/internal', { recursive: true, encoding: 'utf8' }).filter(
    (file) => file.endsWith('.ts') && isOfTools(file) === areTools
  )
  const owners = new Map<string, Array<string>>()
  for (const file of files) {
    const names = readFileSync(`src/internal/${file}`, 'utf8').matchAll(
      /^export (?:const|class|interface|type) (\w+)/gm
    )
    for (const [, name] of names) owners.set(name, [...new Set([...(owners.get(name) ?? []), file])])
  }
  expect(owners.size).toBeGreaterThan(100)
  expect([...owners].flatMap(([name, where]) => (where.length > 1 ? [name] : []))).toEqual(shared)
})
