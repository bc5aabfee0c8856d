// The esbuild plugins that compile the matches of the workloads ahead of time.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const require = createRequire(import.meta.url)

/** Every export of `runTime` throws in the bundle, so a match that was left alone cannot be timed as a compiled one. */
const compilingWith = (name, runTime, compile) => ({
  name,
  setup: (bundler) => {
    bundler.onLoad({ filter: /workloads[\\/].+\.ts$/ }, async ({ path }) => ({
      contents: await compile(readFileSync(path, 'utf8'), path),
      loader: 'ts'
    }))
    bundler.onResolve({ filter: new RegExp(`^${runTime}$`) }, ({ path }) => ({ path, namespace: 'refused' }))
    bundler.onLoad({ filter: /./, namespace: 'refused' }, () => ({
      contents: `const refuse = () => { throw new Error('${name} left this match to ${runTime}') }
        export { ${Object.keys(require(runTime))
          .map((key) => `refuse as ${key}`)
          .join()} }`
    }))
  }
})

const ours = (source, path) => {
  const { code, left, delegated } = require('unapply-ts/Plugin').transform(source, path)
  const [remark] = [...left, ...delegated]
  if (remark) throw new Error(`${remark.file}:${remark.line} was not compiled: ${remark.reason}`)
  return code
}

/** pattycake prints a stack trace for each match that it leaves, so it sees only the files that enter it. */
const theirs = (source, path) =>
  source.includes("'pattycake'")
    ? require('pattycake').default.unplugin.raw({}, { framework: 'esbuild' }).transform(source, path)
    : source

export const COMPILERS = {
  plugin: compilingWith('the plugin', 'unapply-ts/Match', ours),
  pattycake: compilingWith('pattycake', 'ts-pattern', theirs)
}
