/** The constants that compiled code declares before a match runs. */
import { keep } from './output.js'
import type { Syntax } from './syntax.js'
import type { Unit } from './unit.js'

type Replacement = readonly [Syntax, string]

/** Those of one step. */
export class Preamble {
  /** What `pipe` evaluates as an argument, in its order. */
  readonly evaluated: Array<string> = []
  /** What a stored match does when it takes the step, which is after all the arguments. */
  readonly applied: Array<string> = []
  /** The user's expressions that have been evaluated, each with the text for its value. */
  readonly replaced: Array<Replacement> = []

  /** `id` tells this step's constants from those of the others. */
  constructor(
    private readonly unit: Unit,
    private readonly id: number
  ) {}

  declare(expression: string, when: 'evaluated' | 'applied' = 'evaluated'): string {
    const name = `${this.unit.prefix}k${this.id}_${this.evaluated.length + this.applied.length}`
    this[when].push(`${name} = ${expression}`)
    return name
  }

  hoist(syntax: Syntax, check = (value: string) => value): string {
    const name = this.declare(check(keep(this.unit, syntax)))
    this.replaced.push([syntax, name])
    return name
  }

  /** A copy of the user's text for `syntax` that evaluates nothing a second time. */
  quote(syntax: Syntax, others: ReadonlyArray<Replacement> = []): string {
    const { code, parentOf } = this.unit
    const outerFirst = [...others, ...this.replaced].sort(([a], [b]) => a.start - b.start || b.end - a.end)
    let [text, from] = ['', syntax.start]
    for (const [part, value] of outerFirst) {
      if (part.start < from || part.end > syntax.end) continue
      const parent = parentOf(part)
      const isShorthand = parent?.type === 'Property' && parent.shorthand
      text += isShorthand ? `${code.slice(from, part.end)}: ${value}` : code.slice(from, part.start) + value
      from = part.end
    }
    return text + code.slice(from, syntax.end)
  }
}

export const constantsOf = (preambles: ReadonlyArray<Preamble>): string => {
  const all = [...preambles.flatMap(({ evaluated }) => evaluated), ...preambles.flatMap(({ applied }) => applied)]
  return all.length > 0 ? `const ${all.join(', ')}; ` : ''
}
