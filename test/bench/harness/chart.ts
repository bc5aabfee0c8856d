/** Draws each contender's time, as a multiple of hand-written code, as bars on a logarithmic axis. */

export interface Bar {
  readonly label: string
  readonly ratio: number
  readonly isOurs: boolean
}

const [LEFT, TOP, DECADE, ROW] = [240, 44, 190, 28]
const TICKS = [1, 10, 100]

/** The axis starts below 1×, so that hand-written code has a bar too. */
const xOf = (ratio: number): number => Math.round(LEFT + DECADE * Math.log10(ratio / 0.8))

const escape = (text: string): string => text.replace(/[<&]/g, (character) => `&#${character.charCodeAt(0)};`)

const text = (x: number, y: number, anchor: string, content: string): string =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${escape(content)}</text>`

const row = ({ label, ratio, isOurs }: Bar, index: number): string => {
  const y = TOP + index * ROW
  const width = Math.max(xOf(ratio) - LEFT, 1)
  return [
    text(LEFT - 10, y + 14, 'end', label),
    `<rect x="${LEFT}" y="${y}" width="${width}" height="19" fill="${isOurs ? '#2563eb' : '#9ca3af'}"/>`,
    text(LEFT + width + 6, y + 14, 'start', `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`)
  ].join('')
}

export const chart = (title: string, bars: ReadonlyArray<Bar>): string => {
  const sorted = bars.toSorted((a, b) => a.ratio - b.ratio)
  const [right, bottom] = [xOf(sorted.at(-1)!.ratio) + 60, TOP + sorted.length * ROW]
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 6}V${bottom}" stroke="#e5e7eb"/>${text(xOf(tick), bottom + 16, 'middle', `${tick}×`)}`
  )
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${right}" height="${bottom + 28}" font-family="sans-serif" font-size="13">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(12, 22, 'start', title),
    ...grid,
    ...sorted.map(row),
    '</svg>\n'
  ].join('\n')
}
