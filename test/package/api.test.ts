/** Any change to the API shows in the report. After one that is meant, `npm run api` updates it. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'

// Only generated code imports `compiled`. package.test.ts pins its names. The other entries in lower
// case are named in a tool's configuration, and have no exports to import.
const modules = Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).typesVersions['*']).filter((name) =>
  /^[A-Z]/.test(name)
)
const fileOf = (name: string) => `dist/lib/${name}.d.ts`

const program = ts.createProgram(modules.map(fileOf), { module: ts.ModuleKind.NodeNext, types: [] })
const checker = program.getTypeChecker()
const printer = ts.createPrinter({ removeComments: true })

const isOurs = (node: ts.Node) => {
  const file = node.getSourceFile()
  return !program.isSourceFileFromExternalLibrary(file) && !program.isSourceFileDefaultLibrary(file)
}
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

const fenced = (heading: string, lines: ReadonlyArray<string>) =>
  `${heading}\n\n\`\`\`ts\n${lines.join('\n')}\n\`\`\`\n`

const declarationsOf = (name: string) => ownExportsOf(name).flatMap(({ symbol }) => symbol.declarations!)

const reportOn = (name: string) => {
  const stars = program
    .getSourceFile(fileOf(name))!
    .statements.filter((node) => ts.isExportDeclaration(node) && node.moduleSpecifier?.getText().includes('fp-ts'))
  const renamed = ownExportsOf(name).filter((one) => one.name !== one.symbol.name)
  return fenced(`## ${name}`, [
    ...renamed.map((one) => `export { ${one.symbol.name} as ${one.name} }`),
    ...[...stars, ...declarationsOf(name)].map((node) => `export ${print(node)}`)
  ])
}

/** Not a parameter, a member or a whole module. */
const isTopLevel = (node: ts.Node) =>
  ts.isVariableDeclaration(node) || (!ts.isSourceFile(node) && ts.isSourceFile(node.parent))

/** Our declarations that a node names. */
const referencesIn = (node: ts.Node): Array<ts.Declaration> => {
  const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
  const found = ((symbol && resolved(symbol).declarations) ?? []).filter((one) => isTopLevel(one) && isOurs(one))
  ts.forEachChild(node, (child) => void found.push(...referencesIn(child)))
  return found
}

/** What the exports name, at any remove, and no module exports. */
const internalDeclarations = () => {
  const exported = new Set(modules.flatMap(declarationsOf))
  const reached = new Set(exported)
  // The loop also visits what it adds.
  for (const node of reached) for (const next of referencesIn(node)) reached.add(next)
  return [...reached].filter((node) => !exported.has(node))
}

/** By name and then by text, so that moving a type to another file changes nothing. */
const internals = internalDeclarations()
  .map((node) => ({ name: ts.getNameOfDeclaration(node)!.getText(), text: print(node) }))
  .sort((a, b) => ((a.name === b.name ? a.text < b.text : a.name < b.name) ? -1 : 1))

const ANY = /(?<!['"])\bany\b/

test('the build has the API of the report', async () => {
  const sections = [
    ...modules.map(reportOn),
    fenced(
      '## Internal types that the exports use',
      internals.map(({ text }) => text)
    )
  ]
  await expect(`# The public API\n\n${sections.join('\n')}`).toMatchFileSnapshot('api-report.md')
})

test('the internal types that the exports use declare no any', () => {
  expect(internals.filter(({ text }) => ANY.test(text))).toEqual([])
})

describe.each(modules)('%s', (name) => {
  const isValue = ({ symbol }) => (symbol.flags & ts.SymbolFlags.Value) !== 0
  const hasTag = (symbol: ts.Symbol, tag: string) => symbol.getJsDocTags(checker).some((found) => found.name === tag)
  const namesOf = (found) => found.map((one) => one.name)

  test('has every value that it declares, and declares no any', () => {
    const loaded = createRequire(import.meta.url)(`../../dist/lib/${name}.js`)
    expect(namesOf(ownExportsOf(name).filter(isValue)).filter((key) => loaded[key] === undefined)).toEqual([])
    expect(reportOn(name)).not.toMatch(ANY)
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
