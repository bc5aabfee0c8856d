/** The process of one suite, which `run.mjs` has bundled. A wrong answer fails it; a missed target is only reported. */
import { writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { relative } from 'node:path'
import { fileURLToPath } from 'node:url'
import { chart } from './chart.js'
import { checkAnswers } from './check.js'
import { enter, type Entrant } from './entrant.js'
import { figuresOf, MEAN, type Times } from './figures.js'
import { report } from './report.js'
import { type Measure, PRECOMPILED, type Suite } from './suite.js'
import { timeAll } from './timer.js'

const name = process.argv[2]!

/**
 * Each contender runs in its own copy of the suite's module. So contenders can share source text, such as handlers,
 * without sharing V8's feedback on it.
 */
const copyOfSuite = async (owner: string, compiler = '.'): Promise<Suite> => {
  const url = new URL(`../${compiler}/suites/${name}.mjs?${encodeURIComponent(owner)}`, import.meta.url)
  return (await import(url.href)).suite
}

const machine = { node: process.version, cpu: cpus()[0]?.model, cores: cpus().length }
console.log(`Suite ${name}, on Node ${machine.node}, ${machine.cores} × ${machine.cpu}`)

const timeSuite = async () => {
  const suite = await copyOfSuite('inputs')
  const times: Record<string, Times> = {}
  for (const [index, workload] of suite.workloads.entries()) {
    const entrants: Array<Entrant> = []
    for (const contender of Object.keys(workload.contenders)) {
      const { workloads } = await copyOfSuite(contender)
      entrants.push(enter(contender, workloads[index]!.contenders[contender]!))
    }
    for (const contender of workload.precompiled ?? []) {
      const { source, compiler } = PRECOMPILED[contender]
      const { workloads } = await copyOfSuite(contender, compiler)
      entrants.push(enter(contender, workloads[index]!.contenders[source]!))
    }
    const inputs = workload.inputs()
    checkAnswers(workload.name, entrants, inputs)
    console.log(`  ${workload.name}: ${entrants.length} contenders agree on ${inputs.length} inputs`)
    times[workload.name] = timeAll(entrants, inputs, suite.secondsPerWorkload)
  }

  const figures = figuresOf(times, suite.targets)
  if (suite.chart) {
    const { file, ours, without } = suite.chart
    const bars = Object.entries(figures.workloads[MEAN]!)
      .filter(([key]) => !without.includes(key))
      .map(([key, { ratio }]) => ({
        label: ours[key] ?? key,
        ratio,
        isOurs: key in ours
      }))
    writeFileSync(
      file,
      chart('Time per call as a multiple of hand-written code (logarithmic; shorter is faster)', bars)
    )
  }
  return { figures, text: report(figures) }
}

const { measure }: { measure?: Measure } = await import(new URL(`../suites/${name}.mjs`, import.meta.url).href)
const { figures, text } = await (measure ?? timeSuite)()
const file = fileURLToPath(new URL(`../${name}.json`, import.meta.url))
writeFileSync(file, `${JSON.stringify({ suite: name, machine, ...figures }, undefined, 2)}\n`)
console.log(`\n${text}\n\nSaved to ${relative('.', file)}\n`)
