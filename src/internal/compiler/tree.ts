/**
 * The second phase: arranges clauses into a decision tree, in which neighbouring cases that start with the same
 * question ask it once.
 *
 * The tree is a backtracking automaton, after Lennart Augustsson, "Compiling Pattern Matching" (1985). Fabrice Le
 * Fessant and Luc Maranget restate the scheme in "Optimizing Pattern Matching" (2001). When no case of a branch
 * applies, control falls through to whatever follows the branch. So a question may be asked twice, but no case is ever
 * copied, and the tree is no larger than its patterns.
 *
 * Take four cases for an object, with these shapes left to ask:
 *
 *     0   .op is 'add';  .left is 0
 *     1   .op is 'neg'
 *     2   .op is 'add'
 *     3   .left is 0
 *
 * 1. Take the first shape of the first case as the question: which value is at `.op`?
 * 2. Take the cases from there on that start with that question, 0 to 2, and group them by the answer that they need.
 *    Case 2 moves past case 1, which is safe because no input gives both answers.
 * 3. Drop the question from each of them, and arrange each group in the same way.
 * 4. Start again with the cases that are left: here, case 3.
 *
 *     sequence
 *     ├─ switch on .op
 *     │  ├─ 'add': sequence
 *     │  │  ├─ switch on .left
 *     │  │  │  └─ 0: leaf 0
 *     │  │  └─ leaf 2
 *     │  └─ 'neg': leaf 1
 *     └─ switch on .left
 *        └─ 0: leaf 3
 *
 * JavaScript has getters and mutation, so two rules keep the tree true to trying the cases one by one:
 *
 * - The shapes of a case keep their order. The tree never reads a key that the cases in turn would leave alone.
 * - No answer is shared across a case that may decline, since its handler may have changed the input.
 */
import { type Clause, type Probe, probe, sameQuestion } from './clause.js'
import { ARRAY, OBJECT } from './operator.js'
import { INPUT, numbering, type Position } from './position.js'

/** What the compiler knows of a case. */
export interface Row {
  readonly clause: Clause
  /** Whether the handler may run and then pass the input on to the next case, as that of `M.whenSome` may. */
  readonly mayDecline: boolean
}

/** The `weight` of a tree counts its probes and its leaves. It measures the code that the tree would become. */
export type Tree = Leaf | Sequence | Gate | Switch

/** Tries the case at `index`. Its `clause` holds only the probes that the tree above has not run. */
interface Leaf extends Row {
  readonly kind: 'leaf'
  readonly weight: number
  readonly index: number
}

/** Tries each tree in turn. */
interface Sequence {
  readonly kind: 'sequence'
  readonly weight: number
  readonly trees: ReadonlyArray<Tree>
}

/** Tries `tree` if `shape` passes. */
interface Gate {
  readonly kind: 'gate'
  readonly weight: number
  readonly shape: Probe
  readonly tree: Tree
}

/** Tries the branch that lists the value at a position, if there is one. */
export interface Switch {
  readonly kind: 'switch'
  readonly weight: number
  readonly at: Position
  /** No value is in two branches, and none is `NaN`. */
  readonly branches: ReadonlyArray<{ readonly values: ReadonlyArray<unknown>; readonly tree: Tree }>
}

// -------------------------------------------------------------------------------------
// weights
// -------------------------------------------------------------------------------------

const sum = <A>(items: ReadonlyArray<A>, weigh: (item: A) => number): number => {
  // A loop takes less stack than `reduce`, which matters for the deepest patterns.
  let total = 0
  for (const item of items) total += weigh(item)
  return total
}

const weighProbe = ({ kind, operand }: Probe): number => {
  if (kind === 'or' || kind === 'not') return sum(operand, weighClause)
  return kind === 'literal' ? operand.length : 1
}

const weighClause = ({ shapes, actions }: Clause): number => 1 + sum(shapes, weighProbe) + sum(actions, weighProbe)

// -------------------------------------------------------------------------------------
// grouping cases by their answers
// -------------------------------------------------------------------------------------

/** The cases that need the same answers to a question. The question has been dropped from their clauses. */
interface Group {
  readonly answers: ReadonlyArray<unknown>
  readonly leaves: Array<Leaf>
}

/** The answers with which a shape passes, or `undefined` if no `switch` could list them. */
const answersOf = ({ kind, operand }: Probe): ReadonlyArray<unknown> | undefined => {
  if (kind !== 'literal') return [true]
  // A `switch` compares with `===`, and so never finds `NaN`.
  const isListable = operand.length > 0 && !operand.includes(NaN)
  return isListable ? [...new Set(operand)] : undefined
}

/** Whether an answer still holds after a handler has run. A handler can change fields, but not what the input is. */
const outlastsHandlers = ({ kind, at, operand }: Probe): boolean =>
  at === INPUT && (kind === 'literal' || operand === OBJECT || operand === ARRAY)

const withoutFirstShape = (leaf: Leaf): Leaf => {
  const [first, ...shapes] = leaf.clause.shapes
  return { ...leaf, clause: { ...leaf.clause, shapes }, weight: leaf.weight - weighProbe(first!) }
}

/** Groups the leaves from `start` on by their answers to `question`. It stops at the first that cannot share it. */
const groupsOf = (question: Probe, leaves: ReadonlyArray<Leaf>, start: number): ReadonlyArray<Group> => {
  const groups: Array<Group> = []
  const groupByAnswer = new Map<unknown, Group>()

  for (let index = start; index < leaves.length; index++) {
    const leaf = leaves[index]!
    const shape = leaf.clause.shapes[0]
    const answers = sameQuestion(question, shape) ? answersOf(shape) : undefined
    if (answers === undefined) break

    // A case needs either the very answers of one group, or answers of no group. Otherwise it would be in two branches.
    const group = groupByAnswer.get(answers[0])
    const spansGroups = answers.some((answer) => groupByAnswer.get(answer) !== group)
    const splitsGroup = group !== undefined && answers.length < group.answers.length
    if (spansGroups || splitsGroup) break

    if (group !== undefined) {
      group.leaves.push(withoutFirstShape(leaf))
    } else {
      const newGroup = { answers, leaves: [withoutFirstShape(leaf)] }
      groups.push(newGroup)
      for (const answer of answers) groupByAnswer.set(answer, newGroup)
    }

    const answerMayChange = leaf.mayDecline && !outlastsHandlers(question)
    if (answerMayChange) break
  }
  return groups
}

// -------------------------------------------------------------------------------------
// building the tree
// -------------------------------------------------------------------------------------

/** Deeper than this, cases are tried in turn. That limits the recursion here, and in all that walks the tree. */
const MAX_NESTING = 32

export const sequence = (trees: ReadonlyArray<Tree>): Tree =>
  trees.length === 1 ? trees[0]! : { kind: 'sequence', weight: sum(trees, ({ weight }) => weight), trees }

/** Asks a question once, and goes on with the group that needs the answer. A yes-or-no question has one group. */
const branchOn = (question: Probe, groups: ReadonlyArray<Group>, depth: number): Gate | Switch => {
  const branches = groups.map(({ answers, leaves }) => ({ values: answers, tree: arrange(leaves, depth + 1) }))
  const weight = sum(branches, ({ values, tree }) => values.length + tree.weight)
  return question.kind === 'literal'
    ? { kind: 'switch', weight, at: question.at, branches }
    : { kind: 'gate', weight, shape: question, tree: branches[0]!.tree }
}

const arrange = (leaves: ReadonlyArray<Leaf>, depth: number): Tree => {
  if (leaves.length === 1 || depth >= MAX_NESTING) return sequence(leaves)

  const trees: Array<Tree> = []
  let start = 0
  while (start < leaves.length) {
    const leaf = leaves[start]!
    const question = leaf.clause.shapes[0]
    const groups = question ? groupsOf(question, leaves, start) : []
    const sharers = sum(groups, (group) => group.leaves.length)
    // Even one literal is worth a switch, since a wide match looks up neighbouring switches together.
    const fewestSharers = question?.kind === 'literal' ? 1 : 2

    if (question && sharers >= fewestSharers) {
      trees.push(branchOn(question, groups, depth))
      start += sharers
    } else {
      trees.push(leaf)
      start += 1
    }
  }
  return sequence(trees)
}

/** The tree for some cases. Within it, equal positions are one object, with a slot of its own. */
export const decide = (rows: ReadonlyArray<Row>): Tree => {
  const number = numbering()
  // The cast holds because only the positions change.
  const numberProbe = ({ kind, at, operand }: Probe) =>
    probe(kind, number(at), kind === 'or' || kind === 'not' ? operand.map(numberClause) : operand) as Probe
  const numberClause = ({ shapes, actions, names }: Clause): Clause => ({
    shapes: shapes.map(numberProbe),
    actions: actions.map(numberProbe),
    names
  })

  const leaves = rows.map(({ clause, mayDecline }, index): Leaf => ({
    kind: 'leaf',
    weight: weighClause(clause),
    index,
    clause: numberClause(clause),
    mayDecline
  }))
  return arrange(leaves, 0)
}
