/**
 * Third stage: prints a decision tree as JavaScript. Users' strings enter the source through `JSON.stringify` and their
 * numbers as digits; everything else is passed in as a constant.
 */
import { type Callback, type Case, type Clause, type Path, samePath, type Step } from './clause.js'
import { MISS, read, type Scope, scopeOf } from '../runtime/interpret.js'
import { isObject } from '../base/objects.js'
import { MAX_WEIGHT, type Tree } from './tree.js'

interface Emitted {
  /** The body of a function of `constants`, which returns `(input, onMiss, scope) => result`. */
  readonly source: string
  /** Each value, and the name by which the source knows it. */
  readonly constants: ReadonlyMap<unknown, string>
}

/** The variables that surely hold their position at some point of the code. */
type Known = Set<string>

/** Runs a part of a heavy tree, and gives its result or `MISS`. */
export type Piece = (input: unknown, scope: Scope) => unknown

/** The handler of a case that has nothing left to test or bind. */
const bareHandler = (tree: Tree): Callback | undefined =>
  tree.kind === 'leaf' && tree.weight === 1 && !tree.case.guard && !tree.case.mayDecline ? tree.case.handler : undefined

/** `isPiece` is for a part of a larger tree, which shares the answers of extractors with the others through `scope`. */
export const emit = (root: Tree, isPiece: boolean, pieceOf: (tree: Tree) => Piece): Emitted => {
  const constants = new Map<unknown, string>()
  const positions: Array<Path> = []
  const variables = new Set<string>()

  const constant = (value: unknown): string => {
    if (!constants.has(value)) constants.set(value, `c${constants.size}`)
    return constants.get(value)!
  }

  const variable = (name: string): string => {
    variables.add(name)
    return name
  }

  const literal = (value: unknown): string =>
    typeof value === 'string'
      ? JSON.stringify(value)
      : typeof value === 'symbol' || typeof value === 'bigint'
        ? constant(value)
        : String(value)

  /** A position is read where it is first needed, and kept. */
  const position = (path: Path, known: Known): string => {
    if (path === undefined) return 'input'
    const index = positions.findIndex((other) => samePath(other, path))
    const name = variable(`p${index < 0 ? positions.push(path) - 1 : index}`)
    if (known.has(name)) return name
    // If other code may have read it, the read below is conditional, and so are those of its parents.
    const value = access(path, index < 0 ? known : new Set(known))
    known.add(name)
    if (path.kind !== 'view')
      return index < 0 ? `(${name} = ${value})` : `(${name} !== undefined ? ${name} : ${name} = ${value})`
    const asked = variable(`${name}Asked`)
    return `(${asked} ? ${name} : (${asked} = true, ${name} = ${value}))`
  }

  const access = (path: NonNullable<Path>, known: Known): string => {
    if (path.kind === 'view' && isPiece) return `${constant(read)}(${constant(path)}, scope)`
    const parent = (path.kind === 'view' ? valueAt : position)(path.parent, known)
    switch (path.kind) {
      case 'key':
        return `${parent}[${literal(path.operand)}]`
      case 'fromEnd':
        return `${parent}[${position(path.parent, known)}.length - ${path.operand}]`
      case 'slice':
        return `${parent}.slice(${path.operand}${path.dropped > 0 ? `, -${path.dropped}` : ''})`
      case 'view':
        return `${constant(path.operand)}(${parent})`
    }
  }

  /** User code may sort or pop the slice that it is given, so each use gets its own, as in the interpreter. */
  const valueAt = (path: Path, known: Known): string =>
    path?.kind === 'slice' ? access(path, known) : position(path, known)

  const conjunction = (steps: ReadonlyArray<Step>, known: Known, names: ReadonlyArray<string>): string =>
    steps.map((step) => condition(step, known, names)).join(' && ') || 'true'

  const subclause = ({ shapes, steps }: Clause, known: Known, names: ReadonlyArray<string>): string =>
    `(${conjunction(shapes.concat(steps), new Set(known), names)})`

  const bound = (name: string, names: ReadonlyArray<string>): string => variable(`b${names.indexOf(name)}`)

  const condition = ({ kind, path, operand }: Step, known: Known, names: ReadonlyArray<string>): string => {
    const value = () => valueAt(path, known)
    switch (kind) {
      case 'literal':
        return `(${operand.map((one) => `${value()} === ${literal(one)}`).join(' || ')})`
      case 'test':
        return operand === isObject
          ? `(${value()} !== null && (typeof ${value()} === "object" || typeof ${value()} === "function"))`
          : `${constant(operand)}(${value()})`
      case 'present':
        return `(${value()} !== undefined || ${literal(operand)} in ${position(path?.parent, new Set(known))})`
      case 'bind':
        return `(${bound(operand, names)} = ${value()}, true)`
      case 'or':
        return `(${operand.map((alternative) => subclause(alternative, known, names)).join(' || ')})`
      case 'not':
        return `!${subclause(operand, known, names)}`
      case 'custom': {
        const copies = operand.names.map((name) => `${bound(name, names)} = found[${literal(name)}], `)
        return `${constant(operand.run)}(${value()}, ${variable('found')} = {}) && (${copies.join('')}true)`
      }
    }
  }

  const leaf = ({ clause: { shapes, steps, names }, guard, handler, mayDecline }: Case, known: Known): string => {
    // What the case binds outright is read only once the case has matched.
    const test = conjunction(shapes.concat(steps.filter(({ kind }) => kind !== 'bind')), known, names)
    const fields = names.map((name) => {
      const bind = steps.find(({ kind, operand }) => kind === 'bind' && operand === name)
      // Only a computed `__proto__` makes a property.
      const key = name === '__proto__' ? `[${literal(name)}]` : literal(name)
      return `${key}: ${bind ? valueAt(bind.path, known) : bound(name, names)}`
    })
    const call = (callback: unknown) => `${constant(callback)}(${names.length > 0 ? 'bindings, ' : ''}input)`
    const result = variable('result')
    const finish = mayDecline
      ? `if ((${result} = ${call(handler)})._tag === "Some") return ${result}.value;`
      : `return ${call(handler)};`
    const bindings = names.length > 0 ? `const bindings = { ${fields.join(', ')} };\n` : ''
    const body = `${bindings}${guard ? `if (${call(guard)}) ` : ''}${finish}`
    return test === 'true' ? `{ ${body} }` : `if (${test}) {\n${body}\n}`
  }

  const tryPiece = (): string =>
    `if ((result = next(input, scope ??= ${constant(scopeOf)}(input))) !== ${constant(MISS)}) return result;`

  /** A table in place of a long `switch`. Where it can, it holds the handlers themselves. */
  const lookUp = (subject: string, table: ReadonlyMap<unknown, Tree>): string => {
    const branches = [...new Set(table.values())]
    const isBare = branches.every(bareHandler)
    const targets = new Map(branches.map((tree) => [tree, isBare ? bareHandler(tree) : pieceOf(tree)]))
    const nexts = new Map([...table].map(([value, tree]) => [value, targets.get(tree)]))
    return `if ((next = ${constant(nexts)}.get(${subject})) !== undefined) ${isBare ? 'return next(input);' : tryPiece()}`
  }

  const statement = (tree: Tree, known: Known): string => {
    if (tree.weight > MAX_WEIGHT && tree.kind !== 'gate') {
      variables.add('next').add('result')
      return tree.kind === 'switch'
        ? lookUp(position(tree.path, known), tree.table)
        : `for (next of ${constant((tree.kind === 'leaf' ? [tree] : tree.trees).map(pieceOf))}) ${tryPiece()}`
    }
    switch (tree.kind) {
      case 'leaf':
        return leaf(tree.case, new Set(known))
      case 'sequence':
        return tree.trees.map((next) => statement(next, known)).join('\n')
      case 'gate':
        return `if (${condition(tree.shape, known, [])}) {\n${statement(tree.tree, new Set(known))}\n}`
      case 'switch': {
        const subject = position(tree.path, known)
        const labels = [...tree.table].map(([value, branch], index, all) => {
          const body = branch === all[index + 1]?.[1] ? '' : `${statement(branch, new Set(known))} break;\n`
          return `case ${literal(value)}: ${body}`
        })
        return `switch (${subject}) {\n${labels.join('')}}`
      }
    }
  }

  const body = statement(root, new Set())
  const locals = variables.size > 0 ? `let ${[...variables].join(', ')};\n` : ''
  return { source: `return (input, onMiss, scope) => {\n${locals}${body}\nreturn onMiss(input);\n}`, constants }
}
