import fc from 'fast-check'
import { getApplicativeComposition } from 'fp-ts/Applicative'
import { identity, pipe } from 'fp-ts/function'
import * as IO from 'fp-ts/IO'
import * as O from 'fp-ts/Option'
import * as RA from 'fp-ts/ReadonlyArray'
import * as State from 'fp-ts/State'
import * as t from 'io-ts'
import { fromTraversable, Lens } from 'monocle-ts'
import * as traversal from 'monocle-ts/Traversal'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as Plated from 'unapply-ts/Plated'
import { describe, expect, it } from 'vitest'

interface Tree {
  readonly n: number
  readonly kids: ReadonlyArray<Tree>
}

const tree = (n: number, ...kids: Array<Tree>): Tree => ({ n, kids })
const isTree = (u: unknown): u is Tree => typeof u === 'object' && u !== null && 'n' in u
const when = <A>(test: (a: A) => boolean, f: (a: A) => A) => pipe(PF.fromPredicate(test), PF.map(f))
const relabel = (from: number, to: number) =>
  when<Tree>(
    (t) => t.n === from,
    (t) => ({ ...t, n: to })
  )
const chain = (depth: number, n: number, end: Tree): Tree => RA.replicate(depth, n).reduce((t) => tree(n, t), end)

const made = Plated.make<Tree>(
  (t) => t.kids,
  (t, kids) => ({ ...t, kids })
)
const structural = Plated.structural(isTree)
const own: Array<[string, traversal.Traversal<Tree, Tree>]> = [
  ['make', made],
  ['structural', structural]
]
const plates: typeof own = [
  ...own,
  ['the module API', pipe(traversal.id<Tree>(), traversal.prop('kids'), traversal.traverse(RA.Traversable))],
  ['the class API', Lens.fromProp<Tree>()('kids').composeTraversal(fromTraversable(RA.Traversable)<Tree>())]
]
const transforms = [Plated.transformUp, Plated.transformDown, Plated.rewrite]

const trees = (depth: number): fc.Arbitrary<Tree> =>
  fc
    .tuple(fc.nat(5), depth === 0 ? fc.constant([]) : fc.array(trees(depth - 1), { maxLength: 4 }))
    .map(([n, kids]) => tree(n, ...kids))

describe.each(plates)('a plate from %s', (_, plate) => {
  it('lists the children of a node, and nothing deeper', () => {
    const kids = [tree(1, tree(2)), tree(3)]
    expect([tree(0, ...kids), tree(0)].map(Plated.children(plate))).toEqual([kids, []])
  })

  it('agrees with the recursive definitions', () => {
    const rules = pipe(
      when<Tree>(
        (t) => t.n === 5,
        (t) => tree(4, tree(3), ...t.kids.toReversed())
      ),
      PF.orElse(
        when<Tree>(
          (t) => t.n === 3 && t.kids.length > 0,
          (t) => t.kids[0]
        )
      ),
      PF.orElse(relabel(3, 1)),
      PF.orElse(relabel(1, 0))
    )
    const once = PF.applyOrElse<Tree, Tree>(identity)(rules)
    const over = (f: (t: Tree) => Tree, t: Tree) => tree(t.n, ...t.kids.map(f))
    const all = (t: Tree): Array<Tree> => [t, ...t.kids.flatMap(all)]
    const up = (t: Tree): Tree => once(over(up, t))
    const down = (t: Tree): Tree => over(down, once(t))
    const normal = (t: Tree): Tree => {
      const inner = over(normal, t)
      return PF.isDefinedAt(rules)(inner) ? normal(once(inner)) : inner
    }
    const property = fc.property(trees(3), (t) => {
      expect(Plated.universe(plate)(t)).toEqual(all(t))
      expect(Plated.collect(plate)(rules)(t)).toEqual(PF.collect(rules)(all(t)))
      expect(transforms.map((run) => run(plate)(rules)(t))).toEqual([up(t), down(t), normal(t)])
    })
    fc.assert(property, { seed: 1 })
  })

  it('keeps the identity of what did not change', () => {
    const root = tree(0, tree(0, tree(0)), tree(0, tree(1)))
    for (const run of transforms) {
      expect(run(plate)(relabel(1, 2))(root).kids[0]).toBe(root.kids[0])
      expect(run(plate)(PF.empty)(root)).toBe(root)
    }
    expect(Plated.transformUp(plate)(PF.fromFunction<Tree, Tree>(identity))(root)).toBe(root)
    expect(Plated.transformDown(plate)(PF.fromFunction<Tree, Tree>(identity))(root)).toBe(root)
  })

  it('visits a shared subtree at each place', () => {
    const shared = tree(1, tree(2))
    for (const run of [Plated.collect<Tree>, ...transforms]) {
      const seen: Array<number> = []
      run(plate)(PF.unlift((t: Tree) => (seen.push(t.n), O.none)))(tree(0, shared, tree(0, shared)))
      expect(seen.toSorted((a, b) => a - b)).toEqual([0, 0, 1, 1, 2, 2])
    }
  })

  it('reports a cycle, even if a rule copies each node', () => {
    const loop = tree(1, tree(1))
    ;(loop.kids as Array<Tree>).push(tree(1, loop))
    expect(() => Plated.universe(plate)(loop)).toThrow(/cycle/)
    for (const run of [Plated.collect<Tree>, ...transforms]) {
      for (const rule of [PF.empty, relabel(1, 2)]) {
        expect(() => run(plate)(rule)(tree(0, loop))).toThrow(/cycle/)
      }
    }
    for (const run of [Plated.transformDown, Plated.rewrite]) {
      expect(() =>
        run(plate)(
          when<Tree>(
            (t) => t.n === 0,
            () => loop
          )
        )(tree(0))
      ).toThrow(/cycle/)
    }
  })

  it('handles a tree 100,000 deep', () => {
    const deep = chain(100_000, 1, tree(1))
    for (const run of transforms) {
      expect(Plated.universe(made)(run(plate)(relabel(1, 2))(deep)).filter((t) => t.n === 2).length).toBe(100_001)
    }
  })
})

describe.each(own)('%s', (_, plate) => {
  const root = tree(0, ...RA.makeBy(7, (n) => tree(n)))
  const bump = (t: Tree) => ({ ...t, n: t.n + 1 })

  it('obeys the laws of a traversal', () => {
    const f = (t: Tree) => (t.n === 5 ? O.none : O.some(bump(t)))
    const g = (t: Tree) => [t, bump(t)]
    const Both = getApplicativeComposition(O.Applicative, RA.Applicative) as never
    const property = fc.property(trees(1), (t) => {
      expect(plate.modifyF(RA.Applicative)(RA.of)(t)[0]).toBe(t)
      expect(plate.modifyF(Both)((kid) => O.map(g)(f(kid)) as never)(t)).toEqual(
        O.map(plate.modifyF(RA.Applicative)(g))(plate.modifyF(O.Applicative)(f)(t))
      )
    })
    fc.assert(property, { seed: 1 })
  })

  it('runs effects from left to right, and may run them many times', () => {
    const number =
      (t: Tree) =>
      (n: number): [Tree, number] => [{ ...t, n }, n - 1]
    const numbered = plate.modifyF(State.Applicative)(number)(root)
    for (const start of [6, 16]) {
      expect(numbered(start)[0].kids.map((t) => t.n)).toEqual(RA.makeBy(7, (i) => start - i))
    }
    const both = (t: Tree) => [t, bump(t)]
    expect(
      plate
        .modifyF(RA.Applicative)(both)(root)
        .map((t) => t.kids)
    ).toEqual(RA.traverse(RA.Applicative)(both)(root.kids))
  })

  it('works with the functions of monocle-ts', () => {
    const labels = pipe(plate, traversal.compose(plate), traversal.prop('n'))
    const nested = tree(0, tree(1, tree(2), tree(3)), tree(4, tree(5)))
    expect(traversal.getAll(nested)(labels)).toEqual([2, 3, 5])
    expect(traversal.modify((n: number) => -n)(labels)(nested)).toEqual(
      tree(0, tree(1, tree(-2), tree(-3)), tree(4, tree(-5)))
    )
  })

  it('handles 1,000,000 children', () => {
    const wide = { n: 0, kids: RA.replicate(1_000_000, tree(1)) }
    expect(Plated.universe(plate)(wide).length).toBe(1_000_001)
    const two = tree(2)
    const rule = when<Tree>(
      (t) => t.n === 1,
      () => two
    )
    const results = transforms.map((run) => run(plate)(rule)(wide))
    results.push(plate.modifyF(IO.Applicative)(() => IO.of(two))(wide)())
    expect(results.map(({ kids }) => kids.filter((t) => t.n === 2).length)).toEqual(RA.replicate(4, 1_000_000))
  })
})

it('still sees a cycle after thousands of finished subtrees', () => {
  const kids = RA.makeBy(5000, () => tree(1, tree(1))) as Array<Tree>
  const loop = { n: 0, kids }
  kids.push(loop)
  expect(() => Plated.universe(made)(loop)).toThrow(/cycle/)
})

describe('structural', () => {
  const run = Plated.transformUp(structural)(relabel(1, 2))

  it('keeps holes, nulls, other items, and arrays that did not change', () => {
    const kids = Object.assign([], { 0: null, 2: tree(1), 3: 'text', length: 5 })
    const node = { n: 0, kids, same: [tree(0)], only: tree(1), box: { inside: [tree(0)] } }
    const result = run(node) as typeof node
    expect(result.kids).toStrictEqual(Object.assign([], { 0: null, 2: tree(2), 3: 'text', length: 5 }))
    expect(result.only).toEqual(tree(2))
    expect(result.same).toBe(node.same)
    expect(result.box).toBe(node.box)
  })

  const containers = (n: number) => ({
    option: O.some(tree(n)),
    record: { first: tree(n), deeper: { second: tree(n) }, label: 'text' },
    grid: [[tree(n)], [], [[tree(n)]]],
    map: new Map([['key', O.some(tree(n))]]),
    set: new Set([tree(n), 'text'])
  })

  it('finds and rebuilds the nodes in any container', () => {
    const node = { ...tree(0), ...containers(1) }
    expect(Plated.children(structural)(node)).toEqual(RA.replicate(7, tree(1)))
    expect(run(node)).toStrictEqual({ ...tree(0), ...containers(2) })
    expect(node).toStrictEqual({ ...tree(0), ...containers(1) })
  })

  it('visits a shared container at each place', () => {
    const shared = [tree(1)]
    expect(run({ n: 0, kids: shared, again: { shared } } as Tree)).toEqual({
      n: 0,
      kids: [tree(2)],
      again: { shared: [tree(2)] }
    })
  })

  it('goes through containers 100,000 deep', () => {
    const deep = RA.replicate(100_000, 0).reduce<unknown>((inner) => [inner], tree(1))
    expect(Plated.children(structural)(run({ n: 0, kids: deep } as Tree))).toEqual([tree(2)])
  })

  it('passes over a cycle of containers, unless it holds a node', () => {
    const scope: Array<unknown> = []
    scope.push({ scope })
    const node = { ...tree(1), scope }
    expect(run(node)).toEqual({ ...node, n: 2 })
    scope.push(tree(1))
    expect(() => run(node)).toThrow('The tree has a cycle')
  })

  it('keeps the prototype and hidden properties of a frozen node', () => {
    class Branch {
      n = 0
      kids = [tree(1)]
    }
    const node = Object.freeze(Object.defineProperty(new Branch(), 'parent', { value: tree(9) }))
    const result = run(node)
    expect(result).toBeInstanceOf(Branch)
    expect(result.kids).toEqual([tree(2)])
    expect(Object.getOwnPropertyDescriptor(result, 'parent')).toEqual(Object.getOwnPropertyDescriptor(node, 'parent'))
    expect(Object.getPrototypeOf(run(Object.assign(Object.create(null), node)))).toBe(null)
  })

  it('keeps a key named __proto__', () => {
    const result = run(JSON.parse('{"__proto__":{"n":1},"n":0}'))
    expect(JSON.stringify(result)).toBe('{"__proto__":{"n":2},"n":0}')
    expect(Object.getPrototypeOf(result)).toBe(Object.prototype)
  })

  it('takes primitives and arrays for nodes, if the refinement does', () => {
    const plate = Plated.structural((u): u is unknown => typeof u === 'string' || Array.isArray(u))
    const shout = when<unknown>(
      (u) => u === 'ab',
      () => 'AB'
    )
    expect(Plated.transformUp(plate)(shout)(['ab', [1, 'ab']])).toEqual(['AB', [1, 'AB']])
  })
})

describe('rules that repeat themselves', () => {
  const leaf = tree(1)
  const wrapped = tree(0, leaf)

  it.each([Plated.transformDown, Plated.rewrite])('make no cycle of a node in its own replacement', (run) => {
    for (const node of [leaf, wrapped]) {
      const wrapper = tree(0, node)
      let fuel = 3
      const wrap = when<Tree>(
        (t) => t === node && fuel-- > 0,
        () => wrapper
      )
      expect(run(made)(wrap)(node)).toEqual(chain(3, 0, node))
    }
  })

  it('end transformDown with a RangeError', () => {
    const wrap = when<Tree>(
      (t) => t.n === 1,
      (t) => tree(0, t)
    )
    expect(() => Plated.transformDown(made)(wrap)(leaf)).toThrow(RangeError)
  })

  it.each([
    ['returns its input', (t: Tree) => t],
    ['returns an ancestor', () => wrapped],
    ['grows the tree', () => tree(0, tree(1))]
  ])('end rewrite at the limit if one %s', (_, f) => {
    const run = () => Plated.rewrite(made, 50)(when<Tree>((t) => t.n === 1, f))(wrapped)
    expect(run).toThrow(RangeError)
    expect(run).toThrow(/limit of 50 steps/)
  })
})

describe('rewrite', () => {
  const countDown = when<Tree>(
    (t) => t.n > 0,
    (t) => ({ ...t, n: t.n - 1 })
  )

  it('allows exactly maxSteps steps, in each call', () => {
    const run = Plated.rewrite(made, 3)(countDown)
    expect([run(tree(3)), run(tree(1, tree(2)))]).toEqual([tree(0), tree(0, tree(0))])
    expect(() => run(tree(4))).toThrow(RangeError)
  })

  it('has a default limit that grows with the tree', () => {
    expect(() => Plated.rewrite(made)(relabel(1, 1))(tree(1))).toThrow(/limit of 1000010 steps/)
    const large = { n: 0, kids: RA.replicate(300_000, tree(4)) }
    expect(Plated.rewrite(made)(countDown)(large).kids.every((t) => t.n === 0)).toBe(true)
  })

  it('does not walk finished subtrees again', () => {
    let reads = 0
    const counting = Plated.make<Tree>(
      (t) => (reads++, t.kids),
      (t, kids) => ({ ...t, kids })
    )
    Plated.rewrite(counting)(countDown)(chain(1000, 1, tree(0)))
    expect(reads).toBeLessThan(3000)
  })
})

describe('bad arguments', () => {
  it.each([
    [() => Plated.universe(undefined as never), /must be a monocle-ts Traversal/],
    [() => Plated.make(identity as never, undefined as never), /second argument of Plated.make/],
    [() => Plated.structural('type' as never), /Plated.structural must be a function/],
    [() => Plated.universe(Plated.make<Tree>(() => undefined as never, identity))(tree(0)), /return \[\] for a leaf/],
    [() => Plated.transformUp(made)(identity as never), /partial function/i],
    [() => Plated.rewrite(made, -1), /maxSteps/],
    [() => Plated.rewrite(made, NaN), /maxSteps/]
  ])('get an error that says what is wrong (%#)', (run, message) => {
    expect(run).toThrow(message)
  })
})

describe('a structural plate over case classes', () => {
  const Tree = t.recursion('Tree', () => t.union([Leaf.codec, Fork.codec]))
  const Leaf = CaseClass.define('Leaf', { n: t.number })
  const Fork = CaseClass.define('Fork', { items: t.array(Tree) }, ({ items }) => ({
    items: items.toSorted((a, b) => a.n - b.n)
  }))
  const leaves = (...ns) => ns.map((n) => Leaf.make({ n }))
  const zeroToNine = Plated.transformUp(Plated.structural(Tree.is))(
    pipe(
      M.on(),
      M.when(Leaf({ n: 0 }), () => Leaf.make({ n: 9 })),
      M.when(Fork({ items: [] }), identity)
    )
  )

  it('gives values that are normalised and frozen', () => {
    const fork = zeroToNine(Fork.make({ items: leaves(0, 1) }))
    expect(fork).toEqual({ _tag: 'Fork', items: leaves(1, 9) })
    expect(Object.isFrozen(fork)).toBe(true)
  })

  it('checks each level of a literal a few times, however deep it lies', () => {
    let checks = 0
    const label = t.refinement(t.string, () => ++checks > 0)
    const Link = CaseClass.define('Link', { label, next: t.array(t.recursion('Chain', () => Chain.codec)) })
    const Chain = CaseClass.sum(Leaf, Link)
    const depth = 20_000
    const literal = RA.replicate(depth, 0).reduce<unknown>((inner) => ({ _tag: 'Link', label: '', next: [inner] }), {
      _tag: 'Leaf',
      n: 0
    })
    const plate = Plated.structural<any>(Chain.is)
    const changed = Plated.transformUp(plate)(
      when(
        (node) => node.n === 0,
        () => Leaf.make({ n: 9 })
      )
    )(literal)
    expect(Plated.universe(plate)(changed).at(-1).n).toBe(9)
    expect(checks).toBeLessThanOrEqual(3 * depth)
    expect(Chain.is({ _tag: 'Link', label: '', next: [{ _tag: 'Leaf', n: 'no' }] })).toBe(false)
  })

  it('rebuilds a class that is no node through its constructor', () => {
    const Holder = CaseClass.define('Holder', { leaf: Leaf.codec, n: t.number }, ({ leaf }) => ({ leaf, n: leaf.n }))
    expect(zeroToNine({ holder: Holder.make({ leaf: Leaf.make({ n: 0 }), n: 0 }) }).holder.n).toBe(9)
  })

  it('does not check a rebuilt subtree again, which would use the stack', () => {
    let tree = zeroToNine(RA.replicate(20_000, 0).reduce((inner) => Fork.make({ items: [inner] }), Leaf.make({ n: 0 })))
    while (tree._tag === 'Fork') tree = tree.items[0]
    expect(tree.n).toBe(9)
  })
})
