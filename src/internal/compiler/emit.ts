/**
 * Third phase: prints a decision tree as statements. Users' strings enter the source through `JSON.stringify` and their
 * numbers as digits; for everything else the host says what to write.
 */
import { isObject } from '../base/objects.js'
import { type Clause, type Probe, probesOf } from './clause.js'
import { INPUT, type Position, type Emitter } from './position.js'
import type { Tree } from './tree.js'

/** Whoever the source is for. */
export interface Host {
  /** Starts the name of every variable. The input is in the one that ends in `0`. */
  readonly prefix: string
  /** An expression for a user's value. */
  readonly refer: (value: unknown) => string
  /** The statement for a case whose pattern has matched. It falls through if the case does not apply after all. */
  readonly printLeaf: (index: number, bindings: string | undefined) => string
  readonly frame?: Emitter['frame']
}

/** The positions whose variables are sure to be set at some point of the code. */
type Known = Set<Position>

export const emit = (root: Tree, { prefix, refer, printLeaf, frame }: Host): string => {
  const variables = new Set<string>()
  let isAfterHandler = false

  const variable = (name: string | number): string => {
    variables.add(prefix + name)
    return prefix + name
  }

  const literal = (value: unknown): string =>
    typeof value === 'string'
      ? JSON.stringify(value)
      : isObject(value) || typeof value === 'symbol' || typeof value === 'bigint'
        ? refer(value)
        : String(value)

  const emitterFor = (known: Known): Emitter => {
    const access = (at: Position): string =>
      at.derivation?.source(at, emitter) ?? `${load(at.parent!)}[${literal(at.operand)}]`
    const load = (at: Position): string =>
      at === INPUT
        ? prefix + 0
        : known.has(at)
          ? variable(at.slot)
          : (known.add(at), `(${variable(at.slot)} = ${access(at)})`)
    // User code may sort or pop the slice that it is given, so each use gets its own.
    const handOver = (at: Position): string => (at.derivation?.kind === 'slice' ? access : load)(at)
    const emitter: Emitter = { load, handOver, variable, literal, isAfterHandler, frame }
    return emitter
  }

  const conjunction = (clause: Clause, outer: Known, names: ReadonlyArray<string>): string => {
    const known = new Set(outer)
    return (
      probesOf(clause)
        .map((probe) => condition(probe, known, names))
        .join(' && ') || 'true'
    )
  }

  const condition = ({ kind, at, operand }: Probe, known: Known, names: ReadonlyArray<string>): string => {
    const { load, handOver } = emitterFor(known)
    const bound = (name: string) => variable(`b${names.indexOf(name)}`)
    const about = (ask: (value: string) => string): string => {
      const [first, value] = [load(at), load(at)]
      return `(${first === value ? '' : `${first}, `}${ask(value)})`
    }
    switch (kind) {
      case 'literal': {
        const isOne = (value: string, one: unknown) =>
          `${value} ${one === one ? `=== ${literal(one)}` : `!== ${value}`}`
        return about((value) => operand.map((one) => isOne(value, one)).join(' || ') || 'false')
      }
      case 'test':
        return about((value) => operand.meaning.source(value, ...operand.args.map(literal)))
      case 'present':
        return about((value) => `${value} !== undefined || ${literal(at.operand)} in ${load(at.parent!)}`)
      case 'predicate':
        return `${refer(operand)}(${handOver(at)})`
      case 'bind':
        return `(${bound(operand)} = ${handOver(at)}, true)`
      case 'custom': {
        const found = variable('found')
        const copies = operand.names.map((name) => `${bound(name)} = ${found}[${literal(name)}], `)
        return `${refer(operand.run)}(${handOver(at)}, ${found} = {}) && (${copies.join('')}true)`
      }
      default:
        return `${kind === 'not' ? '!' : ''}(${operand.map((one) => conjunction(one, known, names)).join(' || ')})`
    }
  }

  const statement = (tree: Tree, outer: Known): string => {
    const known = new Set(outer)
    switch (tree.kind) {
      case 'leaf': {
        const { names } = tree.clause
        // Only a computed `__proto__` makes a property.
        const key = (name: string) => (name === '__proto__' ? `[${literal(name)}]` : literal(name))
        const fields = names.map((name, index) => `${key(name)}: ${prefix}b${index}`).join(', ')
        const test = conjunction(tree.clause, known, names)
        isAfterHandler ||= tree.mayDecline
        return `if (${test}) { ${printLeaf(tree.index, fields ? `{ ${fields} }` : undefined)} }`
      }
      case 'sequence':
        return tree.trees.map((next) => statement(next, known)).join('\n')
      case 'gate':
        return `if (${condition(tree.shape, known, [])}) {\n${statement(tree.tree, known)}\n}`
      case 'switch': {
        const subject = emitterFor(known).load(tree.at)
        const branches = tree.branches.map(
          ({ values, tree }) =>
            `${values.map((value) => `case ${literal(value)}: `).join('')}${statement(tree, known)} break;\n`
        )
        return `switch (${subject}) {\n${branches.join('')}}`
      }
    }
  }

  const body = statement(root, new Set())
  return variables.size > 0 ? `let ${[...variables].join(', ')};\n${body}` : body
}
