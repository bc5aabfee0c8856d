/** What the subcommands of `unapply-ts` have in common. */

/** It gives the exit code. */
export type Subcommand = (
  paths: ReadonlyArray<string>,
  flags: { readonly check: boolean; readonly report: boolean }
) => number

export class UsageError extends Error {}

export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`
