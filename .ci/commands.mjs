// Runs tools for the package check, and names each check as it passes.
import { execFileSync } from 'node:child_process'

/** No tool is to send figures or look for updates. */
const QUIET = {
  CI: '1',
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NO_COLOR: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false'
}

export const run = (cwd, command, ...args) => {
  const env = { ...process.env, ...QUIET }
  try {
    return execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim()
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')} failed:\n${error.stdout}${error.stderr}`)
  }
}

export const check = (name, action) => {
  const start = performance.now()
  const result = action()
  console.log(`ok: ${name} (${Math.round((performance.now() - start) / 1000)} s)`)
  return result
}
