/** Okasaki's `balance`, on the nodes that it meets while random keys are inserted into red-black trees. */
import { match as arkMatch } from 'arktype'
import * as Effect from 'effect/Match'
import { pipe } from 'fp-ts/function'
import { match as tsMatch } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, seeded, shuffle } from './random.js'

type Tree = Branch | null

interface Branch {
  readonly color: 'red' | 'black'
  readonly left: Tree
  readonly value: number
  readonly right: Tree
}

const branch = (color: Branch['color'], left: Tree, value: number, right: Tree): Branch => ({
  color,
  left,
  value,
  right
})

/** Four subtrees and the three values between them, in order. */
type Parts = Readonly<Record<'a' | 'b' | 'c' | 'd', Tree> & Record<'x' | 'y' | 'z', number>>

const balanced = (a: Tree, x: number, b: Tree, y: number, c: Tree, z: number, d: Tree): Branch =>
  branch('red', branch('black', a, x, b), y, branch('black', c, z, d))

const rotate = ({ a, x, b, y, c, z, d }: Parts): Branch => balanced(a, x, b, y, c, z, d)

const unchanged = (node: Branch): Branch => node

// The handlers for those who bind nothing. Each runs only where a test has found the two red nodes that it reads.

const leftLeft = ({ left, value, right }: Branch): Branch => {
  const inner = left!.left!
  return balanced(inner.left, inner.value, inner.right, left!.value, left!.right, value, right)
}

const leftRight = ({ left, value, right }: Branch): Branch => {
  const inner = left!.right!
  return balanced(left!.left, left!.value, inner.left, inner.value, inner.right, value, right)
}

const rightLeft = ({ left, value, right }: Branch): Branch => {
  const inner = right!.left!
  return balanced(left, value, inner.left, inner.value, inner.right, right!.value, right!.right)
}

const rightRight = ({ left, value, right }: Branch): Branch => {
  const inner = right!.right!
  return balanced(left, value, right!.left, right!.value, inner.left, inner.value, inner.right)
}

const handWritten = (node: Branch): Branch => {
  if (node.color !== 'black') return node
  const { left, right } = node
  if (left !== null && left.color === 'red') {
    if (left.left !== null && left.left.color === 'red') return leftLeft(node)
    if (left.right !== null && left.right.color === 'red') return leftRight(node)
  }
  if (right !== null && right.color === 'red') {
    if (right.left !== null && right.left.color === 'red') return rightLeft(node)
    if (right.right !== null && right.right.color === 'red') return rightRight(node)
  }
  return node
}

/** In a larger tree, even fewer of the nodes on a path need a rotation. */
const KEYS_PER_TREE = 100

const inputs = (): ReadonlyArray<Branch> => {
  const random = seeded(3)
  const met: Array<Branch> = []
  const insert = (tree: Tree, key: number): Branch => {
    if (tree === null) return branch('red', null, key, null)
    const { color, left, value, right } = tree
    const node =
      key < value ? branch(color, insert(left, key), value, right) : branch(color, left, value, insert(right, key))
    met.push(node)
    return handWritten(node)
  }
  while (met.length < INPUT_COUNT) {
    let tree: Tree = null
    for (let count = 0; count < KEYS_PER_TREE; count++) {
      const { left, value, right } = insert(tree, random(1_000_000))
      tree = branch('black', left, value, right)
    }
  }
  return shuffle(random, met.slice(0, INPUT_COUNT))
}

const build = () =>
  pipe(
    M.on<Branch>(),
    M.when(
      {
        color: 'black',
        left: {
          color: 'red',
          left: { color: 'red', left: P.bind('a'), value: P.bind('x'), right: P.bind('b') },
          value: P.bind('y'),
          right: P.bind('c')
        },
        value: P.bind('z'),
        right: P.bind('d')
      },
      rotate
    ),
    M.when(
      {
        color: 'black',
        left: {
          color: 'red',
          left: P.bind('a'),
          value: P.bind('x'),
          right: { color: 'red', left: P.bind('b'), value: P.bind('y'), right: P.bind('c') }
        },
        value: P.bind('z'),
        right: P.bind('d')
      },
      rotate
    ),
    M.when(
      {
        color: 'black',
        left: P.bind('a'),
        value: P.bind('x'),
        right: {
          color: 'red',
          left: { color: 'red', left: P.bind('b'), value: P.bind('y'), right: P.bind('c') },
          value: P.bind('z'),
          right: P.bind('d')
        }
      },
      rotate
    ),
    M.when(
      {
        color: 'black',
        left: P.bind('a'),
        value: P.bind('x'),
        right: {
          color: 'red',
          left: P.bind('b'),
          value: P.bind('y'),
          right: { color: 'red', left: P.bind('c'), value: P.bind('z'), right: P.bind('d') }
        }
      },
      rotate
    ),
    M.otherwise(unchanged)
  )

export const redBlack: Workload<Branch, Branch> = {
  name: 'red-black tree',
  inputs,
  precompiled: ['inline, compiled', 'stored, compiled', 'pattycake'],
  contenders: {
    'hand-written': () => handWritten,
    reusable: build,
    jitless: build,
    inline: () => (node) =>
      pipe(
        M.value(node),
        M.when(
          {
            color: 'black',
            left: {
              color: 'red',
              left: { color: 'red', left: P.bind('a'), value: P.bind('x'), right: P.bind('b') },
              value: P.bind('y'),
              right: P.bind('c')
            },
            value: P.bind('z'),
            right: P.bind('d')
          },
          rotate
        ),
        M.when(
          {
            color: 'black',
            left: {
              color: 'red',
              left: P.bind('a'),
              value: P.bind('x'),
              right: { color: 'red', left: P.bind('b'), value: P.bind('y'), right: P.bind('c') }
            },
            value: P.bind('z'),
            right: P.bind('d')
          },
          rotate
        ),
        M.when(
          {
            color: 'black',
            left: P.bind('a'),
            value: P.bind('x'),
            right: {
              color: 'red',
              left: { color: 'red', left: P.bind('b'), value: P.bind('y'), right: P.bind('c') },
              value: P.bind('z'),
              right: P.bind('d')
            }
          },
          rotate
        ),
        M.when(
          {
            color: 'black',
            left: P.bind('a'),
            value: P.bind('x'),
            right: {
              color: 'red',
              left: P.bind('b'),
              value: P.bind('y'),
              right: { color: 'red', left: P.bind('c'), value: P.bind('z'), right: P.bind('d') }
            }
          },
          rotate
        ),
        M.otherwise(() => node)
      ),
    rebuilt: () => (node) => build()(node),
    // ts-pattern is at its fastest when it selects nothing, so that is the form that the targets are held against.
    'ts-pattern': () => (node) =>
      tsMatch(node)
        .with({ color: 'black', left: { color: 'red', left: { color: 'red' } } }, leftLeft)
        .with({ color: 'black', left: { color: 'red', right: { color: 'red' } } }, leftRight)
        .with({ color: 'black', right: { color: 'red', left: { color: 'red' } } }, rightLeft)
        .with({ color: 'black', right: { color: 'red', right: { color: 'red' } } }, rightRight)
        .otherwise(() => node),
    effect: () =>
      Effect.type<Branch>().pipe(
        Effect.when({ color: 'black', left: { color: 'red', left: { color: 'red' } } }, leftLeft),
        Effect.when({ color: 'black', left: { color: 'red', right: { color: 'red' } } }, leftRight),
        Effect.when({ color: 'black', right: { color: 'red', left: { color: 'red' } } }, rightLeft),
        Effect.when({ color: 'black', right: { color: 'red', right: { color: 'red' } } }, rightRight),
        Effect.orElse(unchanged)
      ),
    arktype: () =>
      arkMatch
        .in<Branch>()
        .case({ color: "'black'", left: { color: "'red'", left: { color: "'red'" } } }, leftLeft)
        .case({ color: "'black'", left: { color: "'red'", right: { color: "'red'" } } }, leftRight)
        .case({ color: "'black'", right: { color: "'red'", left: { color: "'red'" } } }, rightLeft)
        .case({ color: "'black'", right: { color: "'red'", right: { color: "'red'" } } }, rightRight)
        .default(unchanged)
  }
}
