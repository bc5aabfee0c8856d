/** Every export is frozen. After adding one on purpose, `npm run api` updates the report. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

const modules = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).typesVersions['*'])
const fileOf = (name: string) => `dist/lib/${name}.d.ts`

const program = ts.createProgram(modules.map(fileOf), { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const isOurs = (node: ts.Node) => !program.isSourceFileFromExternalLibrary(node.getSourceFile())
const resolved = (symbol: ts.Symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol

const exportsOf = (name: string) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(name))!)!)
    .map((symbol) => ({ name: symbol.name, symbol: resolved(symbol) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1))

const ownExportsOf = (name: string) => exportsOf(name).filter(({ symbol }) => symbol.declarations!.every(isOurs))

const print = (node: ts.Node) =>
  (ts.isVariableDeclaration(node) ? 'const ' : '') +
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^(export |declare )+/, '')

/** The exports, and the unexported types of the module's own file, in which their signatures are spelt. */
const reportOn = (name: string) => {
  const exported = ownExportsOf(name).flatMap(({ symbol }) => symbol.declarations!)
  const { statements } = program.getSourceFile(fileOf(name))!
  const stars = statements.filter(
    (node) => ts.isExportDeclaration(node) && node.moduleSpecifier?.getText().includes('fp-ts')
  )
  const local = statements.filter(
    (node) => (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) && !exported.includes(node)
  )
  const renamed = ownExportsOf(name).filter((one) => one.name !== one.symbol.name)
  const lines = [
    ...renamed.map((one) => `export { ${one.symbol.name} as ${one.name} }`),
    ...stars.map((node) => `export ${print(node)}`),
    ...exported.map((node) => `export ${print(node)}`),
    ...local.map(print)
  ]
  return `## ${name}\n\n\`\`\`ts\n${lines.join('\n')}\n\`\`\`\n`
}

test('the build has the API of the report', async () => {
  await expect(`# The public API\n\n${modules.map(reportOn).join('\n')}`).toMatchFileSnapshot('api-report.md')
})

describe.each(modules)('%s', (name) => {
  const isValue = ({ symbol }) => (symbol.flags & ts.SymbolFlags.Value) !== 0
  const hasTag = (symbol: ts.Symbol, tag: string) => symbol.getJsDocTags(checker).some((found) => found.name === tag)
  const namesOf = (found) => found.map((one) => one.name)

  test('has every value that it declares, and declares no any', () => {
    const loaded = createRequire(import.meta.url)(`../../dist/lib/${name}.js`)
    expect(namesOf(ownExportsOf(name).filter(isValue)).filter((key) => loaded[key] === undefined)).toEqual([])
    expect(reportOn(name)).not.toMatch(/(?<!['"])\bany\b/)
  })

  test('documents every export, and every function with an example', () => {
    const isFunction = (symbol: ts.Symbol) => checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0
    const lacking = ownExportsOf(name).filter(
      (one) =>
        !hasTag(one.symbol, 'since') ||
        !hasTag(one.symbol, 'category') ||
        (isValue(one) && isFunction(one.symbol) && !hasTag(one.symbol, 'example'))
    )
    expect(namesOf(lacking)).toEqual([])
  })
})
