/** A bundler names a module by its path and a query, which may ask for something other than the module's code. */

export const withoutQuery = (id: string): string => id.replace(/\?[^]*/, '')

/** Vite's `?raw`, `?url` and `?inline`, which configurations of the other bundlers copy. */
export const asksForData = (id: string): boolean => /[?&](?:raw|url|inline)(?:[&=]|$)/.test(id)
