// For Vitest. Code that took the mocked constant for a string would compare with the predicate, and miss.
import { area } from '../src/shapes.ts'

vi.mock('../src/tags.ts', () => ({ SQUARE: (tag) => tag === 'Box' }))

test('a compiled match sees the mock', () => expect(area({ _tag: 'Box', side: 3 }, 1)).toBe(9))
