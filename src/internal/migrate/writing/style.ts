/** How a file is written, so that new code can look the same. */
import type { Module } from '../../plugin/names/module.js'

export interface Style {
  readonly lineEnd: string
  readonly quote: string
  /** A semicolon, or nothing. */
  readonly terminator: string
  /** One level of indentation. */
  readonly unit: string
  /** A comma, or nothing, for after the last of arguments that each have a line. */
  readonly trailingComma: string
  /** A space, or nothing, for inside the braces of an import. */
  readonly padding: string
}

export const LINE_END = /\r\n?|\n/

/** The first indentation that follows a line with none. That of a block comment does not count. */
const unitIn = (code: string): string => /^[^\s/].*[\r\n]+(\t| {2,4})[^\s*]/m.exec(code)?.[1] ?? '  '

const styles = /*#__PURE__*/ new WeakMap<Module, Style>()

export const styleOf = (module: Module): Style => {
  const { code, program } = module
  if (!styles.has(module)) {
    const first = program.body.find(({ type }) => type === 'ImportDeclaration' || type === 'VariableDeclaration')
    const sample = first ? code.slice(first.start, first.end) : ''
    styles.set(module, {
      lineEnd: LINE_END.exec(code)?.[0] ?? '\n',
      quote: /['"]/.exec(sample)?.[0] ?? "'",
      terminator: sample.endsWith(';') ? ';' : '',
      unit: unitIn(code),
      trailingComma: /,[ \t]*[\r\n]\s*\)/.test(code) ? ',' : '',
      padding: /^(import|const) \{\w/m.test(code) ? '' : ' '
    })
  }
  return styles.get(module)!
}

/** The text from the start of a line up to an offset in it. */
export const lineBefore = (code: string, offset: number): string => {
  let start = offset
  while (start > 0 && code[start - 1] !== '\n' && code[start - 1] !== '\r') start--
  return code.slice(start, offset)
}

export const indentationAt = (code: string, offset: number): string => /^[ \t]*/.exec(lineBefore(code, offset))![0]
