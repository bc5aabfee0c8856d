/**
 * Second phase: arranges cases into a decision tree. Neighbouring cases that start with the same question ask it once.
 * A branch in which no case applies falls through to what follows it, so no case is ever copied.
 *
 * No question changes its place within a case. So the tree reads just what trying the cases in order would read.
 */
import { type Clause, sameQuestion, type Probe, probe } from './clause.js'
import { INPUT, numbering, type Position } from './position.js'
import { ARRAY, OBJECT } from './operator.js'

/** What the compiler knows of a case. */
export interface Row {
  readonly clause: Clause
  /** Its handler may run, change the input, and then pass on to the next case. */
  readonly mayDecline: boolean
}

/** `weight` counts the tests in a tree: a measure of the code that it would become. */
export type Tree = Leaf | Sequence | Gate | Switch

/** What is left to ask of the case at `index`. */
interface Leaf extends Row {
  readonly kind: 'leaf'
  readonly weight: number
  readonly index: number
}

interface Sequence {
  readonly kind: 'sequence'
  readonly weight: number
  readonly trees: ReadonlyArray<Tree>
}

interface Gate {
  readonly kind: 'gate'
  readonly weight: number
  readonly shape: Probe
  readonly tree: Tree
}

export interface Switch {
  readonly kind: 'switch'
  readonly weight: number
  readonly at: Position
  /** No value is in two branches, and none is `NaN`. */
  readonly branches: ReadonlyArray<{ readonly values: ReadonlyArray<unknown>; readonly tree: Tree }>
}

/** Below this depth cases are tried in turn, which bounds the recursion here and in the later phases. */
const MAX_NESTING = 32

const sum = <A>(items: ReadonlyArray<A>, weigh: (item: A) => number): number => {
  // A loop takes less stack than `reduce`, which matters at the limit on depth.
  let total = 0
  for (const item of items) total += weigh(item)
  return total
}

const weighProbe = ({ kind, operand }: Probe): number =>
  kind === 'or' || kind === 'not' ? sum(operand, weigh) : kind === 'literal' ? operand.length : 1

const weigh = ({ shapes, actions }: Clause): number => 1 + sum(shapes, weighProbe) + sum(actions, weighProbe)

export const sequence = (trees: ReadonlyArray<Tree>): Tree =>
  trees.length === 1 ? trees[0]! : { kind: 'sequence', weight: sum(trees, ({ weight }) => weight), trees }

/**
 * The answers with which a shape passes, if they can be told from those of others. Neither `===` nor `switch` finds
 * `NaN`.
 */
const valuesOf = ({ kind, operand }: Probe): ReadonlyArray<unknown> | undefined =>
  kind !== 'literal' ? [true] : operand.length > 0 && !operand.includes(NaN) ? [...new Set(operand)] : undefined

/** No handler can change the answer. */
const isSettled = ({ kind, at, operand }: Probe): boolean =>
  at === INPUT && (kind === 'literal' || operand === OBJECT || operand === ARRAY)

/** The cases that give one answer to a question, without that question. */
interface Group {
  readonly values: ReadonlyArray<unknown>
  readonly leaves: Array<Leaf>
}

/**
 * Groups the cases from `start` on that start with `question`, for as long as any two answers are the same or have
 * nothing in common, and no handler has had the chance to change them.
 */
const groupsOf = (question: Probe, leaves: ReadonlyArray<Leaf>, start: number): ReadonlyArray<Group> => {
  const groups: Array<Group> = []
  const groupOf = new Map<unknown, Group>()
  for (let next; (next = leaves[start++]);) {
    const [asked, ...shapes] = next.clause.shapes
    if (!sameQuestion(question, asked)) break
    const values = valuesOf(asked)
    let group = groupOf.get(values?.[0])
    if (!values?.every((value) => groupOf.get(value) === group) || (group && group.values.length > values.length)) break
    if (!group) groups.push((group = { values, leaves: [] }))
    for (const value of values) groupOf.set(value, group)
    group.leaves.push({ ...next, clause: { ...next.clause, shapes }, weight: next.weight - weighProbe(asked) })
    if (next.mayDecline && !isSettled(question)) break
  }
  return groups
}

const arrange = (leaves: ReadonlyArray<Leaf>, depth: number): Tree => {
  const trees: Array<Tree> = []
  for (let start = 0; start < leaves.length;) {
    const shape = depth < MAX_NESTING ? leaves[start]!.clause.shapes[0] : undefined
    const groups = shape ? groupsOf(shape, leaves, start) : []
    const count = sum(groups, (group) => group.leaves.length)
    // Even a lone literal becomes a switch, which can be looked up together with its neighbours.
    if (count < (shape?.kind === 'literal' && leaves.length > 1 ? 1 : 2)) trees.push(leaves[start++]!)
    else {
      const branches = groups.map((group) => ({ values: group.values, tree: arrange(group.leaves, depth + 1) }))
      const weight = sum(branches, ({ values, tree }) => values.length + tree.weight)
      trees.push(
        shape!.kind === 'literal'
          ? { kind: 'switch', weight, at: shape!.at, branches }
          : { kind: 'gate', weight, shape: shape!, tree: branches[0]!.tree }
      )
      start += count
    }
  }
  return sequence(trees)
}

export const decide = (rows: ReadonlyArray<Row>): Tree => {
  const number = numbering()
  // Only the positions change, so each probe keeps its type.
  const numberProbe = ({ kind, at, operand }: Probe) =>
    probe(kind, number(at), kind === 'or' || kind === 'not' ? operand.map(numberClause) : operand) as Probe
  const numberClause = ({ shapes, actions, names }: Clause): Clause => ({
    shapes: shapes.map(numberProbe),
    actions: actions.map(numberProbe),
    names
  })
  const leaves = rows.map(({ clause, mayDecline }, index): Leaf => ({
    kind: 'leaf',
    weight: weigh(clause),
    index,
    clause: numberClause(clause),
    mayDecline
  }))
  return arrange(leaves, 0)
}
