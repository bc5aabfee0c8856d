/** The build tools are optional peers, so each is loaded when it is first needed. */

interface Peers {
  readonly unplugin: typeof import('unplugin')
  readonly 'oxc-parser': typeof import('oxc-parser')
  readonly 'oxc-resolver': typeof import('oxc-resolver')
  readonly '@jridgewell/gen-mapping': typeof import('@jridgewell/gen-mapping')
  readonly 'magic-string': typeof import('magic-string')
  /** Joins maps, the latest first. Its own declarations for CommonJS do not parse. */
  readonly '@jridgewell/remapping': (maps: ReadonlyArray<object>, loader: () => null) => object
}

const INSTALL = 'npm install --save-dev unplugin oxc-parser magic-string @jridgewell/remapping'

export const peer = <Name extends keyof Peers>(name: Name): Peers[Name] => {
  try {
    return require(name)
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException
    if (code === 'MODULE_NOT_FOUND') throw new Error(`Compiling matches needs ${name}: run ${INSTALL}`, { cause })
    if (code === 'ERR_REQUIRE_ESM') throw new Error('Compiling matches needs Node 20.19, 22.12 or later', { cause })
    throw cause
  }
}
