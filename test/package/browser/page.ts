/** The script of the test page: runs the conformance data in the form that the address names, and keeps the reports. */
import corpus from '../../support/data/matches.json'
import { runConformance, WAYS } from '../../support/conformance.js'

const form = new URLSearchParams(location.search).get('form')

/** Violations are reported later and in order. So the page ends with one of its own, and takes those before it. */
const violations = new Promise<ReadonlyArray<string>>((resolve) => {
  const blocked: Array<string> = []
  document.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
    if (effectiveDirective === 'style-src-attr') resolve([...blocked])
    else blocked.push(`${effectiveDirective} ${blockedURI}`)
  })
})

const reports = WAYS.filter((way) => way.form === form).map((way) => runConformance(corpus, way))
document.body.setAttribute('style', 'color: green')

Object.assign(globalThis, { reports, violations })
