/** Random programs round a few matches: every place where one can stand, in each module format, minified or not. */
import { transformSync } from 'esbuild'
import fc from 'fast-check'
import ts from 'typescript'
import { transform } from 'unapply-ts/Plugin'
import { same, show } from './differential.js'
import { evaluate } from './source.js'

/** Each gives a number or a function. `$` is an expression of its own. */
const MATCHES = [
  `pipe(M.value($), M.when(0, () => log('zero') && 1), M.otherwise((n) => log(n)))`,
  `pipe($, M.value, M.when(P.gt(log(1)), (n) => { log('big'); return n }), M.when(id, () => $), M.exhaustiveOr(() => 3))`,
  `pipe(M.value([$, id]), M.when([1, P.bind('b')], ({ b }) => b), M.when([P._, id], () => $), M.exhaustive)`,
  `pipe(M.on(), M.literals({ 1: () => $, 2: log }), M.otherwise(() => 0))($)`,
  `flow(M.value, M.when(P.number, () => $), M.exhaustive, log)($)`,
  `pipe(pipe(M.value($), M.when(1, () => 2)), M.when(log(2), () => 1), M.otherwise(() => $))`,
  `pipe(M.value($), M.when(2, () => $), M.option, O.getOrElse(() => 0))`,
  `M.extract({ n: P.bind('n') })({ n: $ }).n`,
  `M.is(id)($)`,
  `M.is(1).name`
]

const EXPRESSIONS = [
  '$',
  '$',
  '($)',
  '-$',
  'typeof $',
  'void $',
  '$ + $',
  '$ ? $ : $',
  '[$][0]',
  '`${$}`',
  '($, $)'
].concat([
  '(() => $)()',
  '(() => ($))()',
  '((n = $) => n)()',
  '({ [$]: 1, n: $ }).n',
  'new class { n = $; static { log($) } }().n',
  '(function () { return $ })()',
  '(function* () { yield $ })().next().value'
])

/** `@` is a statement. None ends in a semicolon, so what comes next must not run on into it. */
const STATEMENTS = [
  '$',
  '$',
  'log($)',
  '{ const { n = $ } = {}\n log(n) }',
  'if ($) @\nelse @',
  'if (id) @',
  'for (let turn = 0; turn < 2; turn++) @',
  'for (const n of [$]) @',
  'for ($; !id; $) @',
  'for (const key in { [$]: 1 }) log(key)',
  'do @\nwhile (void $)',
  'switch ($) { case $: @\ndefault: @ }',
  'try { @\nthrow $ } catch (error) { log(error) } finally { @ }',
  '{ @\n@ }',
  'log((() => { if ($) return $\nelse return $ })())',
  'log((() => { try { return $ } finally { @ } })())'
]

const fill = (template: string, parts: Record<string, fc.Arbitrary<string>>): fc.Arbitrary<string> =>
  fc
    .tuple(...template.split(/(\$(?!\{)|@)/).map((text) => parts[text] ?? fc.constant(text)))
    .map((texts) => texts.join(''))

const oneOf = (templates: ReadonlyArray<string>, parts: Record<string, fc.Arbitrary<string>>) =>
  fc.oneof(...templates.map((template) => fill(template, parts)))

const expressionOf = (depth: number): fc.Arbitrary<string> => {
  if (depth === 0) return fc.constantFrom('0', '1', '2', 'id', 'log(1)')
  return oneOf(EXPRESSIONS, { $: oneOf(MATCHES, { $: expressionOf(depth - 1) }) })
}

const statementOf = (depth: number): fc.Arbitrary<string> => {
  const simple = expressionOf(1)
  // A statement that starts with a sign would go on with the line before it, in the source too.
  const inner = depth === 0 ? oneOf(MATCHES, { $: expressionOf(0) }) : statementOf(depth - 1)
  const statement = oneOf(STATEMENTS, { $: fc.oneof(simple, simple, expressionOf(2)), '@': inner })
  return statement.map((text) => (/^[-([`]/.test(text) ? `void 0, ${text}` : text))
}

const IMPORTS = `import { flow, pipe } from 'fp-ts/function'
import * as O from 'fp-ts/Option'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
`

const emit = (code: string, module: ts.ModuleKind) =>
  ts.transpileModule(code, { compilerOptions: { module, target: ts.ScriptTarget.ES2022 } }).outputText

const minify = (code: string) =>
  transformSync(code, { minifyWhitespace: true, minifySyntax: true, logLevel: 'silent' }).code

const FORMATS: Record<string, (code: string) => string> = {
  'main.ts': (code) => code,
  'crlf.mts': (code) => code.replaceAll('\n', '\r\n'),
  'minified.mjs': minify,
  'emitted.cjs': (code) => emit(code, ts.ModuleKind.CommonJS),
  'minified.cjs': (code) => minify(emit(code, ts.ModuleKind.CommonJS))
}

const logOf = (code: string, file: string): ReadonlyArray<unknown> => {
  const logged: Array<unknown> = []
  const module = { exports: {} as any }
  const runnable = file.endsWith('.cjs') ? code : transformSync(code, { format: 'cjs', logLevel: 'silent' }).code
  const main = evaluate(runnable, { module, log: (value) => (logged.push(value), value) }) ?? module.exports.main
  for (const id of [1, 2]) {
    try {
      main(id)
    } catch (error) {
      logged.push(String(error))
    }
  }
  return logged
}

/** Throws at the first program that the plugin changes, or does not wholly compile. It counts the compiled matches. */
export const checkSurroundings = (parameters: fc.Parameters<[Array<string>]>): number => {
  let matches = 0
  const check = (statements: Array<string>) => {
    for (const [file, format] of Object.entries(FORMATS)) {
      const source = format(`${IMPORTS}export function main(id) {\n${statements.join('\n')}\n}`)
      const { code, compiled, left, delegated } = transform(source, file)
      const [wanted, got] = [logOf(source, file), logOf(code, file)]
      if (left.length + delegated.length > 0 || !same(got, wanted))
        throw new Error(`${show({ file, left, delegated, got, wanted })}\n${source}\n${code}`)
      matches += compiled
    }
  }
  fc.assert(fc.property(fc.array(statementOf(1), { minLength: 1, maxLength: 3 }), check), parameters)
  return matches
}
