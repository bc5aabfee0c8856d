/** The workloads by the name of their function, each with its title and the file that has it as a match. */
export const ROWS = {
  importedEnum: { title: 'enum', file: 'withOurs' },
  importedPredicate: { title: 'predicate', file: 'withOurs' },
  refinement: { title: 'O.isNone', file: 'withOurs' },
  locals: { title: 'locals', file: 'withOurs' },
  collections: { title: 'every, exists', file: 'withOurs' },
  reexported: { title: 'prelude', file: 'withPrelude' },
  pair: { title: 'pair', file: 'withOurs' },
  extractor: { title: 'extractor', file: 'withExtractor' }
} as const

export type Row = keyof typeof ROWS
