/** Every place that refers to a declaration, in its own file and through imports in any other. */
import { requiredBy } from '../../plugin/names/exports.js'
import type { Module } from '../../plugin/names/module.js'
import { fieldsOf, type Identifier, type Syntax, writtenKey } from '../../plugin/syntax/nodes.js'
import { remembering } from '../../plugin/names/resolution/disk.js'
import { indexed } from '../indexed.js'
import { type CodeBase, HOLDS_SCRIPT } from '../project/codeBase.js'
import { wordsIn } from '../words.js'
import { ancestorsOf, isTypeName, memberRound, withWrappers } from './syntax.js'

export interface Reference {
  readonly module: Module
  /** The identifier: `table`, or `all` in `all.table`. */
  readonly root: Syntax
  /** The expression that has the value: `table`, or `all.table`. */
  readonly syntax: Syntax
}

/** A file gets at the value in a way that cannot be followed, such as `import()`, or it cannot be parsed. */
export interface Lost {
  readonly lostIn: string
}

/** `declared` is the identifier that declares a name, or an expression that is exported without one. */
export type ReferencesTo = (module: Module, declared: Syntax) => ReadonlyArray<Reference | Lost>

/** What a file does with one export of another or, if `name` is `undefined`, with all of them. */
interface Link {
  readonly specifier: string
  readonly importer: string
  readonly name: string | undefined
  readonly follow: (name: string) => ReadonlyArray<Reference | Lost>
}

const DYNAMIC_IMPORT = /\bimport\s*\(\s*['"]([^'"\n]+)['"]/g

/** What a `namespace` exports is used as one of its members, which are not followed. */
const isMemberOfNamespace = (module: Module, declared: Syntax): boolean => {
  const statement = ancestorsOf(module, declared).find(({ type }) =>
    /^(ExportNamedDeclaration|BlockStatement)$/.test(type)
  )
  return statement?.type === 'ExportNamedDeclaration' && module.parentOf(statement)?.type === 'TSModuleBlock'
}

export const referencesIn = (codeBase: CodeBase): ReferencesTo => {
  const linksOf = (module: Module): ReadonlyArray<Link> => {
    const links: Array<Link> = []
    const lost = () => [{ lostIn: module.file }]
    const link = (specifier: string, name: string | undefined, follow: Link['follow']) =>
      links.push({ specifier, importer: module.file, name, follow })

    const linkNamespace = (specifier: string, root: Syntax) => {
      const { member, key } = memberRound(module, root) ?? {}
      link(specifier, key, member && key !== undefined ? () => [{ module, root, syntax: member }] : lost)
    }
    const linkBinding = (specifier: string, name: string | undefined, local: Syntax) => {
      if (local.type !== 'Identifier') link(specifier, name, lost)
      else if (name !== undefined) link(specifier, name, () => referencesTo(module, local))
      else for (const use of module.usesOf(local)) linkNamespace(specifier, use)
    }
    const linkRequire = (specifier: string, call: Syntax) => {
      const owner = module.parentOf(withWrappers(module, call))
      if (owner?.type !== 'VariableDeclarator') return linkNamespace(specifier, call)
      const fields = owner.id.type === 'ObjectPattern' ? fieldsOf(owner.id) : undefined
      if (fields === undefined) return linkBinding(specifier, undefined, owner.id)
      for (const { key, computed, value } of fields) linkBinding(specifier, writtenKey(key, computed), value)
    }

    for (const statement of module.program.body) {
      if (statement.type === 'TSImportEqualsDeclaration' && 'expression' in statement.moduleReference)
        linkBinding(statement.moduleReference.expression.value, undefined, statement.id)
      if (statement.type !== 'ImportDeclaration') continue
      for (const one of statement.specifiers) {
        const name = one.type === 'ImportSpecifier' ? writtenKey(one.imported) : 'default'
        linkBinding(statement.source.value, one.type === 'ImportNamespaceSpecifier' ? undefined : name, one.local)
      }
    }
    for (const call of module.calls) {
      const specifier = requiredBy(module, call)
      if (specifier !== undefined) linkRequire(specifier, call)
    }
    for (const [as, exported] of module.exports().named) {
      if (exported.kind !== 'passed on') continue
      link(exported.specifier, exported.name, exported.name === undefined ? lost : () => importsOf(module, as))
    }
    for (const specifier of module.exports().stars) link(specifier, undefined, (name) => importsOf(module, name))
    for (const [, specifier] of module.code.matchAll(DYNAMIC_IMPORT)) link(specifier!, undefined, lost)
    return links
  }

  const linksIn = remembering((file: string): ReadonlyArray<Link> | undefined => {
    // A component may well parse as JSX, with its script as text.
    const module = HOLDS_SCRIPT.test(file) ? undefined : codeBase.moduleAt(file)
    return module && linksOf(module)
  })
  const destinationOf = ({ specifier, importer }: Link) => codeBase.destinationOf(specifier, importer)

  const linksInto = remembering((path: string) => {
    const leadsHere = (link: Link) => {
      const destination = destinationOf(link)
      return typeof destination !== 'string' && destination.path === path
    }
    const links = () => codeBase.importersOf(path).flatMap((file) => linksIn(file)?.filter(leadsHere) ?? [])
    const unparsed = codeBase.importersOf(path).filter((file) => linksIn(file) === undefined)
    return { named: indexed(links, ({ name }) => [name]), unparsed }
  })

  /** Exports that are being followed, since modules may pass each other's on. */
  const underWay = new Set<string>()

  const importsOf = ({ file }: Module, name: string): ReadonlyArray<Reference | Lost> => {
    const question = `${name} ${file}`
    if (underWay.has(question)) return []
    underWay.add(question)
    const { named, unparsed } = linksInto(file)
    const strays = name === 'default' ? [] : codeBase.strayUsersOf(name)
    const strayLinks = strays
      .flatMap((stray) => linksIn(stray) ?? [])
      .filter((link) => link.name === name && destinationOf(link) === 'astray')
    const mayUseIt = (other: string) => name === 'default' || wordsIn(codeBase.searchableText(other)).includes(name)
    const unreadable = [...unparsed.filter(mayUseIt), ...strays.filter((stray) => linksIn(stray) === undefined)]
    const found = [...named(name), ...named(undefined), ...strayLinks].flatMap((link) => link.follow(name))
    underWay.delete(question)
    return [...found, ...unreadable.map((lostIn) => ({ lostIn }))]
  }

  const exportNamesIn = remembering((module: Module) => {
    const named = [...module.exports().named]
    return indexed(
      () => named,
      ([, exported]) => (exported.kind === 'own' ? [exported.syntax] : [])
    )
  })

  const throughExports = (module: Module, syntax: Syntax) =>
    exportNamesIn(module)(syntax).flatMap(([name]) => {
      // A module of CommonJS can read its own exports, which no import shows.
      const isReadBack = module.exports().isCommonJs && module.code.split(`exports.${name}`).length > 2
      return isReadBack ? [{ lostIn: module.file }] : importsOf(module, name)
    })

  const ofUses = (module: Module, declared: Identifier) =>
    module.usesOf(declared).flatMap((use) => {
      if (isTypeName(module, use)) return []
      const isExport = exportNamesIn(module)(use).length > 0
      return isExport ? throughExports(module, use) : [{ module, root: use, syntax: use }]
    })

  const referencesTo: ReferencesTo = (module, declared) => [
    ...(isMemberOfNamespace(module, declared) ? [{ lostIn: module.file }] : []),
    ...throughExports(module, declared),
    ...(declared.type === 'Identifier' ? ofUses(module, declared) : [])
  ]

  const known = remembering((module: Module) => remembering((declared: Syntax) => referencesTo(module, declared)))
  return (module, declared) => known(module)(declared)
}
