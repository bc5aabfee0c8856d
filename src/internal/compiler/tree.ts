/**
 * Second stage: arranges cases into a decision tree. Neighbouring cases that ask the same question of the input ask it
 * once. A branch in which no case applies falls through to what follows it, so no case is ever copied, and the tree is
 * no larger than the patterns.
 */
import { type Case, type Clause, type Path, samePath, type Step } from './clause.js'

/** `weight` counts the tests in a tree: a measure of the code that it would become. */
export type Tree = { readonly weight: number } & (
  | { readonly kind: 'leaf'; readonly case: Case }
  | { readonly kind: 'sequence'; readonly trees: ReadonlyArray<Tree> }
  | { readonly kind: 'gate'; readonly shape: Step; readonly tree: Tree }
  /** The values of one branch are neighbours in the table. */
  | { readonly kind: 'switch'; readonly path: Path; readonly table: ReadonlyMap<unknown, Tree> }
)

/** The heaviest tree to generate. V8 does not optimise a very long function, and a table beats a very long `switch`. */
export const MAX_WEIGHT = 300

/** Below this depth cases are tried in turn, which bounds the recursion here and in the later stages. */
const MAX_NESTING = 32

/** How many shapes of a case compete to be asked first. A bound keeps building linear. */
const MAX_CANDIDATES = 8

const sum = <A>(items: ReadonlyArray<A>, weigh: (item: A) => number): number =>
  items.reduce((total, item) => total + weigh(item), 0)

const weighStep = ({ kind, operand }: Step): number =>
  kind === 'or' ? sum(operand, weigh) : kind === 'not' ? weigh(operand) : kind === 'literal' ? operand.length : 1

const weigh = ({ shapes, steps }: Clause): number => 1 + sum(shapes, weighStep) + sum(steps, weighStep)

const sequence = (trees: ReadonlyArray<Tree>): Tree =>
  trees.length === 1 ? trees[0]! : { kind: 'sequence', weight: sum(trees, ({ weight }) => weight), trees }

/** Literals at one position are one question with many answers. Any other shape is answered by yes or no. */
const sameQuestion = (a: Step, b: Step): boolean =>
  a.kind === b.kind && (a.kind === 'literal' || a.operand === b.operand) && samePath(a.path, b.path)

const withShapes = (original: Case, shapes: ReadonlyArray<Step>): Case => ({
  ...original,
  clause: { ...original.clause, shapes }
})

/** The cases that give one answer to a question, each with the shape by which it asks. */
interface Group {
  readonly values: ReadonlyArray<unknown>
  readonly members: Array<readonly [Step, Case]>
}

interface Series {
  readonly question: Step
  readonly groups: ReadonlyArray<Group>
  readonly length: number
}

/**
 * The cases from `start` on that ask `question`, for as long as any two answers are the same or have nothing in common.
 */
const seriesOf = (question: Step, cases: ReadonlyArray<Case>, start: number): Series => {
  const groups: Array<Group> = []
  const groupOf = new Map<unknown, Group>()
  let length = 0
  for (let next = cases[start]; next !== undefined; next = cases[start + ++length]) {
    const asked = next.clause.shapes.find((shape) => sameQuestion(shape, question))
    if (asked === undefined) break
    const values = asked.kind === 'literal' ? [...new Set(asked.operand)] : [true]
    const group = groupOf.get(values[0])
    if (values.some((value) => groupOf.get(value) !== group) || (group && group.values.length !== values.length)) break
    if (group) group.members.push([asked, next])
    else {
      const fresh: Group = { values, members: [[asked, next]] }
      groups.push(fresh)
      for (const value of values) groupOf.set(value, fresh)
    }
  }
  return { question, groups, length }
}

/**
 * The first shape of a case can always be asked, since those that make its position safe to read came before it. So
 * can the shapes of its sibling positions, unless a further shape of their parent comes first. Tests for a key come
 * last, and are not worth sharing.
 */
const candidatesOf = ({ clause: { shapes } }: Case): ReadonlyArray<Step> => {
  const first = shapes[0]?.path
  const candidates: Array<Step> = []
  for (const shape of shapes) {
    if (shape.kind === 'present') break
    if (shape.path === first || (first && shape.path && shape.path.parent === first.parent)) candidates.push(shape)
    else if (shape.path === first?.parent) break
  }
  return candidates.slice(0, MAX_CANDIDATES)
}

const longestSeries = (cases: ReadonlyArray<Case>, start: number): Series | undefined =>
  candidatesOf(cases[start]!)
    .map((question) => seriesOf(question, cases, start))
    .reduce<Series | undefined>((best, next) => (next.length > (best?.length ?? 1) ? next : best), undefined)

const decide = ({ question, groups }: Series, depth: number): Tree => {
  const branches = groups.map(({ members }) =>
    arrange(
      members.map(([asked, member]) =>
        withShapes(
          member,
          member.clause.shapes.filter((shape) => shape !== asked)
        )
      ),
      depth + 1
    )
  )
  const table = new Map(groups.flatMap(({ values }, index) => values.map((value) => [value, branches[index]!])))
  const weight = table.size + sum(branches, (branch) => branch.weight)
  return table.size > 1
    ? { kind: 'switch', weight, path: question.path, table }
    : {
        kind: 'gate',
        weight: weighStep(question) + branches[0]!.weight,
        shape: question,
        tree: branches[0]!
      }
}

/** Neighbours go into bundles that are light enough to generate. */
const arrange = (cases: ReadonlyArray<Case>, depth: number): Tree => {
  const bundles: Array<Array<Tree>> = []
  let weight = Infinity
  for (let start = 0; start < cases.length;) {
    const series = depth < MAX_NESTING ? longestSeries(cases, start) : undefined
    const first = cases[start]!
    const tree: Tree = series ? decide(series, depth) : { kind: 'leaf', weight: weigh(first.clause), case: first }
    if ((weight += tree.weight) <= MAX_WEIGHT) bundles.at(-1)!.push(tree)
    else {
      bundles.push([tree])
      weight = tree.weight
    }
    start += series?.length ?? 1
  }
  return sequence(bundles.map(sequence))
}

/** A key that is only bound is nearly always there, so asking for it decides nothing and can wait. */
const presenceLast = (a: Step, b: Step): number => Number(a.kind === 'present') - Number(b.kind === 'present')

export const buildTree = (cases: ReadonlyArray<Case>): Tree =>
  arrange(
    cases.map((one) => withShapes(one, [...one.clause.shapes].sort(presenceLast))),
    0
  )
