/** The script of a page that is built with and without the plugin: a stored and an inline match, until both are hot. */
import { area, describe } from '../project/src/shapes.js'
import { watching } from './violations.js'

const answers = () =>
  Array.from({ length: 10_000 }, () => `${area({ _tag: 'Square', side: 3 }, 2)}, ${describe([7, 8])}`)

Object.assign(
  globalThis,
  watching(() => [...new Set(answers())])
)
