/** Makers of pattern nodes. */
import { BRAND, type Node, type Test } from '../engine/node.js'

/** The way out to the public pattern types, whose fields exist for the compiler alone. */
export const seal = (node: Node): never => node as never

/** A built-in test. It counts as a shape, so it must be total and run no user code. */
export const test = (holds: Test): never => seal({ brand: BRAND, kind: 'test', test: holds })
