/** Three cases, written inside a function whose local variable the handlers use. */
import { pipe } from 'fp-ts/function'
import { P as TsP, match as tsMatch } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, pick, seeded } from './random.js'

const LIGHTS = ['red', 'amber', 'green'] as const
const METHODS = ['GET', 'HEAD', 'PUT', 'POST', 'DELETE', 'PURGE'] as const

type Action = { type: 'add'; amount: number } | { type: 'remove'; amount: number } | { type: 'scale'; amount: number }

const drawnFrom =
  <A>(items: ReadonlyArray<A>) =>
  (): ReadonlyArray<A> => {
    const random = seeded(8)
    return Array.from({ length: INPUT_COUNT }, () => pick(random, items))
  }

const actions = (): ReadonlyArray<Action> => {
  const random = seeded(9)
  return Array.from({ length: INPUT_COUNT }, () => ({
    type: pick(random, ['add', 'remove', 'scale'] as const),
    amount: random(1000)
  }))
}

export const literals: Workload<(typeof LIGHTS)[number], number> = {
  name: 'literals',
  inputs: drawnFrom(LIGHTS),
  precompiled: ['inline, compiled', 'pattycake'],
  contenders: {
    'hand-written': () => (light) => {
      const base = light.length
      return light === 'red' ? base + 1 : light === 'amber' ? base - 1 : base * 2
    },
    inline: () => (light) => {
      const base = light.length
      return pipe(
        M.value(light),
        M.when('red', () => base + 1),
        M.when('amber', () => base - 1),
        M.when('green', () => base * 2),
        M.exhaustive
      )
    },
    'ts-pattern': () => (light) => {
      const base = light.length
      return tsMatch(light)
        .with('red', () => base + 1)
        .with('amber', () => base - 1)
        .with('green', () => base * 2)
        .exhaustive()
    }
  }
}

export const alternatives: Workload<(typeof METHODS)[number], number> = {
  name: 'alternatives',
  inputs: drawnFrom(METHODS),
  // pattycake answers wrongly: it wants all the patterns of a case to match, not one of them.
  precompiled: ['inline, compiled'],
  contenders: {
    'hand-written': () => (method) => {
      const base = method.length
      if (method === 'GET' || method === 'HEAD') return base + 1
      return method === 'PUT' || method === 'POST' ? base - 1 : base * 2
    },
    inline: () => (method) => {
      const base = method.length
      return pipe(
        M.value(method),
        M.when(P.or('GET', 'HEAD'), () => base + 1),
        M.when(P.or('PUT', 'POST'), () => base - 1),
        M.when(P.or('DELETE', 'PURGE'), () => base * 2),
        M.exhaustive
      )
    },
    // Several patterns in a case are much faster than `P.union`.
    'ts-pattern': () => (method) => {
      const base = method.length
      return tsMatch(method)
        .with('GET', 'HEAD', () => base + 1)
        .with('PUT', 'POST', () => base - 1)
        .with('DELETE', 'PURGE', () => base * 2)
        .exhaustive()
    }
  }
}

export const objects: Workload<Action, number> = {
  name: 'one-key objects',
  inputs: actions,
  precompiled: ['inline, compiled', 'pattycake'],
  contenders: {
    'hand-written': () => (action) => {
      const base = action.type.length
      return action.type === 'add' ? base + 1 : action.type === 'remove' ? base - 1 : base * 2
    },
    inline: () => (action) => {
      const base = action.type.length
      return pipe(
        M.value(action),
        M.when({ type: 'add' }, () => base + 1),
        M.when({ type: 'remove' }, () => base - 1),
        M.when({ type: 'scale' }, () => base * 2),
        M.exhaustive
      )
    },
    'ts-pattern': () => (action) => {
      const base = action.type.length
      return tsMatch(action)
        .with({ type: 'add' }, () => base + 1)
        .with({ type: 'remove' }, () => base - 1)
        .with({ type: 'scale' }, () => base * 2)
        .exhaustive()
    }
  }
}

export const bindings: Workload<Action, number> = {
  name: 'with a binding',
  inputs: actions,
  precompiled: ['inline, compiled', 'pattycake'],
  contenders: {
    'hand-written':
      () =>
      ({ type, amount }) => {
        const base = type.length
        return type === 'add' ? base + amount : type === 'remove' ? base - amount : base * amount
      },
    inline: () => (action) => {
      const base = action.type.length
      return pipe(
        M.value(action),
        M.when({ type: 'add', amount: P.bind('n') }, ({ n }) => base + n),
        M.when({ type: 'remove', amount: P.bind('n') }, ({ n }) => base - n),
        M.when({ type: 'scale', amount: P.bind('n') }, ({ n }) => base * n),
        M.exhaustive
      )
    },
    'ts-pattern': () => (action) => {
      const base = action.type.length
      return tsMatch(action)
        .with({ type: 'add', amount: TsP.select() }, (n) => base + n)
        .with({ type: 'remove', amount: TsP.select() }, (n) => base - n)
        .with({ type: 'scale', amount: TsP.select() }, (n) => base * n)
        .exhaustive()
    }
  }
}
