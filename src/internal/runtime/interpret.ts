/** Runs clauses and cases as they stand, with nothing to prepare: for inline matches, cold ones and jitless leaves. */
import type { Option } from 'fp-ts/Option'
import { type Bindings, type Case, type Clause, type Link, type Path, samePath, type Step } from '../compiler/clause.js'
import { type Getter } from '../compiler/node.js'
import { isObject } from '../base/objects.js'

/** The outcome of a case that does not apply. Registered, since one copy of the package may run another's cases. */
export const MISS: unique symbol = /*#__PURE__*/ Symbol.for('unapply-ts/miss')

export const miss = (): typeof MISS => MISS

/** One call of a match. Each call has its own, which is what makes matches re-entrant. */
export interface Scope {
  readonly input: unknown
  /** What each view or extractor has answered so far, and where. */
  answers: Map<Getter, Array<readonly [Path, unknown]>> | undefined
  /** The position that was last read into, and its value. The next step is likely to look there too. */
  parentPath: Path
  parent: unknown
}

export const scopeOf = (input: unknown): Scope => ({ input, answers: undefined, parentPath: undefined, parent: input })

const recall = ({ parent, operand: get }: Link<'view', Getter>, scope: Scope): unknown => {
  const answers = (scope.answers ??= new Map())
  const given: Array<readonly [Path, unknown]> = answers.get(get) ?? []
  // The latest answer is the likeliest to be asked for again.
  const known = given.findLast(([path]) => samePath(path, parent))
  if (known !== undefined) return known[1]
  answers.set(get, given)
  const answer = get(read(parent, scope))
  given.push([parent, answer])
  return answer
}

/** The casts hold because a clause tests for an object or an array before it has a path into one. */
export const read = (path: Path, scope: Scope): unknown => {
  if (path === undefined) return scope.input
  if (path.kind === 'view') return recall(path, scope)
  if (path.parent !== scope.parentPath) {
    scope.parent = read(path.parent, scope)
    scope.parentPath = path.parent
  }
  const { parent } = scope
  if (path.kind === 'key') return (parent as Record<PropertyKey, unknown>)[path.operand]
  const items = parent as ReadonlyArray<unknown>
  return path.kind === 'slice'
    ? items.slice(path.operand, items.length - path.dropped)
    : items[items.length - path.operand]
}

export const setBinding = (bindings: Bindings, name: string, value: unknown): void => {
  // Assigning to `__proto__` would set the prototype.
  if (name !== '__proto__') bindings[name] = value
  else Object.defineProperty(bindings, name, { value, writable: true, enumerable: true, configurable: true })
}

/** Keeps the keys in the order of the pattern, as generated code has them, whichever is bound first. */
const reserve = (bindings: Bindings, names: ReadonlyArray<string> = []): void => {
  for (const name of names) setBinding(bindings, name, undefined)
}

/** Stands in for steps that bind nothing, and so is never written to. */
export const NO_BINDINGS: Bindings = {}

export const passes = (step: Step, scope: Scope, bindings: Bindings): boolean => {
  switch (step.kind) {
    case 'test': {
      const test = step.operand
      const value = read(step.path, scope)
      // Naming the commonest tests lets V8 inline them.
      return test === isObject ? isObject(value) : test === Array.isArray ? Array.isArray(value) : Boolean(test(value))
    }
    case 'literal':
      return step.operand.length === 1
        ? step.operand[0] === read(step.path, scope)
        : step.operand.includes(read(step.path, scope))
    case 'present':
      // Reading first is faster than `in`, and serves a Proxy that only has `get`.
      return read(step.path, scope) !== undefined || step.operand in (read(step.path?.parent, scope) as object)
    case 'bind':
      setBinding(bindings, step.operand, read(step.path, scope))
      return true
    case 'or':
      reserve(bindings, step.operand[0]?.names)
      return step.operand.some((alternative) => satisfies(alternative, scope, bindings))
    case 'not':
      return !satisfies(step.operand, scope, bindings)
    case 'custom':
      reserve(bindings, step.operand.names)
      return step.operand.run(read(step.path, scope), bindings)
  }
}

export const passesAll = (steps: ReadonlyArray<Step>, scope: Scope, bindings: Bindings): boolean => {
  for (const step of steps) if (!passes(step, scope, bindings)) return false
  return true
}

export const satisfies = ({ shapes, steps }: Clause, scope: Scope, bindings: Bindings): boolean =>
  passesAll(shapes, scope, bindings) && passesAll(steps, scope, bindings)

/** The result of a case, or `MISS`. */
export const attempt = ({ clause, guard, handler, mayDecline }: Case, scope: Scope): unknown => {
  if (!passesAll(clause.shapes, scope, NO_BINDINGS)) return MISS
  const binds = clause.names.length > 0
  const bindings = binds ? {} : NO_BINDINGS
  const { input } = scope
  if (!passesAll(clause.steps, scope, bindings)) return MISS
  if (guard !== undefined && !(binds ? guard(bindings, input) : guard(input))) return MISS
  const result = binds ? handler(bindings, input) : handler(input)
  return mayDecline ? unwrap(result as Option<unknown>) : result
}

const unwrap = (option: Option<unknown>): unknown => (option._tag === 'Some' ? option.value : MISS)
