import type { Either } from 'fp-ts/Either'
import { pipe } from 'fp-ts/function'
import type * as J from 'fp-ts/Json'
import type { Traversal as TraversalClass } from 'monocle-ts'
import type { Optional } from 'monocle-ts/Optional'
import type { Traversal } from 'monocle-ts/Traversal'
import * as Json from 'unapply-ts/Json'
import * as M from 'unapply-ts/Match'
import * as PF from 'unapply-ts/PartialFunction'
import * as Plated from 'unapply-ts/Plated'
import { exactly } from './support.js'

type Leaf = { readonly _tag: 'Leaf'; readonly n: number }
type Tree = Leaf | { readonly _tag: 'Branch'; readonly kids: ReadonlyArray<Tree> }

declare const tree: Tree
declare const isTree: (u: unknown) => u is Tree
declare const kidsOf: (tree: Tree) => ReadonlyArray<Tree>
declare const classy: TraversalClass<Tree, Tree>
declare const labels: Traversal<Tree, number>
declare const onLeaves: PF.PartialFunction<Leaf, Leaf>

const plate = Plated.structural(isTree)
const numbers = pipe(
  M.on<Tree>(),
  M.when({ _tag: 'Leaf' }, ({ n }) => n)
)
const prune = pipe(
  M.on<Tree>(),
  M.when({ _tag: 'Branch', kids: [] }, (): Leaf => ({ _tag: 'Leaf', n: 0 }))
)

exactly<Traversal<Tree, Tree>>()(plate)
exactly<Traversal<Tree, Tree>>()(
  Plated.make(kidsOf, (node, kids) => {
    exactly<Tree>()(node)
    exactly<ReadonlyArray<Tree>>()(kids)
    return node
  })
)

exactly<ReadonlyArray<Tree>>()(Plated.children(plate)(tree))
exactly<ReadonlyArray<Tree>>()(pipe(tree, Plated.children(classy)))
exactly<ReadonlyArray<Tree>>()(Plated.universe(plate)(tree))
exactly<ReadonlyArray<Tree>>()(Plated.universe(classy)(tree))
exactly<ReadonlyArray<number>>()(pipe(tree, Plated.collect(plate)(numbers)))
exactly<(tree: Tree) => ReadonlyArray<number>>()(pipe(numbers, Plated.collect(plate)))
exactly<(tree: Tree) => Tree>()(Plated.transformUp(plate)(prune))
exactly<(tree: Tree) => Tree>()(Plated.transformDown(classy)(PF.empty))
exactly<(tree: Tree) => Tree>()(pipe(prune, Plated.rewrite(plate, 10)))

// @ts-expect-error a plate leads to nodes of the same type
Plated.universe(labels)
// @ts-expect-error and so do children
Plated.children(labels)
// @ts-expect-error a rule gives a node
Plated.rewrite(plate)(numbers)
// @ts-expect-error a rule accepts every node
Plated.transformUp(plate)(onLeaves)
// @ts-expect-error a rule is a partial function
Plated.transformDown(plate)((node: Tree) => node)

exactly<Either<Json.ParseError, J.Json>>()(Json.parse('1'))
export const parsed: Either<SyntaxError, J.Json> = Json.parse('1')
exactly<Either<Error, string>>()(Json.stringify(tree))
exactly<Optional<Json.Json, Json.Json>>()(Json.at('a', 0))
exactly<Traversal<Json.Json, Json.Json>>()(Json.plate)
exactly<(record: J.JsonRecord) => J.JsonArray>()((record: Json.JsonRecord): Json.JsonArray => [record])

// @ts-expect-error the steps are separate arguments
Json.at(['a', 0])
