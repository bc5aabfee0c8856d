/** The files of a generated application in TypeScript: features of twenty modules, each with an index that exports them. */

export const MODULES = 1000
export const MATCHES = MODULES / 10

const PER_FEATURE = 20

const featureOf = (index: number): number => Math.floor(index / PER_FEATURE)

const matchOf = (index: number): string => `
export const label${index} = (event: Event): string =>
  pipe(
    M.value(event),
    M.when({ kind: Kind.Opened, owner: { name: P.bind('name') } }, ({ name }) => \`\${name} opened ${index}\`),
    M.when({ kind: Kind.Moved, path: [P.bind('first'), P.rest(P._)] }, ({ first }) => \`moved to \${first}\`),
    M.when({ kind: Kind.Closed, reason: P.or('done', 'stale') }, () => 'closed'),
    M.otherwise(() => 'unknown')
  )
`

/** It imports its neighbour by a relative path, and another feature by an alias. */
const moduleOf = (index: number): string => {
  const neighbour = index % PER_FEATURE === 0 ? undefined : index - 1
  const other = index < PER_FEATURE ? undefined : Math.floor((featureOf(index) * PER_FEATURE) / 3)
  const hasMatch = index % (MODULES / MATCHES) === 0
  const used = [neighbour, other].filter((one) => one !== undefined)
  return `import { pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
${hasMatch ? `import { M, P } from '@/prelude'\nimport { type Event, Kind } from '@/events'` : ''}
${neighbour === undefined ? '' : `import { total${neighbour} } from './module${neighbour}'`}
${other === undefined ? '' : `import { total${other} } from '@/feature${featureOf(other)}'`}

export interface Line${index} {
  readonly id: string
  readonly price: number
  readonly count: number
  readonly note?: string
}

export const total${index} = (lines: ReadonlyArray<Line${index}>): number =>
  lines.reduce((sum, { price, count }) => sum + price * count, ${index})

export const noteOf${index} = (line: Line${index}): string =>
  pipe(
    O.fromNullable(line.note),
    O.map((note) => note.trim()),
    O.getOrElse(() => \`line \${line.id} of list ${index}\`)
  )

export class Store${index} {
  private readonly lines = new Map<string, Line${index}>()

  add(line: Line${index}): void {
    if (line.count <= 0) throw new RangeError(\`\${line.id} has no items\`)
    const earlier = this.lines.get(line.id)
    this.lines.set(line.id, earlier ? { ...line, count: earlier.count + line.count } : line)
  }

  async save(send: (body: string) => Promise<boolean>): Promise<number> {
    const lines = [...this.lines.values()].sort((a, b) => a.id.localeCompare(b.id))
    for (let attempt = 1; attempt <= 3; attempt++) {
      const body = JSON.stringify({ attempt, notes: lines.map(noteOf${index}) })
      if (await send(body)) return ${[index, ...used].map((one) => `total${one}(lines)`).join(' + ')}
    }
    throw new Error('list ${index} could not be saved')
  }
}
${hasMatch ? matchOf(index) : ''}`
}

const range = (length: number): ReadonlyArray<number> => Array.from({ length }, (_, index) => index)

export const applicationFiles = (): ReadonlyArray<readonly [name: string, text: string]> => {
  const features = range(MODULES / PER_FEATURE)
  const indexOf = (feature: number) =>
    range(PER_FEATURE).map((offset) => `export * from './module${feature * PER_FEATURE + offset}'\n`)
  const imports = features.map((feature) => `import * as feature${feature} from './feature${feature}'\n`)
  return [
    ['index.html', '<script type="module" src="/src/main.ts"></script>'],
    ['tsconfig.json', JSON.stringify({ compilerOptions: { paths: { '@/*': ['./src/*'] } } })],
    ['src/prelude.ts', `export * as M from 'unapply-ts/Match'\nexport * as P from 'unapply-ts/Pattern'\n`],
    [
      'src/events.ts',
      `export enum Kind { Opened = 'opened', Moved = 'moved', Closed = 'closed' }
export interface Event { kind: Kind; owner?: { name: string }; path?: Array<string>; reason?: string }\n`
    ],
    ['src/main.ts', `${imports.join('')}console.log(${features.map((feature) => `feature${feature}`).join(', ')})\n`],
    ...features.map((feature) => [`src/feature${feature}/index.ts`, indexOf(feature).join('')] as const),
    ...range(MODULES).map((index) => [`src/feature${featureOf(index)}/module${index}.ts`, moduleOf(index)] as const)
  ]
}
