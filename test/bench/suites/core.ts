/** Everyday matches: every way to run ours, beside hand-written code and the peers. */
import { MEAN } from '../harness/figures.js'
import { againstBaseline, INLINE_COMPILED, STORED_COMPILED, type Suite } from '../harness/suite.js'
import { redBlack } from '../workloads/redBlack.js'
import { stateMachine } from '../workloads/stateMachine.js'
import { syntaxTree } from '../workloads/syntaxTree.js'
import { taggedUnion } from '../workloads/taggedUnion.js'

const PEERS = ['ts-pattern', 'effect', 'arktype']

export const suite: Suite = {
  secondsPerWorkload: 6,
  workloads: [taggedUnion, stateMachine, redBlack, syntaxTree],
  chart: {
    file: 'docs/internals/benchmarks.svg',
    ours: {
      reusable: 'unapply-ts, stored, no plugin',
      jitless: 'unapply-ts, stored, jitless',
      inline: 'unapply-ts, inline, no plugin',
      [INLINE_COMPILED]: 'unapply-ts, inline, with the plugin'
    },
    without: ['rebuilt', STORED_COMPILED]
  },
  targets: [
    againstBaseline({ name: MEAN }, 1.2),
    againstBaseline({ name: MEAN }, 1.3, INLINE_COMPILED),
    againstBaseline({ name: MEAN }, 1.3, STORED_COMPILED),
    {
      name: 'reusable: speed against the best peer',
      measure: (time) => Math.min(...PEERS.map((peer) => time(peer))) / time('reusable'),
      bound: 'at least',
      limit: 3
    },
    {
      name: 'inline: speed against ts-pattern',
      measure: (time) => time('ts-pattern') / time('inline'),
      bound: 'at least',
      limit: 2
    },
    {
      name: 'rebuilt: time against ts-pattern',
      measure: (time) => time('rebuilt') / time('ts-pattern'),
      bound: 'at most',
      limit: 1.5
    },
    {
      name: 'jitless: speed against Effect',
      measure: (time) => time('effect') / time('jitless'),
      bound: 'at least',
      limit: 2.5
    }
  ]
}
