/** Prints figures as two plain tables. */
import type { Figure, Figures, Verdict } from './figures.js'

/** The first column is aligned to the left, and the others to the right. */
export const table = (rows: ReadonlyArray<ReadonlyArray<string>>): string => {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]!.length))
  const pad = (cell: string, column: number) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column)))
  return rows.map((row) => row.map(pad).join('   ')).join('\n')
}

const short = (value: number): string => value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)

const cell = (figure: Figure | undefined): string =>
  figure === undefined ? '-' : `${short(figure.ns)} ${`${short(figure.ratio)}×`.padStart(6)}`

export const verdictTable = (targets: ReadonlyArray<Verdict>): string =>
  table([
    ['target', 'wanted', 'measured', 'verdict'],
    ...targets.map(({ name, bound, limit, measured, met }) => [
      name,
      `${bound} ${limit}×`,
      `${short(measured)}×`,
      met ? 'met' : 'MISSED'
    ])
  ])

export const report = ({ workloads, targets }: Figures): string => {
  const columns = Object.values(workloads)
  const contenders = [...new Set(columns.flatMap((column) => Object.keys(column)))]
  const times = table([
    ['ns per call, × hand-written', ...Object.keys(workloads)],
    ...contenders.map((name) => [name, ...columns.map((column) => cell(column[name]))])
  ])
  return targets.length > 0 ? `${times}\n\n${verdictTable(targets)}` : times
}
