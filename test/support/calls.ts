/** Records which user code runs, in what order and with what arguments. */

type Call = readonly [name: string, ...args: Array<unknown>]

export interface Observation {
  readonly result?: unknown
  readonly thrown?: unknown
  readonly calls: ReadonlyArray<Call>
}

let log: Array<Call> | undefined

/** `f`, with its calls noted under `name` while `record` runs. */
export const spy =
  (name: string, f: (...args: Array<any>) => unknown) =>
  (...args: Array<unknown>): any => {
    log?.push([name, ...args])
    return f(...args)
  }

export const record = (action: () => unknown): Observation => {
  const calls: Array<Call> = []
  log = calls
  try {
    return { result: action(), calls }
  } catch (thrown) {
    return { thrown, calls }
  } finally {
    log = undefined
  }
}
