/** The hooks for `module.register`. Node runs them in a thread of their own, so remarks go back as messages. */
import type { LoadHook } from 'node:module'
import type { MessagePort } from 'node:worker_threads'
import { type NodeCompiler, nodeCompiler } from './nodeModules.js'
import { type PluginOptions, settingsOf } from './options.js'

export interface ThreadData extends Pick<PluginOptions, 'include' | 'exclude'> {
  readonly remarks: MessagePort | undefined
}

// Node calls `initialize` before the first `load`.
let compiler: NodeCompiler

export const initialize = ({ remarks, ...filters }: ThreadData): void => {
  compiler = nodeCompiler(settingsOf({ ...filters, report: remarks && ((remark) => remarks.postMessage(remark)) }))
}

/** CommonJS has a source here only if another hook gave it one, and then Node does not pass it to `_compile`. */
export const load: LoadHook = async (url, context, nextLoad) =>
  compiler.compileLoaded(url, await nextLoad(url, context))
