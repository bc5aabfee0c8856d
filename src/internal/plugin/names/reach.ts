/**
 * Whether a file may get at a package through the user's own modules. It goes by the text alone, so that most files
 * need no parsing, and it errs on the side of yes.
 */
import type { Project } from './project.js'

export interface Reach {
  /** Whether a text imports the package, or a module that may pass it on. */
  readonly mayImport: (code: string, file: string) => boolean
  readonly mayPassOn: (path: string) => boolean
}

const SPECIFIERS = /\b(?:from|require\s*\()\s*['"]([^'"\n]+)['"]/g

/** The forms that export something which is not made on the spot. */
const PASSES_ON = /*#__PURE__*/ new RegExp(
  [
    /\bexports\b/,
    /\bexport\s*(?:[*{=]|import\b|const\s*[{[])/,
    /\bexport\s+(?:default\s|const\s[^\n(]{1,200}=)\s*[a-z_$][\w$.]*\s*(?:[;,]|as\b|$)/
  ]
    .map(({ source }) => source)
    .join('|'),
  'im'
)

export const specifiersIn = (code: string): ReadonlyArray<string> =>
  Array.from(code.matchAll(SPECIFIERS), (found) => found[1]!)

/** `packages` is tested against each specifier. */
export const reachOf = (project: Project, packages: RegExp): Reach => {
  const answers = new Map<string, boolean>()

  const modulesAt = (specifiers: ReadonlyArray<string>, importer: string): ReadonlyArray<string> =>
    specifiers.flatMap((specifier) => project.resolve(specifier, importer) ?? [])

  const search = (start: string): boolean => {
    // A Set is iterated up to its end, also while it grows, and it ends a cycle of imports.
    const reached = new Set([start])
    for (const path of reached) {
      const known = answers.get(path)
      const text = known === undefined ? (project.textAt(path) ?? '') : ''
      const specifiers = PASSES_ON.test(text) ? specifiersIn(text) : []
      if (known || specifiers.some((specifier) => packages.test(specifier))) return true
      for (const next of modulesAt(specifiers, path)) reached.add(next)
    }
    for (const path of reached) answers.set(path, false)
    return false
  }

  const mayPassOn = (path: string): boolean => {
    if (!answers.has(path)) answers.set(path, search(path))
    return answers.get(path)!
  }

  return {
    mayPassOn,
    mayImport: (code, file) => {
      const specifiers = specifiersIn(code)
      return specifiers.some((specifier) => packages.test(specifier)) || modulesAt(specifiers, file).some(mayPassOn)
    }
  }
}
