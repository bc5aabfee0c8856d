/** The React Compiler gives up in silence on code that it cannot follow, and the component is then not memoised. */
import { transformSync } from '@babel/core'
import { transform } from 'unapply-ts/Plugin'
import { expect, test } from 'vitest'
import { IMPORTS } from '../support/programs.js'

/** The kinds of event that the compiler logs, with the reason for each failure. */
const eventsFor = (code: string): ReadonlyArray<string> => {
  const events: Array<string> = []
  const logEvent = (_, { kind, detail }) => events.push(detail ? `${kind}: ${detail.reason}` : kind)
  transformSync(code, {
    filename: 'View.tsx',
    babelrc: false,
    configFile: false,
    parserOpts: { plugins: ['jsx', 'typescript'] },
    plugins: [['babel-plugin-react-compiler', { logger: { logEvent } }]]
  })
  return events
}

const MATCHES = {
  tags: `pipe(M.value(a), M.when({ type: 'x' }, () => <X />), M.when({ type: 'y', n: P.bind('n') }, ({ n }) => <i>{n}</i>), M.exhaustive)`,
  literals: `pipe(M.value(a.b), M.when(P.or(1, 2), () => 'few'), M.literals({ x: (x) => x, y: b }), M.otherwise(() => { return null }))`,
  pair: `pipe(M.value([a, b]), M.when([true, P.some(P.bind('v'))], ({ v }) => v), M.when([b, P.bind('v')], ({ v }) => v), M.otherwise(([x]) => x))`,
  locals: `pipe(M.value(a), M.when({ id: b, owner: P.or(b.x, b.y), n: 1 }, (post) => post.title), M.when(b.maker(P.bind('x')), b), M.otherwise(() => ''))`,
  guards: `pipe(M.value(a), M.when([P.bind('x'), P.rest(P.bind('xs'))], ({ x }) => x > 1, ({ xs }) => xs.length), M.whenSome(P.string, O.fromNullable), M.option, O.toNullable)`,
  alternatives: `pipe(M.value(a), M.when(P.or({ l: P.bind('x') }, { r: P.bind('x') }), ({ x }) => x), M.when({ o: P.optional(P.bind('y', b)) }, (all) => all.y), M.exhaustive)`,
  collections: `pipe(M.value(a), M.when(P.every({ n: P.bind('ns'), id: b }), (all) => all.ns.join()), M.when(P.exists({ n: P.bind('n', P.gt(1)) }), ({ n }) => n), M.otherwise(() => 0))`,
  extractors: `pipe(M.value(a), M.when(Id([P.bind('id')]), ({ id }) => id), M.when(P.view(size, P.gt(b)), () => 1), M.when(Other(), () => 2), M.otherwise(() => 0))`,
  stored: `a.map(pipe(M.on(), M.when(Id(['1']), () => b), M.when(Id(), () => 2), M.when({ b }, () => 3), M.exhaustive))`,
  'a nested pipe': `pipe(pipe(M.value(a), M.when(1, () => 1)), M.when(b.c, () => 2), M.tags(b.handlers), M.orThrow)`,
  cases: `pipe(a, PF.collect(M.cases(M.when({ id: P.bind('id') }, ({ id }) => <X key={id} />))))`
}

const PLACES = {
  returned: 'return MATCH',
  'in a constant': 'const shown = MATCH; return <p>{shown}</p>',
  'in JSX': 'return <p>{MATCH}</p>',
  'in useMemo': 'const shown = useMemo(() => MATCH, [a, b]); return <p>{shown}</p>',
  'in an event handler': 'return <p onClick={() => set(MATCH)} />',
  'within try': 'try { return MATCH } catch { return null }'
}

const HEAD = `${IMPORTS}import { useMemo, useState } from 'react'; import { Other } from 'other'
const Id = X.regex(/(\\d+)/), size = (v) => v.size\n`

const components = Object.entries(MATCHES).flatMap(([name, match]) =>
  Object.entries(PLACES).map(([place, body]) => [name, place, body.replace('MATCH', () => match)])
)

test.each(components)('a component is still memoised: %s, %s', (_, __, body) => {
  const source = `${HEAD}export function View({ a, b }) { const [, set] = useState(); ${body} }`
  const { code, compiled } = transform(source, 'View.tsx')
  expect([compiled, eventsFor(source)]).toEqual([1, ['CompileSuccess']])
  expect(eventsFor(code)).toEqual(['CompileSuccess'])
})
