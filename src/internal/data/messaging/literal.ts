/**
 * Admits every value. As the bound of a `const` type parameter it keeps literals and leaves arrays mutable, so that
 * `{ _tag: 'Add', items: [1] }` fits its union although the message comes before the box.
 */
export type Literal = {} | null | undefined | Array<Literal> | { readonly [key: string]: Literal }
