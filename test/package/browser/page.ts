/** The script of the test page: runs the conformance data in the form that the address names, and keeps the reports. */
import corpus from '../../support/data/matches.json'
import { runConformance, WAYS } from '../../support/conformance.js'
import { watching } from './violations.js'

const form = new URLSearchParams(location.search).get('form')

Object.assign(
  globalThis,
  watching(() => WAYS.filter((way) => way.form === form).map((way) => runConformance(corpus, way)))
)
