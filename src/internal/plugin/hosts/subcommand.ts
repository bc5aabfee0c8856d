/** What the subcommands of `unapply-ts` have in common. */

/** Runs a subcommand and returns its exit code. */
export type Subcommand = (
  paths: ReadonlyArray<string>,
  flags: { readonly check: boolean; readonly report: boolean }
) => number

/** A mistake in the arguments. The command points to its help and exits with 2. */
export class UsageError extends Error {}

export const counted = (count: number, one: string, many: string): string => `${count} ${count === 1 ? one : many}`
