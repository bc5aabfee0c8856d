/** What is gathered while one match is read, and the two ways to fall short of compiling it. */
import type { Module } from '../names/module.js'
import type { Names } from '../names/names.js'
import { isLocalConstant } from '../names/constancy.js'
import { bare, chainOf, type Syntax } from '../syntax/nodes.js'
import type { PendingRemark, Operand, Role, Timing } from './model.js'

/** The file that is being compiled. */
export interface Source {
  readonly module: Module
  readonly names: Names
  /** How many more parts of patterns may be read out of constants, which can spell patterns far larger than the file. */
  budget: number
}

export interface Reader {
  readonly source: Source
  readonly timing: Timing
  readonly operands: Array<Operand>
  readonly importedLiterals: Map<unknown, Syntax>
  readonly remarks: Array<PendingRemark>
}

export const newReader = (source: Source, timing: Timing): Reader => ({
  source,
  timing,
  operands: [],
  importedLiterals: new Map(),
  remarks: []
})

/** Leaves the whole match as it is written. */
export class LeftAlone extends Error {
  constructor(
    reason: string,
    readonly offset?: number
  ) {
    super(reason)
  }
}

export const leave = (reason: string, at?: Syntax): never => {
  throw new LeftAlone(reason, at?.start)
}

/** Notes that a part of the match stays as it is written, while the rest is compiled. */
export const remark = (reader: Reader, at: Syntax, reason: string): void =>
  void reader.remarks.push({ offset: at.start, reason })

export const exportAt = ({ module, names }: Source, syntax: Syntax): string | undefined =>
  names.exportOf(module, syntax)

/** Whether an expression gives the same value, and does nothing else, whenever the match gets to it. */
const isConstant = ({ source, timing }: Reader, syntax: Syntax): boolean => {
  const { module, names } = source
  const chain = chainOf(syntax)
  if (chain === undefined) return false
  // A test may replace what a module exports, and a match that runs later has the value from before.
  if (timing !== 'at once' && names.importOf(module, chain.root) !== undefined) return false
  const isImported = names.importOf(module, chain.root) !== undefined
  if (chain.keys.length === 1 && !isImported) return isLocalConstant(module, chain.root)
  const origin = names.originOf(module, syntax)
  // What a package exports, such as the enums of a generated client, does not change while a match runs.
  return origin?.kind === 'package' ? !origin.isOwn : origin !== undefined
}

type Keys = Operand['keys']

/** An operand that is evaluated before the match runs, as the argument of a step is. */
export const evaluated = (reader: Reader, syntax: Syntax, role?: Role, keys: Keys = []): Operand => {
  const operand = { syntax, keys, isEvaluated: true, role }
  reader.operands.push(operand)
  return operand
}

/** An operand that is evaluated first only if that could make a difference. */
export const operandOf = (reader: Reader, syntax: Syntax, role?: Role, keys: Keys = []): Operand => {
  const isCheckedLate =
    role === undefined || (reader.timing !== 'stored' && /^(pattern|handler|entry)$/.test(role.kind))
  return isCheckedLate && isConstant(reader, syntax)
    ? { syntax: bare(syntax), keys, isEvaluated: false, role }
    : evaluated(reader, syntax, role, keys)
}

/** The primitive that an expression of this file is sure to give, in a box. */
export const primitiveAt = (reader: Reader, syntax: Syntax): { readonly value: unknown } | undefined => {
  const { module, names } = reader.source
  const origin = names.originOf(module, syntax)
  if (origin?.kind !== 'primitive') return undefined
  if (origin.module !== module && !reader.importedLiterals.has(origin.value))
    reader.importedLiterals.set(origin.value, bare(syntax))
  return origin
}
