/**
 * The libraries that the plugin uses, each loaded when it is first needed.
 *
 * The parser is native code, so users install it. It is not declared as a peer: npm and pnpm would then refuse other
 * versions of it, and would keep it in a production install. The other libraries are shipped inside the package.
 */

/** The source uses the installed libraries. .ci/bundle-libraries.mjs puts the folder of its copies here. */
const BUNDLED_IN = ''

interface Bundled {
  readonly '@jridgewell/gen-mapping': typeof import('@jridgewell/gen-mapping')
  /** Joins maps, the latest first. Its own declarations for CommonJS do not parse. */
  readonly '@jridgewell/remapping': (maps: object, mapOfSource: (source: string) => object | null) => object
  readonly '@jridgewell/trace-mapping': typeof import('@jridgewell/trace-mapping')
  readonly 'get-tsconfig': typeof import('get-tsconfig')
  readonly 'magic-string': typeof import('magic-string')
  /** It has no declarations. */
  readonly picomatch: (glob: string, options: { readonly dot: boolean }) => (path: string) => boolean
  readonly 'resolve-pkg-maps': typeof import('resolve-pkg-maps')
}

interface Peers extends Bundled {
  readonly 'oxc-parser': typeof import('oxc-parser')
}

const OLDEST_PARSER = '0.163.0'

const INSTALL = 'run npm install --save-dev oxc-parser@latest, or the same with your package manager'

const loadParser = (): unknown => {
  // A strict package manager shows a package only what it declares, so the search starts in the user's project.
  const fromProject = (path: string) => require(require.resolve(path, { paths: [process.cwd(), __dirname] }))
  try {
    const { version }: { version: string } = fromProject('oxc-parser/package.json')
    const isRecent = version.localeCompare(OLDEST_PARSER, 'en', { numeric: true }) >= 0
    if (isRecent) return fromProject('oxc-parser')
    throw new Error(`Reading your code needs oxc-parser ${OLDEST_PARSER} or later, not ${version}: ${INSTALL}`)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code === 'MODULE_NOT_FOUND') throw new Error(`Reading your code needs oxc-parser: ${INSTALL}`, { cause })
    if (code === 'ERR_REQUIRE_ESM') throw new Error('Reading your code needs Node 20.19, 22.12 or later', { cause })
    throw cause
  }
}

const loaded = /*#__PURE__*/ new Map<keyof Peers, unknown>()

export const peer = <Name extends keyof Peers>(name: Name): Peers[Name] => {
  if (!loaded.has(name)) loaded.set(name, name === 'oxc-parser' ? loadParser() : require(BUNDLED_IN + name))
  // Each library is kept under its own name.
  return loaded.get(name) as Peers[Name]
}
