// Matches in which two large unions meet. The checker's work must grow with their sum, and not with their product.

const unionOf = (size: number, member: (index: number) => string): string =>
  Array.from({ length: size }, (_, index) => member(index)).join(' | ')

const text = (index: number) => `'key${index}'`
const tagged = (index: number) => `{ type: 'key${index}'; field${index}: number }`

/** The first third of the `Input` is among the `Keys`, which a refinement tests for. */
const declarations = (inputs: number, keys: number, member: (index: number) => string): string =>
  `type Input = ${unionOf(inputs, (index) => member(3 * index < inputs ? index : keys + index))}
type Key = ${unionOf(keys, member)}
declare const isKey: (value: unknown) => value is Key
declare const key: Key
`

/** How to write a match with one case, and the makers of patterns, in one library. */
export interface Library {
  readonly match: (type: string, pattern: string) => string
  readonly refined: string
  readonly or: string
  readonly every: string
}

export const OURS: Library = {
  match: (type, pattern) => `pipe(M.on<${type}>(), M.when(${pattern}, (hit) => [hit]), M.otherwise((miss) => miss))`,
  refined: 'isKey',
  or: 'P.or',
  every: 'P.every'
}

export const THEIRS: Library = {
  match: (type, pattern) =>
    `;(input: ${type}) => match(input).with(${pattern}, (hit) => [hit]).otherwise((miss) => miss)`,
  refined: 'P.when(isKey)',
  or: 'P.union',
  every: 'P.array'
}

type Product = (library: Library, inputs: number, keys: number) => string

const product =
  (member: (index: number) => string, type: string, pattern: (library: Library) => string): Product =>
  (library, inputs, keys) =>
    declarations(inputs, keys, member) + library.match(type, pattern(library))

export const PRODUCTS: Readonly<Record<string, Product>> = {
  'a refinement': product(text, 'Input', ({ refined }) => refined),
  'a refinement to numbers': product(String, 'Input', ({ refined }) => refined),
  'a refinement to objects': product(tagged, 'Input', ({ refined }) => refined),
  'a refinement at a key': product(text, '{ a: { b: Input } }', ({ refined }) => `{ a: { b: ${refined} } }`),
  'a refinement in a tuple': product(text, '[number, Input]', ({ refined }) => `[P._, ${refined}]`),
  'a refinement of items': product(text, 'Array<Input>', ({ every, refined }) => `${every}(${refined})`),
  'a refinement of a tag': product(
    text,
    '{ [K in Input]: { type: K } }[Input]',
    ({ refined }) => `{ type: ${refined} }`
  ),
  'a negated refinement': product(text, 'Input', ({ refined }) => `P.not(${refined})`),
  'a negated refinement to objects': product(tagged, 'Input', ({ refined }) => `P.not(${refined})`),
  'a variable': product(text, 'Input', () => 'key'),
  'a table': (_, inputs, keys) =>
    `${declarations(inputs, keys, text)}pipe(M.on<Key>(), M.literals({ ${Array.from({ length: inputs }, (_, n) => `key${n}: () => 0`).join(', ')} }), M.option)`,
  alternatives: (library, inputs, keys) =>
    declarations(inputs, keys, text) +
    library.match('Key', `${library.or}(${unionOf(inputs, text).replaceAll(' | ', ', ')})`)
}
