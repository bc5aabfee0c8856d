/** Memory, for a process that was started without `--expose-gc`. */
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'

setFlagsFromString('--expose-gc')

export const collectGarbage: () => void = runInNewContext('gc')

/** The bytes that are still reachable. */
export const heap = (): number => {
  collectGarbage()
  return process.memoryUsage().heapUsed
}
