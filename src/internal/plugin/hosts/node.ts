/** Has Node compile modules as it loads them. */
import { type LoadFnOutput, Module, register } from 'node:module'
import { pathToFileURL } from 'node:url'
import { isMainThread, MessageChannel, type MessagePort, parentPort, receiveMessageOnPort } from 'node:worker_threads'
import type { Reported } from '../remarks.js'
import { type NodeCompiler, nodeCompiler } from './nodeModules.js'
import type { ThreadData } from './nodeThread.js'
import { type PluginOptions, type Settings, settingsOf } from './options.js'

type Load = (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) => LoadFnOutput

/** What the types of Node 20 leave out. */
interface Internals {
  readonly registerHooks?: (hooks: { readonly load: Load }) => void
  readonly prototype: { _compile: (this: unknown, text: string, path: string, ...more: Array<unknown>) => unknown }
}

const internals = Module as unknown as Internals

/** Every hook of `require`, that of tsx too, ends by calling `_compile` with the code that it has made. */
const hookCommonJs = ({ compileText }: NodeCompiler): void => {
  const { _compile } = internals.prototype
  internals.prototype._compile = function (text, path, ...more) {
    return _compile.call(this, compileText(text, path), path, ...more)
  }
}

/** Opens a port for remarks. It does not keep the process alive, so unread messages are reported at the exit. */
const portTo = (report: Settings['report']): MessagePort => {
  const { port1: receiver, port2: sender } = new MessageChannel()
  receiver.on('message', (remark: Reported) => report([remark])).unref()
  process.on('exit', () => {
    let unread = receiveMessageOnPort(receiver)
    while (unread) {
      report([unread.message])
      unread = receiveMessageOnPort(receiver)
    }
  })
  return sender
}

const hookInThread = ({ include, exclude }: PluginOptions, { isReporting, report }: Settings): void => {
  const remarks = isReporting ? portTo(report) : undefined
  const data: ThreadData = { include, exclude, remarks }
  register('./nodeThread.js', pathToFileURL(__filename), { data, transferList: remarks ? [remarks] : [] })
}

export const registerInNode = (options: PluginOptions = {}): void => {
  // Node runs a file of `--require` in the thread of the hooks too, where registering again would end the process.
  const isThreadOfHooks = !isMainThread && parentPort === null
  if (isThreadOfHooks) return
  const settings = settingsOf(options)
  const compiler = nodeCompiler(settings)
  const { registerHooks } = internals
  process.setSourceMapsEnabled(true)
  hookCommonJs(compiler)
  // Node has `registerHooks` from 22.15 on, and means to drop `register`.
  if (registerHooks === undefined) hookInThread(options, settings)
  else registerHooks({ load: (url, context, next) => compiler.compileLoaded(url, next(url, context)) })
}
