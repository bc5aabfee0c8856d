/** The targets of a traversal. */
import * as C from 'fp-ts/Const'
import * as Void from 'fp-ts/void'
import type { Traversal } from 'monocle-ts/Traversal'

/** In linear time, whereas the `getAll` of monocle-ts concatenates arrays as it goes. */
export const targetsOf = <S, A>(traversal: Traversal<S, A>, source: S): ReadonlyArray<A> => {
  const targets: Array<A> = []
  traversal.modifyF(C.getApplicative(Void.Monoid))((target) => C.make(void targets.push(target)))(source)
  return targets
}
