/** One of 17 tags picks a handler. Each library uses its table of handlers, if it has one. */
import { match as arkMatch } from 'arktype'
import * as Effect from 'effect/Match'
import { pipe } from 'fp-ts/function'
import { match as tsMatch } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, pick, seeded } from './random.js'

type UiEvent =
  | { _tag: 'Click'; x: number; y: number }
  | { _tag: 'DoubleClick'; x: number; y: number }
  | { _tag: 'Move'; dx: number; dy: number }
  | { _tag: 'Drag'; from: number; to: number }
  | { _tag: 'Drop'; target: number }
  | { _tag: 'Scroll'; delta: number }
  | { _tag: 'Zoom'; percent: number }
  | { _tag: 'KeyDown'; code: number }
  | { _tag: 'KeyUp'; code: number }
  | { _tag: 'Focus'; id: number }
  | { _tag: 'Blur'; id: number }
  | { _tag: 'Resize'; width: number; height: number }
  | { _tag: 'Select'; start: number; end: number }
  | { _tag: 'Paste'; size: number }
  | { _tag: 'Tick'; ms: number }
  | { _tag: 'Undo' }
  | { _tag: 'Redo' }

const inputs = (): ReadonlyArray<UiEvent> => {
  const random = seeded(1)
  const n = () => random(1000)
  const makers: ReadonlyArray<() => UiEvent> = [
    () => ({ _tag: 'Click', x: n(), y: n() }),
    () => ({ _tag: 'DoubleClick', x: n(), y: n() }),
    () => ({ _tag: 'Move', dx: n(), dy: n() }),
    () => ({ _tag: 'Drag', from: n(), to: n() }),
    () => ({ _tag: 'Drop', target: n() }),
    () => ({ _tag: 'Scroll', delta: n() }),
    () => ({ _tag: 'Zoom', percent: n() }),
    () => ({ _tag: 'KeyDown', code: n() }),
    () => ({ _tag: 'KeyUp', code: n() }),
    () => ({ _tag: 'Focus', id: n() }),
    () => ({ _tag: 'Blur', id: n() }),
    () => ({ _tag: 'Resize', width: n(), height: n() }),
    () => ({ _tag: 'Select', start: n(), end: n() }),
    () => ({ _tag: 'Paste', size: n() }),
    () => ({ _tag: 'Tick', ms: n() }),
    () => ({ _tag: 'Undo' }),
    () => ({ _tag: 'Redo' })
  ]
  return Array.from({ length: INPUT_COUNT }, () => pick(random, makers)())
}

const handWritten = (e: UiEvent): number => {
  switch (e._tag) {
    case 'Click':
      return e.x + e.y
    case 'DoubleClick':
      return e.x - e.y
    case 'Move':
      return e.dx * e.dy
    case 'Drag':
      return e.to - e.from
    case 'Drop':
      return e.target + 1
    case 'Scroll':
      return e.delta * 3
    case 'Zoom':
      return e.percent + 100
    case 'KeyDown':
      return e.code
    case 'KeyUp':
      return e.code + 256
    case 'Focus':
      return e.id * 2
    case 'Blur':
      return e.id * 2 + 1
    case 'Resize':
      return e.width * e.height
    case 'Select':
      return e.end - e.start
    case 'Paste':
      return e.size >> 1
    case 'Tick':
      return e.ms % 60
    case 'Undo':
      return -e._tag.length
    case 'Redo':
      return e._tag.length
  }
}

type Handlers = { readonly [E in UiEvent as E['_tag']]: (event: E) => number }

/** For the peers. Ours are written in place, where the plugin can read them. */
const handlers: Handlers = {
  Click: (e) => e.x + e.y,
  DoubleClick: (e) => e.x - e.y,
  Move: (e) => e.dx * e.dy,
  Drag: (e) => e.to - e.from,
  Drop: (e) => e.target + 1,
  Scroll: (e) => e.delta * 3,
  Zoom: (e) => e.percent + 100,
  KeyDown: (e) => e.code,
  KeyUp: (e) => e.code + 256,
  Focus: (e) => e.id * 2,
  Blur: (e) => e.id * 2 + 1,
  Resize: (e) => e.width * e.height,
  Select: (e) => e.end - e.start,
  Paste: (e) => e.size >> 1,
  Tick: (e) => e.ms % 60,
  Undo: (e) => -e._tag.length,
  Redo: (e) => e._tag.length
}

const build = () =>
  pipe(
    M.on<UiEvent>(),
    M.tags({
      Click: (e) => e.x + e.y,
      DoubleClick: (e) => e.x - e.y,
      Move: (e) => e.dx * e.dy,
      Drag: (e) => e.to - e.from,
      Drop: (e) => e.target + 1,
      Scroll: (e) => e.delta * 3,
      Zoom: (e) => e.percent + 100,
      KeyDown: (e) => e.code,
      KeyUp: (e) => e.code + 256,
      Focus: (e) => e.id * 2,
      Blur: (e) => e.id * 2 + 1,
      Resize: (e) => e.width * e.height,
      Select: (e) => e.end - e.start,
      Paste: (e) => e.size >> 1,
      Tick: (e) => e.ms % 60,
      Undo: (e) => -e._tag.length,
      Redo: (e) => e._tag.length
    }),
    M.exhaustive
  )

export const taggedUnion: Workload<UiEvent, number> = {
  name: 'tagged union',
  inputs,
  precompiled: ['inline, compiled', 'stored, compiled', 'pattycake'],
  contenders: {
    'hand-written': () => handWritten,
    reusable: build,
    jitless: build,
    inline: () => (event) =>
      pipe(
        M.value(event),
        M.tags({
          Click: (e) => e.x + e.y,
          DoubleClick: (e) => e.x - e.y,
          Move: (e) => e.dx * e.dy,
          Drag: (e) => e.to - e.from,
          Drop: (e) => e.target + 1,
          Scroll: (e) => e.delta * 3,
          Zoom: (e) => e.percent + 100,
          KeyDown: (e) => e.code,
          KeyUp: (e) => e.code + 256,
          Focus: (e) => e.id * 2,
          Blur: (e) => e.id * 2 + 1,
          Resize: (e) => e.width * e.height,
          Select: (e) => e.end - e.start,
          Paste: (e) => e.size >> 1,
          Tick: (e) => e.ms % 60,
          Undo: () => -event._tag.length,
          Redo: () => event._tag.length
        }),
        M.exhaustive
      ),
    rebuilt: () => (event) => build()(event),
    'ts-pattern': () => (event) =>
      tsMatch(event)
        .with({ _tag: 'Click' }, (e) => e.x + e.y)
        .with({ _tag: 'DoubleClick' }, (e) => e.x - e.y)
        .with({ _tag: 'Move' }, (e) => e.dx * e.dy)
        .with({ _tag: 'Drag' }, (e) => e.to - e.from)
        .with({ _tag: 'Drop' }, (e) => e.target + 1)
        .with({ _tag: 'Scroll' }, (e) => e.delta * 3)
        .with({ _tag: 'Zoom' }, (e) => e.percent + 100)
        .with({ _tag: 'KeyDown' }, (e) => e.code)
        .with({ _tag: 'KeyUp' }, (e) => e.code + 256)
        .with({ _tag: 'Focus' }, (e) => e.id * 2)
        .with({ _tag: 'Blur' }, (e) => e.id * 2 + 1)
        .with({ _tag: 'Resize' }, (e) => e.width * e.height)
        .with({ _tag: 'Select' }, (e) => e.end - e.start)
        .with({ _tag: 'Paste' }, (e) => e.size >> 1)
        .with({ _tag: 'Tick' }, (e) => e.ms % 60)
        .with({ _tag: 'Undo' }, () => -event._tag.length)
        .with({ _tag: 'Redo' }, () => event._tag.length)
        .exhaustive(),
    effect: () => Effect.type<UiEvent>().pipe(Effect.tagsExhaustive(handlers)),
    arktype: () =>
      arkMatch
        .in<UiEvent>()
        .at('_tag')
        .strings({ ...handlers, default: 'assert' })
  }
}
