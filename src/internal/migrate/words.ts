/** The names in a text. It does not tell code from comments and strings, so it may find too many. */
export const wordsIn = (text: string): ReadonlyArray<string> => text.match(/[\p{ID_Continue}$]+/gu) ?? []

export const setOfWords = (text: string): ReadonlySet<string> => new Set(wordsIn(text))
