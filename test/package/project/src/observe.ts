import { area, describe, type Shape } from './shapes.ts'

const stackOf = (shape: Shape): string | undefined => {
  try {
    return String(area(shape, 1))
  } catch (error) {
    return (error as Error).stack
  }
}

/** What the checks look at, as one line of JSON. */
export const observe = (): string => {
  const areas = [area({ _tag: 'Circle', radius: 2 }, 1), area({ _tag: 'Square', side: 3 }, 2)]
  return JSON.stringify({
    answers: [...areas, ...[[], [7, 8], [7]].map(describe)],
    source: String(area),
    handler: stackOf({ _tag: 'Blob', name: 'Bob' }),
    miss: stackOf(JSON.parse('{ "_tag": "Star" }'))
  })
}
