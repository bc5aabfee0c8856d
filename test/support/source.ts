/** Writes matches out as source, in the many ways that people would, and loads what the plugin makes of it. */
import { createRequire } from 'node:module'
import * as F from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Root from 'unapply-ts'
import { transform } from 'unapply-ts/Plugin'
import * as compiled from '../../src/internal/plugin/support.js'
import { build, CLASSES, stageOf } from './build.js'
import { callbacksOf, type CaseSyntax, extractors, predicates, sameValue, type Syntax, views } from './syntax.js'

// The plugin loads its tools by `require`, which it has once it is built.
globalThis.require ??= createRequire(import.meta.url)

const MODULES = { 'fp-ts/function': F, 'fp-ts/Option': O, 'unapply-ts': Root, 'unapply-ts/compiled': compiled }

/** What a CommonJS module exports as `main`. It can use the members of `given` by name. */
export const evaluate = (code: string, given: object = {}) => {
  const exports: any = {}
  const load = (name: string) => MODULES[name] ?? Reflect.get(Root, name.replace('unapply-ts/', ''))
  // oxlint-disable-next-line typescript/no-implied-eval
  new Function('require', 'exports', ...Object.keys(given), code)(load, exports, ...Object.values(given))
  return exports.main
}

export const REQUIRES = `const { pipe, flow } = require('fp-ts/function'), O = require('fp-ts/Option')
const M = require('unapply-ts/Match'), P = require('unapply-ts/Pattern'), X = require('unapply-ts/Extractor')
`

export const SPELLINGS = {
  stored: (steps: string) => `pipe(M.on(), ${steps}, M.option)`,
  inline: (steps: string) => `(input) => pipe(M.value(input), ${steps}, M.option)`,
  'inline, in an expression': (steps: string) =>
    `(input) => [pipe(input, M.value, ${steps}, M.otherwise(() => null), O.fromNullable)][0]`,
  flow: (steps: string) => `flow(M.value, ${steps}, M.option)`
}

export type Spelling = keyof typeof SPELLINGS

/** One part in `rarity` is hidden from the plugin, as an import would be, or put in a constant. */
export const compileCases = (cases: ReadonlyArray<CaseSyntax>, spelling: Spelling, rarity = Infinity) => {
  const hidden: Array<unknown> = []
  const constants: Array<string> = []
  let turn = 0
  // The steps are uneven, so that the choice does not follow the structure of the pattern.
  const isRare = () => rarity < Infinity && Math.floor(++turn * 1.618) % rarity === 0
  const hide = (value: unknown) => `hidden[${hidden.push(value) - 1}]`
  const constant = (source: string) => `c${constants.push(`const c${constants.length} = ${source}\n`) - 1}`

  const literal = (value: unknown): string =>
    typeof value === 'string'
      ? JSON.stringify(value)
      : typeof value === 'symbol'
        ? hide(value)
        : Root.Pattern.show(value)
  const key = (name: PropertyKey) =>
    typeof name === 'symbol' || name === '__proto__' || isRare() ? `[${literal(name)}]` : literal(name)
  const fields = (own: object) =>
    `{ ${Reflect.ownKeys(own)
      .map((name) => `${key(name)}: ${write(own[name])}`)
      .join(', ')} }`
  const all = (patterns: ReadonlyArray<Syntax>) => patterns.map(write).join(', ')
  const extractor = (name: string) => `X.unapply(extractors.${name})`

  const writers = {
    any: () => 'P._',
    literal,
    type: (name) => (name in CLASSES ? `P.instanceOf(${hide(CLASSES[name])})` : `P.${name}`),
    predicate: (name) => `(value) => predicates.${name}(value)`,
    bind: (name, pattern) => `P.bind(${literal(name)}, ${write(pattern)})`,
    object: (_tag, own) => fields({ _tag: ['literal', _tag], ...own }),
    fields,
    array: (items) => `[${all(items)}]`,
    regex: (source, groups) => `X.regex(new RegExp(${literal(source)}))([${all(groups)}])`,
    extract: (name, pattern) => `${isRare() ? constant(extractor(name)) : extractor(name)}(${write(pattern)})`,
    composed: (outer, inner, pattern) =>
      `${constant(`pipe(${extractor(outer)}, X.compose(${extractor(inner)}))`)}(${write(pattern)})`,
    view: (name, pattern) => `P.view(views.${name}, ${write(pattern)})`,
    comparison: (name, ...given) =>
      given.length === 0
        ? `P.${name}`
        : `P.${name}(${given.map((one) => (isRare() ? hide : literal)(one)).join(', ')})`,
    equals: (value) => `P.equals(sameValue, ${literal(value)})`,
    exact: (own) => `P.exact(${fields(own)})`,
    template: (texts, holes) => `P.template(${JSON.stringify(texts)}, ${all(holes)})`,
    lazy: (pattern) => `P.lazy(() => (${write(pattern)}))`,
    nested: (leaf) => hide(build(['nested', leaf]))
  }

  const write = (syntax: Syntax): string => {
    if (isRare()) return hide(build(syntax))
    const [kind, ...operands] = syntax
    const source = writers[kind]?.(...operands) ?? `P.${kind}(${all(operands)})`
    return isRare() ? constant(source) : source
  }

  const callback = (f: unknown) => (isRare() ? hide(f) : `(...args) => (0, ${hide(f)})(...args)`)

  const stepOf = (one: CaseSyntax, index: number): string => {
    if (one.stage) return `M.orElse(${hide(stageOf(one, index))})`
    const { guard, handler } = callbacksOf(one, index)
    if (one.tag) {
      const table = `{ ${isRare() ? `[${hide(one.tag[1])}]` : key(one.tag[1])}: ${callback(handler)} }`
      return one.tag[0] === undefined ? `M.literals(${table})` : `M.tagsOn(${literal(one.tag[0])})(${table})`
    }
    const step = `M.${one.accepts ? 'whenSome' : 'when'}(${write(one.pattern)}, ${guard && !one.accepts ? `${callback(guard)}, ` : ''}${callback(handler)})`
    return isRare() ? `M.orElse(${constant(`pipe(M.on(), ${step})`)})` : step
  }

  const match = SPELLINGS[spelling](cases.map(stepOf).join(',\n'))
  const source = `${REQUIRES}${constants.join('')}exports.main = ${match}`
  const result = transform(source, 'match.js')
  const load = (code: string) => evaluate(code, { hidden, extractors, predicates, views, sameValue })
  return { ...result, source, load }
}
