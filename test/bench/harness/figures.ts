/** Turns times into what is printed and saved: ratios, geometric means and verdicts on the targets. */
import { BASELINE, type Target, type Time } from './suite.js'

export const MEAN = 'geometric mean'

/** The ns per call, by contender. */
export type Times = Readonly<Record<string, number>>

export interface Figure {
  readonly ns: number
  /** To hand-written code. */
  readonly ratio: number
}

export interface Verdict extends Omit<Target, 'measure'> {
  readonly measured: number
  readonly met: boolean
}

export interface Figures {
  /** By workload, with `MEAN` last, and then by contender. */
  readonly workloads: Readonly<Record<string, Readonly<Record<string, Figure>>>>
  readonly targets: ReadonlyArray<Verdict>
}

const mapValues = <A, B>(record: Readonly<Record<string, A>>, f: (value: A) => B): Record<string, B> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]))

/** A contender that sits out a workload gets no mean, since it would not compare with the others. */
const meansOf = (all: ReadonlyArray<Times>): Times =>
  Object.fromEntries(
    Object.keys(all[0] ?? {})
      .filter((name) => all.every((times) => name in times))
      .map((name) => [name, all.reduce((product, times) => product * times[name]!, 1) ** (1 / all.length)])
  )

/** Ten times the input should cost about ten times as much. Anything quadratic would cost a hundred. */
export const LINEAR = 15

export const atMost = (name: string, limit: number, measured: number): Verdict => ({
  name,
  bound: 'at most',
  limit,
  measured,
  met: measured <= limit
})

const judge = ({ measure, ...target }: Target, time: Time): Verdict => {
  const measured = measure(time)
  return { ...target, measured, met: target.bound === 'at most' ? measured <= target.limit : measured >= target.limit }
}

export const figuresOf = (byWorkload: Readonly<Record<string, Times>>, targets: ReadonlyArray<Target>): Figures => {
  const columns: Record<string, Times> = { ...byWorkload, [MEAN]: meansOf(Object.values(byWorkload)) }
  const time: Time = (contender, workload = MEAN) => {
    const ns = columns[workload]?.[contender]
    if (ns === undefined) throw new Error(`A target asks for "${contender}" in "${workload}", which was not timed`)
    return ns
  }
  return {
    workloads: mapValues(columns, (times) => mapValues(times, (ns) => ({ ns, ratio: ns / times[BASELINE]! }))),
    targets: targets.map((target) => judge(target, time))
  }
}
