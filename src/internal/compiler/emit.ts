/**
 * The third phase: prints a decision tree as JavaScript statements. A probe becomes an expression, a gate an `if` and a
 * switch a `switch`. A branch in which no case applies runs off its end, into the statement that follows.
 *
 * The input is in the variable `v0`, the position with slot 1 in `v1`, and the first name of a case in `vb0`. A
 * position is read where it is first needed, as in `(v1 = v0["x"])`, and from there on its variable stands for it.
 *
 * Nothing in a pattern can become code: a string is printed by `JSON.stringify`, another plain primitive by `String`,
 * and all else is passed by reference.
 */
import { isObject } from '../base/objects.js'
import { type Clause, type Probe, probesOf } from './clause.js'
import { type Emitter, INPUT, type Position } from './position.js'
import type { Tree } from './tree.js'

/** What the caller of `emit` decides. */
export interface EmitOptions {
  /** Gives an expression for a value that has no literal, such as a user's function. */
  readonly refer: (value: unknown) => string
  /** Gives the statement for a case whose pattern has matched. It falls through if the case still does not apply. */
  readonly printLeaf: (index: number, bindings: string | undefined) => string
  readonly frame: Emitter['frame']
}

/** The positions whose variables are sure to be set at some point of the code. Printing a read adds to the set. */
type Loaded = Set<Position>

export const emit = (root: Tree, { refer, printLeaf, frame }: EmitOptions): string => {
  const variables = new Set<string>()
  /** Whether the code printed so far holds a handler that may decline. */
  let isAfterHandler = false

  const variable = (suffix: string | number): string => {
    const name = `v${suffix}`
    variables.add(name)
    return name
  }

  const bindingVariable = (names: ReadonlyArray<string>, name: string): string => variable(`b${names.indexOf(name)}`)

  const literal = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value)
    const needsReference = isObject(value) || typeof value === 'symbol' || typeof value === 'bigint'
    return needsReference ? refer(value) : String(value)
  }

  const emitterFor = (loaded: Loaded): Emitter => {
    const read = (at: Position): string =>
      at.derivation ? at.derivation.source(at, emitter) : `${load(at.parent!)}[${literal(at.operand)}]`

    const load = (at: Position): string => {
      if (at === INPUT) return 'v0'
      if (loaded.has(at)) return variable(at.slot)
      loaded.add(at)
      return `(${variable(at.slot)} = ${read(at)})`
    }

    // User code may sort or pop the slice that it is given, so each use gets a copy of its own.
    const handOver = (at: Position): string => (at.derivation?.kind === 'slice' ? read(at) : load(at))

    const emitter: Emitter = { load, handOver, variable, literal, isAfterHandler, frame }
    return emitter
  }

  /** Only `NaN` differs from itself, which is also how the code finds it. */
  const equality = (value: string, expected: unknown): string =>
    expected === expected ? `${value} === ${literal(expected)}` : `${value} !== ${value}`

  /** The expression that is true if a probe passes. `names` are all those that its case binds. */
  const condition = ({ kind, at, operand }: Probe, loaded: Loaded, names: ReadonlyArray<string>): string => {
    const { load, handOver } = emitterFor(loaded)

    /** Reads the position first if need be, so that `ask` gets a variable, which it may mention any number of times. */
    const withValue = (ask: (value: string) => string): string => {
      const firstUse = load(at)
      const value = load(at)
      return firstUse === value ? `(${ask(value)})` : `(${firstUse}, ${ask(value)})`
    }

    switch (kind) {
      case 'literal':
        return withValue((value) => operand.map((expected) => equality(value, expected)).join(' || ') || 'false')
      case 'test':
        return withValue((value) => operand.meaning.source(value, ...operand.args.map(literal)))
      case 'present':
        return withValue((value) => `${value} !== undefined || ${literal(at.operand)} in ${load(at.parent!)}`)
      case 'predicate':
        return `${refer(operand)}(${handOver(at)})`
      case 'bind':
        return `(${bindingVariable(names, operand)} = ${handOver(at)}, true)`
      case 'custom': {
        const found = variable('found')
        const copies = operand.names.map((name) => `${bindingVariable(names, name)} = ${found}[${literal(name)}], `)
        return `${refer(operand.run)}(${handOver(at)}, ${found} = {}) && (${copies.join('')}true)`
      }
      case 'or':
      case 'not': {
        const anyPasses = `(${operand.map((clause) => conjunction(clause, loaded, names)).join(' || ')})`
        return kind === 'not' ? `!${anyPasses}` : anyPasses
      }
    }
  }

  /** The expression that is true if a clause passes. It may stop early, so what it loads is not known outside it. */
  const conjunction = (clause: Clause, loadedBefore: Loaded, names: ReadonlyArray<string>): string => {
    const loaded = new Set(loadedBefore)
    const conditions = probesOf(clause).map((probe) => condition(probe, loaded, names))
    return conditions.join(' && ') || 'true'
  }

  const bindingsObject = (names: ReadonlyArray<string>): string | undefined => {
    const fields = names.map((name, index) => {
      // In an object literal, `__proto__` sets the prototype unless it is a computed key.
      const key = name === '__proto__' ? `[${literal(name)}]` : literal(name)
      return `${key}: vb${index}`
    })
    return fields.length > 0 ? `{ ${fields.join(', ')} }` : undefined
  }

  const statement = (tree: Tree, loadedBefore: Loaded): string => {
    const loaded = new Set(loadedBefore)
    switch (tree.kind) {
      case 'leaf': {
        const { names } = tree.clause
        const matches = conjunction(tree.clause, loaded, names)
        isAfterHandler ||= tree.mayDecline
        return `if (${matches}) { ${printLeaf(tree.index, bindingsObject(names))} }`
      }
      case 'sequence':
        return tree.trees.map((next) => statement(next, loaded)).join('\n')
      case 'gate':
        return `if (${condition(tree.shape, loaded, [])}) {\n${statement(tree.tree, loaded)}\n}`
      case 'switch': {
        const subject = emitterFor(loaded).load(tree.at)
        const branches = tree.branches.map((branch) => {
          const labels = branch.values.map((value) => `case ${literal(value)}: `)
          return `${labels.join('')}${statement(branch.tree, loaded)} break;\n`
        })
        return `switch (${subject}) {\n${branches.join('')}}`
      }
    }
  }

  const statements = statement(root, new Set())
  return variables.size > 0 ? `let ${[...variables].join(', ')};\n${statements}` : statements
}
