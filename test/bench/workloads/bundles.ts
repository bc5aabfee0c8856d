/** One three-case match, written in several ways, and what a browser downloads for each. Run it in the package's root. */
import { runInNewContext } from 'node:vm'
import { gzipSync } from 'node:zlib'
import { buildSync } from 'esbuild'
import { transform } from 'unapply-ts/Plugin'

/** In bytes, for `PROGRAMS.reusable`, minified and gzipped. Each budget has a tenth of slack. */
export const BUDGET = 7750

/** The same for `PROGRAMS.inline`. */
export const INLINE_BUDGET = 3950

/** The same for each of `COMPILED`. */
export const COMPILED_BUDGET = 800

const SUBPATHS = `import * as M from 'unapply-ts/Match'; import * as P from 'unapply-ts/Pattern'`
const ROOT = `import { Match as M, Pattern as P } from 'unapply-ts'`

const steps = ({ circle = `'circle'`, sides = `[P.bind('w'), P.bind('h')]` }) => `
  M.when({ kind: ${circle}, radius: P.bind('r') }, ({ r }) => 3 * r * r),
  M.when({ kind: 'box', sides: ${sides} }, ({ w, h }) => w * h),
  M.when(P.number, (n) => n),
  M.exhaustive`

const ours = (area: string, imports = SUBPATHS) => `
  import { pipe } from 'fp-ts/function'
  ${imports}
  globalThis.area = ${area}`

export const PROGRAMS = {
  reusable: ours(`pipe(M.on(), ${steps({})})`),
  'reusable, from the root': ours(`pipe(M.on(), ${steps({})})`, ROOT),
  inline: ours(`(shape) => pipe(M.value(shape), ${steps({})})`),
  'with P.or': ours(`pipe(M.on(), ${steps({ circle: `P.or('circle', 'disc')` })})`),
  'with P.rest': ours(`pipe(M.on(), ${steps({ sides: `[P.bind('w'), P.bind('h'), P.rest()]` })})`),
  'ts-pattern': `
    import { match, P } from 'ts-pattern'
    globalThis.area = (shape) => match(shape)
      .with({ kind: 'circle', radius: P.select('r') }, ({ r }) => 3 * r * r)
      .with({ kind: 'box', sides: [P.select('w'), P.select('h')] }, ({ w, h }) => w * h)
      .with(P.number, (n) => n)
      .exhaustive()`,
  "Effect's Match": `
    import * as Match from 'effect/Match'
    globalThis.area = Match.type().pipe(
      Match.when({ kind: 'circle' }, ({ radius: r }) => 3 * r * r),
      Match.when({ kind: 'box', sides: [Match.any, Match.any] }, ({ sides: [w, h] }) => w * h),
      Match.when(Match.number, (n) => n),
      Match.exhaustive
    )`
}

const compiled = (source: string): string => transform(source, 'area.js').code

export const COMPILED = {
  'inline, compiled': compiled(PROGRAMS.inline),
  'stored, compiled': compiled(PROGRAMS.reusable)
}

/** Enough calls to make a match hot, and the area that each must give. */
export const SHAPES = Array.from({ length: 200 }, (_, n) => [
  { shape: { kind: 'circle', radius: n }, area: 3 * n * n },
  { shape: { kind: 'box', sides: [n, 2] }, area: 2 * n },
  { shape: n, area: n }
]).flat()

export interface Bundle {
  readonly code: string
  readonly minified: number
  readonly gzipped: number
  /** Those that have any code in the bundle. */
  readonly files: ReadonlyArray<string>
}

export const bundle = (contents: string): Bundle => {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    // Without the `paths` of tsconfig.json, the package is found through its own `exports`, as built.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    metafile: true,
    write: false
  })
  const { text, contents: bytes } = outputFiles[0]!
  const files = Object.entries(Object.values(metafile.outputs)[0]!.inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([file]) => file)
  return { code: text, minified: bytes.length, gzipped: gzipSync(bytes, { level: 9 }).length, files }
}

/** The function that a bundle defines, in a realm with nothing of Node's. */
export const load = ({ code }: Bundle): ((shape: unknown) => number) => runInNewContext(`"use strict"; ${code}; area`)
