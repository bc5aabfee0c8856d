/** The nodes of real syntax trees, parsed from the installed fp-ts. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { type AnyNode, parse } from 'acorn'

const MODULES = ['function', 'Option', 'Either', 'These', 'Tree', 'ReadonlyMap', 'ReadonlyRecord', 'ReadonlyArray']

const nodesIn = (value: unknown): ReadonlyArray<AnyNode> => {
  if (typeof value !== 'object' || value === null) return []
  const below = Object.values(value).flatMap(nodesIn)
  return 'type' in value ? [value as AnyNode, ...below] : below
}

const nodesOfModule = (name: string): ReadonlyArray<AnyNode> => {
  const file = createRequire(import.meta.url).resolve(`fp-ts/lib/${name}.js`)
  return nodesIn(parse(readFileSync(file, 'utf8'), { ecmaVersion: 'latest' }))
}

/** The first `count` nodes, in source order. */
export const nodesOfFpTs = (count: number): ReadonlyArray<AnyNode> => MODULES.flatMap(nodesOfModule).slice(0, count)
