/** The one loop behind every operation. It keeps its own stack, notices cycles, and rebuilds only what changed. */
import { mistake } from '../../base/arguments.js'
import { makePath } from './path.js'
import type { Shape } from './shape.js'

export interface Turn<A> {
  readonly kind: 'descend' | 'replace' | 'done'
  readonly node: A
}

/** Visit the children of the node that was entered. */
export const descend = <A>(node: A): Turn<A> => ({ kind: 'descend', node })

/** Visit the children of what a rule returned, in place of the node. */
export const replace = <A>(node: A): Turn<A> => ({ kind: 'replace', node })

/** Hand this to the parent. */
export const finished = <A>(node: A): Turn<A> => ({ kind: 'done', node })

export interface Walker<A> {
  /** `inResult` says whether the node lies in what a rule returned. */
  readonly enter: (node: A, inResult: boolean) => Turn<A>
  /** Follows each descent, with the node rebuilt if a child changed. */
  readonly leave: (node: A, isLeaf: boolean) => Turn<A>
}

interface Pending<A> {
  readonly node: A
  readonly children: ReadonlyArray<A>
  /** Which tree the node lies in: 0 for the input, and a new number for each result of a rule. */
  readonly tree: number
  next: number
  changed: Array<A> | undefined
}

export const walk = <A>(shape: Shape<A>, visitor: Walker<A>, root: A): A => {
  const stack: Array<Pending<A>> = []
  const path = makePath<A>()
  let results = 0

  const push = (node: A, children: ReadonlyArray<A>, tree: number): Pending<A> => {
    // A rule may return one of its node's ancestors, so a repeat is a cycle only within one tree.
    if (path.get(node) === tree) {
      mistake('The tree has a cycle: a node is its own descendant. Leave links such as `parent` out of the plate')
    }
    const frame = { node, children, tree, next: 0, changed: undefined }
    path.push(node, tree)
    stack.push(frame)
    return frame
  }

  const pop = ({ node, changed }: Pending<A>): A => {
    stack.pop()
    path.pop()
    return changed ? shape.rebuild(node, changed) : node
  }

  // It is called only while `next` is below the number of children.
  const enterNext = ({ children, next, tree }: Pending<A>): Turn<A> => visitor.enter(children[next] as A, tree > 0)

  let move = visitor.enter(root, false)
  for (;;) {
    const { kind, node } = move
    const parent = stack.at(-1)
    if (kind !== 'done') {
      const children = shape.children(node)
      const tree = kind === 'replace' ? ++results : (parent?.tree ?? 0)
      move = children.length === 0 ? visitor.leave(node, true) : enterNext(push(node, children, tree))
    } else if (parent === undefined) {
      return node
    } else {
      if (!Object.is(node, parent.children[parent.next]))
        (parent.changed ??= parent.children.slice())[parent.next] = node
      move = ++parent.next < parent.children.length ? enterNext(parent) : visitor.leave(pop(parent), false)
    }
  }
}
