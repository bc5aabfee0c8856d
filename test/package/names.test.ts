import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

test('no two exports of the private source share a name', () => {
  const files = readdirSync('src/internal', { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts')
  )
  const owners = new Map<string, Array<string>>()
  for (const file of files) {
    const names = readFileSync(`src/internal/${file}`, 'utf8').matchAll(
      /^export (?:const|class|interface|type) (\w+)/gm
    )
    for (const [, name] of names) owners.set(name, [...new Set([...(owners.get(name) ?? []), file])])
  }
  expect(owners.size).toBeGreaterThan(100)
  // Both are public, as `P.Node` and `Xml.Node`.
  expect([...owners].flatMap(([name, where]) => (where.length > 1 ? [name] : []))).toEqual(['Node'])
})
