/** Writes matches out as source, in the many ways that people would, and loads what the plugin makes of it. */
import { createRequire } from 'node:module'
import * as F from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as Root from 'unapply-ts'
import { transform } from 'unapply-ts/Plugin'
import * as compiled from '../../src/internal/plugin/helpers/all.js'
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
const PF = require('unapply-ts/PartialFunction')
`

/** The list in two, either of which may be empty. */
const halves = (steps: ReadonlyArray<string>) => [steps.slice(0, steps.length >> 1), steps.slice(steps.length >> 1)]

const listed = (...items: Array<string | ReadonlyArray<string>>) => items.flat().join(',\n')

export const SPELLINGS = {
  stored: (steps) => `pipe(${listed('M.on()', steps, 'M.option')})`,
  inline: (steps) => `(input) => pipe(${listed('M.value(input)', steps, 'M.option')})`,
  'inline, in an expression': (steps) =>
    `(input) => [pipe(${listed('input, M.value', steps, 'M.otherwise(() => null), O.fromNullable')})][0]`,
  'inline, with a fallback': (steps) =>
    `(input) => O.fromNullable(pipe(${listed('M.value(input)', steps, 'M.otherwise(() => null)')}))`,
  'inline, in a nested pipe': (steps) =>
    `(input) => pipe(${listed(`pipe(${listed('M.value(input)', halves(steps)[0]!)})`, halves(steps)[1]!, 'M.option')})`,
  flow: (steps) => `flow(${listed('M.value', steps, 'M.option')})`,
  cases: (steps) => `PF.lift(M.cases(${listed(steps)}))`,
  collect: (steps) => `(input) => O.fromNullable(PF.collect(M.cases(${listed(steps)}))([input])[0])`,
  // These two are for inputs of that shape alone.
  'on a pair': (steps) => `([a, b]) => pipe(${listed('M.value([a, b])', steps, 'M.option')})`,
  'on an object': (steps) => `({ a, b }) => pipe(${listed('M.value({ a, b })', steps, 'M.option')})`
} satisfies Record<string, (steps: ReadonlyArray<string>) => string>

export type Spelling = keyof typeof SPELLINGS

/** Compiled code must not name any of these. */
const SHADOWED = 'Array, Object, Number, Reflect, Symbol, Map, Set'

const namesIn = (part: unknown): Array<string> => {
  if (typeof part !== 'object' || part === null) return []
  const inner = Reflect.ownKeys(part).flatMap((key) => (part[0] === 'literal' ? [] : namesIn(part[key])))
  return part[0] === 'bind' ? [part[1], ...inner] : inner
}

/** One part in `rarity` is hidden from the plugin, as a parameter would be, or put in a constant. */
export const compileCases = (cases: ReadonlyArray<CaseSyntax>, spelling: Spelling, rarity = Infinity) => {
  const hidden: Array<unknown> = []
  const constants: Array<string> = []
  /** What the plugin cannot see, and what may therefore be called at other times. */
  const hides = { pattern: false, rest: false, composition: false }
  let turn = 0
  // The steps are uneven, so that the choice does not follow the structure of the pattern.
  const isRare = () => rarity < Infinity && Math.floor(++turn * 1.618) % rarity === 0
  const constant = (source: string) => `c${constants.push(`const c${constants.length} = ${source}\n`) - 1}`
  const hide = (value: unknown) => {
    const element = `hidden[${hidden.push(value) - 1}]`
    return hidden.length % 2 === 0 ? constant(element) : element
  }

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
  const extractorName = (name: string) => {
    if (turn % 2 === 0) return constant(extractor(name))
    hides.pattern = true
    return constant(hide(Root.Extractor.unapply(extractors[name])))
  }

  const writers = {
    any: () => 'P._',
    literal,
    type: (name) => (name in CLASSES ? `P.instanceOf(${hide(CLASSES[name])})` : `P.${name}`),
    predicate: (name) => (isRare() ? `predicates.${name}` : `(value) => predicates.${name}(value)`),
    bind: (name, pattern) => `P.bind(${literal(name)}, ${write(pattern)})`,
    object: (_tag, own) => fields({ _tag: ['literal', _tag], ...own }),
    fields,
    array: (items) => `[${all(items)}]`,
    regex: (source, groups) => `X.regex(new RegExp(${literal(source)}))([${all(groups)}])`,
    extract: (name, pattern) => `${isRare() ? extractorName(name) : extractor(name)}(${write(pattern)})`,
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
    const [kind, ...operands] = syntax
    const noteHidden = (source: string) => {
      hides.pattern = true
      hides.rest ||= kind === 'rest'
      return source
    }
    hides.composition ||= kind === 'composed'
    hides.pattern ||= kind === 'nested'
    if (isRare()) return noteHidden(hide(build(syntax)))
    const source = writers[kind]?.(...operands) ?? `P.${kind}(${all(operands)})`
    if (isRare()) return noteHidden(constant(source))
    // The plugin cannot tell this function from an extractor.
    return isRare() ? noteHidden(`${constant(hide(F.identity))}(${source})`) : source
  }

  /** A guard or a handler, in one of the ways to write a function. */
  const callback = (f: unknown, pattern: Syntax = ['any']) => {
    if (isRare()) return hide(f)
    const callee = `(0, ${hide(f)})`
    const names = [...new Set(namesIn(pattern))]
    const taken = names.every((name) => /^[a-z]\d*$/.test(name) && !/^c\d/.test(name)) ? `{ ${names.join()} }` : 'bound'
    const parameters = names.length > 0 ? `${hidden.length % 3 === 0 ? 'bound' : taken}, value` : 'value'
    return [
      `(...args) => ${callee}(...args)`,
      `(${parameters}) => ${callee}(${parameters})`,
      `(${parameters}) => { return ${callee}(${parameters}) }`,
      `function () { return ${callee}(...arguments) }`
    ][(hidden.length + turn) % 4]
  }

  const stepOf = (one: CaseSyntax, index: number): string => {
    if (one.stage) return `M.orElse(${hide(stageOf(one, index))})`
    const { guard, handler } = callbacksOf(one, index)
    if (one.tag) {
      const table = `{ ${isRare() ? `[${hide(one.tag[1])}]` : key(one.tag[1])}: ${callback(handler)} }`
      return one.tag[0] === undefined ? `M.literals(${table})` : `M.tagsOn(${literal(one.tag[0])})(${table})`
    }
    const callbacks = [...(guard && !one.accepts ? [guard] : []), handler].map((f) => callback(f, one.pattern))
    const step = `M.${one.accepts ? 'whenSome' : 'when'}(${write(one.pattern)}, ${callbacks.join(', ')})`
    if (isRare()) return `flow(${step})`
    return index === 1 && isRare() ? `M.orElse(${constant(`pipe(M.on(), ${step})`)})` : step
  }

  const match = SPELLINGS[spelling](cases.map(stepOf))
  const source = `${REQUIRES}${constants.join('')}exports.main = ((${SHADOWED}) => ${match})()`
  const result = transform(source, 'match.js')
  const load = (code: string) => evaluate(code, { hidden, extractors, predicates, views, sameValue })
  return { ...result, source, load, hides }
}
