// A match whose verdict is known, and the type test that holds the compiler to it.

export interface Problem {
  readonly type: string
  readonly cases: ReadonlyArray<string>
  readonly exhaustive: boolean
}

export const IMPORTS = `import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
`

export const matchOf = (type: string, cases: ReadonlyArray<string>, ...finish: Array<string>): string =>
  `pipe(${[`M.on<${type}>()`, ...cases.map((pattern) => `M.when(${pattern}, () => 0)`), ...finish].join(', ')})`

/** The cases stand on a line of their own, so that only the finisher can supply the expected error. */
export const typeTest = ({ type, cases, exhaustive }: Problem, index: number): string => {
  const half = cases.length >> 1
  const verdict = exhaustive ? '' : '// @ts-expect-error\n'
  return `type T${index} = ${type}
const whole${index} = ${matchOf(`T${index}`, cases)}
${verdict}pipe(whole${index}, M.exhaustive)
const second${index} = ${matchOf(`T${index}`, cases.slice(half))}
const joined${index} = pipe(${matchOf(`T${index}`, cases.slice(0, half))}, M.orElse(second${index}))
${verdict}pipe(joined${index}, M.exhaustive)
`
}
