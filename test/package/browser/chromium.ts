/** Starts an installed Chromium: the one that the variable `CHROMIUM` names, or else the one on the `PATH`. */
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { type Browser, chromium } from 'playwright-core'

const onPath = (): string | undefined =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync)

/** The tests need nothing but their own server. */
const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync']

export const launch = (): Promise<Browser> => {
  const executablePath = process.env.CHROMIUM || onPath()
  if (executablePath === undefined) throw new Error('No chromium on the PATH: install it, or set CHROMIUM to its path')
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--no-first-run', ...OFFLINE] })
}
