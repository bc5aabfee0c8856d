/** What a file in `suites` exports as `suite`. */

/** Every workload has this contender. Its answers are the right ones, and its time is the unit of the ratios. */
export const BASELINE = 'hand-written'

/** A contender whose name ends so is built and run with code generation switched off. */
export const JITLESS = 'jitless'

export const INLINE_COMPILED = 'inline, compiled'
export const STORED_COMPILED = 'stored, compiled'

/** Each is the source of another contender, put through one of `compilers.mjs`. Code generation is off for them. */
export const PRECOMPILED = {
  [INLINE_COMPILED]: { source: 'inline', compiler: 'plugin' },
  [STORED_COMPILED]: { source: 'reusable', compiler: 'plugin' },
  pattycake: { source: 'ts-pattern', compiler: 'pattycake' }
} as const

/** Does whatever can be done once, and gives the function to time. */
export type Contender<A, B> = () => (input: A) => B

export interface Workload<A, B> {
  readonly name: string
  /** Thousands, as a rule in shuffled order, so that the processor cannot learn the branches. */
  inputs(): ReadonlyArray<A>
  readonly contenders: Readonly<Record<typeof BASELINE, Contender<A, B>> & Record<string, Contender<A, B>>>
  readonly precompiled?: ReadonlyArray<keyof typeof PRECOMPILED>
}

// oxlint-disable-next-line typescript/no-explicit-any -- a suite's workloads have no input type in common
export type AnyWorkload = Workload<any, unknown>

/** A contender's ns per call in one workload, or else its geometric mean over all of them. */
export type Time = (contender: string, workload?: string) => number

export interface Target {
  readonly name: string
  readonly measure: (time: Time) => number
  readonly bound: 'at most' | 'at least'
  readonly limit: number
}

export interface Suite {
  readonly secondsPerWorkload: number
  readonly workloads: ReadonlyArray<AnyWorkload>
  readonly targets: ReadonlyArray<Target>
  /** The geometric means are drawn to `file`. The contenders among `ours` stand out, under these labels. */
  readonly chart?: {
    readonly file: string
    readonly ours: Readonly<Record<string, string>>
    readonly without: ReadonlyArray<string>
  }
}

/** What a suite that times no calls exports instead, as `measure`. The figures are saved, and the text is printed. */
export type Measure = () => Measured | Promise<Measured>

interface Measured {
  readonly figures: object
  readonly text: string
}

export const againstBaseline = (
  { name }: Pick<AnyWorkload, 'name'>,
  limit: number,
  contender = 'reusable'
): Target => ({
  name: `${name}, ${contender}: time against hand-written`,
  measure: (time) => time(contender, name) / time(BASELINE, name),
  bound: 'at most',
  limit
})
