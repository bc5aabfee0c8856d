/**
 * What the page's policy blocks while `action` runs. Violations are reported later and in order. So this ends with one
 * of its own, and takes those before it.
 */
export const watching = <A>(action: () => A): { reports: A; violations: Promise<ReadonlyArray<string>> } => {
  const violations = new Promise<ReadonlyArray<string>>((resolve) => {
    const blocked: Array<string> = []
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective, blockedURI }) => {
      if (effectiveDirective === 'style-src-attr') resolve([...blocked])
      else blocked.push(`${effectiveDirective} ${blockedURI}`)
    })
  })
  const reports = action()
  document.body.setAttribute('style', 'color: green')
  return { reports, violations }
}
