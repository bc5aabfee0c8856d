/** What a project must have for the migrated files to compile and run. */
import { isOlderThan, type Manifests } from './manifests.js'

export const warningsFor = ({ versionOf }: Manifests, files: ReadonlyArray<string>): ReadonlyArray<string> => {
  const compilers = new Set(
    files.filter((file) => /\.[cm]?tsx?$/.test(file)).map((file) => versionOf('typescript', file))
  )
  const old = [...compilers].filter((version) => isOlderThan(5, 8, version))
  const missing = ['unapply-ts', 'fp-ts'].filter((name) => files.some((file) => versionOf(name, file) === undefined))
  return [
    ...old.map((version) => `The project has TypeScript ${version}, and the types of unapply-ts need 5.8 or later.`),
    ...(missing.length > 0 ? [`The new code imports ${missing.join(' and ')}, which the project must install.`] : [])
  ]
}
