// Optional fields of case classes. These hold with `exactOptionalPropertyTypes` and without.
import { pipe } from 'fp-ts/function'
import * as t from 'io-ts'
import * as CaseClass from 'unapply-ts/CaseClass'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'

interface Task {
  readonly _tag: 'Task'
  readonly parts: ReadonlyArray<Task>
  readonly note?: string
  readonly next?: Task
}
const task: t.Type<Task> = t.recursion('Task', () => Task.codec)
const Task: CaseClass.CaseClass<Task> = CaseClass.define('Task', {
  parts: t.readonlyArray(task),
  note: CaseClass.optional(t.string),
  next: CaseClass.optional(task)
})
export const Again: CaseClass.CaseClass<Task> = CaseClass.define('Task', Task.props)
export const Work: CaseClass.Sum<Task> = CaseClass.sum(Task)

const Pet = CaseClass.define('Pet', { name: t.string, age: CaseClass.optional(t.number) }, ({ name, age }) => ({
  name: name.trim(),
  age
}))
export const pet: { readonly name: string; readonly age?: number } = Pet.make({ name: '' })

// An undefined still clears a field.
Task.copy({ note: undefined })
Task.lens('note').set(undefined)
Pet.copy({ age: undefined })
export const patched = <A extends { _tag: string }>(one: CaseClass.CaseClass<A>, patch: Partial<CaseClass.Fields<A>>) =>
  one.copy(patch)
export const spied = <A extends { _tag: string }>(
  log: (patch: Partial<CaseClass.Fields<A>>) => (value: A) => A
): CaseClass.CaseClass<A>['copy'] => log
const Named = CaseClass.define('Named', { name: t.string, alias: t.union([t.string, t.undefined]) })
export const patchOf = (...[patch]: Parameters<typeof Named.copy>): { name?: string; alias?: string | undefined } =>
  patch

const noted = pipe(
  M.on<Task>(),
  M.when(Task({ note: P.string }), () => 1)
)
pipe(
  noted,
  M.when(Task({ note: undefined }), () => 0),
  M.exhaustive
)
// @ts-expect-error a task with no note is missed
M.exhaustive(noted)
