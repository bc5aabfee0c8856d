import * as O from 'fp-ts/Option'

export const parseId = (text: string): O.Option<number> => {
  const id = Number(text)
  return Number.isInteger(id) ? { _tag: 'Some', value: id } : O.none
}
