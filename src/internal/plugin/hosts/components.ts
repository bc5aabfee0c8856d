/**
 * Places the remarks about a component of Vue or Svelte.
 *
 * A component is compiled after its own compiler has made a script of it, since only that script shows what the markup
 * reads and assigns. A production build has no map of that step, so places are found in the component's own text.
 */
import type { Build } from '../names/names.js'
import { type Reported, reportOf } from '../remarks.js'
import { transformFile } from '../transform.js'

const SCRIPT_BLOCK = /(<script\b(?:"[^"]*"|'[^']*'|[^"'>])*>)([^]*?)<\/script\s*>/g

const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** Blanks all of a component but its scripts, so that their code keeps its lines and columns. */
const scriptsOf = (source: string): { readonly text: string; readonly extension: string } => {
  let text = ''
  let extension = '.ts'
  for (const { 1: tag = '', 2: script = '', index } of source.matchAll(SCRIPT_BLOCK)) {
    text += `${blank(source.slice(text.length, index + tag.length))}${script};`
    if (/\blang=["']?[jt]sx/.test(tag)) extension = '.tsx'
  }
  return { text, extension }
}

/** A remark that the scripts do not account for is about the markup, and goes to the start of the file. */
export const placeInComponent = (remarks: ReadonlyArray<Reported>, file: string, build: Build): Array<Reported> => {
  if (remarks.length === 0) return []
  const { text, extension } = scriptsOf(build.project.textAt(file) ?? '')
  const unclaimed = [...reportOf(transformFile(text, file + extension, build))]
  return remarks.map((remark) => {
    const index = unclaimed.findIndex(({ kind, reason }) => kind === remark.kind && reason === remark.reason)
    if (index < 0) return { ...remark, file, line: 1, column: 1 }
    // Each place is used once, so that two remarks with the same reason get different places.
    const { line, column } = unclaimed.splice(index, 1)[0]!
    return { ...remark, file, line, column }
  })
}
