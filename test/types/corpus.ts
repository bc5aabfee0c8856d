// The stored verdicts on exhaustiveness, as source text.
import { readFileSync } from 'node:fs'
import type { Problem } from './problem.js'

type Form = [string, any]

const fields = (record: Record<string, Form>, print: (form: Form) => string, modifier = '') =>
  `{ ${Object.entries(record)
    .map(([key, form]) => `${modifier}${key}: ${print(form)}`)
    .join(', ')} }`

const printType = ([kind, body]: Form): string => {
  if (kind === 'literals') return `(${body.map((value: unknown) => JSON.stringify(value)).join(' | ')})`
  if (kind === 'union') return `(${body.map(printType).join(' | ')})`
  if (kind === 'tuple') return `(readonly [${body.map(printType).join(', ')}])`
  return kind === 'array' ? `ReadonlyArray<${printType(body)}>` : fields(body, printType, 'readonly ')
}

/** How a library spells what is not a literal, an object or an array. */
export interface Dialect {
  readonly or: string
  readonly rest: string
}

const printPattern = (dialect: Dialect) => {
  const print = (form: Form): string => {
    const [kind, body] = form
    if (kind === 'any') return 'P._'
    if (kind === 'literal') return JSON.stringify(body)
    if (kind === 'or') return `${dialect.or}(${form.slice(1).map(print).join(', ')})`
    if (kind === 'rest' && body[0] === 'any') return dialect.rest
    if (kind === 'array') return `[${body.map(print).join(', ')}]`
    if (kind === 'fields') return fields(body, print)
    throw new Error(`Unknown pattern ${JSON.stringify(form)}`)
  }
  return print
}

export const corpus = (dialect: Dialect = { or: 'P.or', rest: 'P.rest()' }): Array<Problem> =>
  JSON.parse(readFileSync('test/support/data/exhaustiveness.json', 'utf8')).map(
    ({ type, cases, exhaustive }: { type: Form; cases: Array<Form>; exhaustive: boolean }) => ({
      type: printType(type),
      cases: cases.map(printPattern(dialect)),
      exhaustive
    })
  )
