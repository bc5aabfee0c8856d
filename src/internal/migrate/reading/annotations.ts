/** The type `P.Pattern<A>`, which must move with the patterns that it is said of. */
import type { Module } from '../../plugin/names/module.js'
import type { Span, Syntax } from '../../plugin/syntax/nodes.js'
import type { Hop, World } from '../flow/model.js'
import { ancestorsOf, asFunction, encloses } from '../flow/syntax.js'
import { remembering } from '../../plugin/names/resolution/disk.js'
import { code, type SourceEdit, spanOf } from '../writing/code.js'
import { type Plan, replaceWith } from './plan.js'
import { type TypeReference, typesNamed } from './uses.js'

export interface Annotations {
  /** Adds to a plan the annotations of all the names that it has followed, and those inside its own patterns. */
  readonly addTo: (plan: Plan) => void
  /** The edits for those in aliases and interfaces, of which nothing shows what they are said of. */
  readonly inDeclaredTypes: (module: Module) => ReadonlyArray<SourceEdit>
}

const OUR_TYPE = /*#__PURE__*/ code`P.Pattern`

/** The text that may give a name its type: its declaration, or the head of the function that it names or belongs to. */
const declarationRound = ({ module, declared }: Hop): Span => {
  const isOwner = (outer: Syntax) => outer.type === 'VariableDeclarator' || outer === asFunction(outer)
  const owner = ancestorsOf(module, declared).find(isOwner) ?? declared
  const helper = asFunction(owner.type === 'VariableDeclarator' ? (owner.init ?? undefined) : owner)
  return spanOf(owner.start, helper?.body?.start ?? owner.end)
}

export const annotationsIn = (world: World): Annotations => {
  const typesIn = remembering((module: Module) => typesNamed(world, module, 'P.Pattern'))
  const isInDeclaredType = (module: Module, type: TypeReference) =>
    ancestorsOf(module, type).some((outer) => /^TS(TypeAlias|Interface)Declaration$/.test(outer.type))

  return {
    addTo: (plan) => {
      const seen = new Set<Hop>()
      const add = (module: Module, span: Span, trail: ReadonlyArray<Hop>) => {
        for (const type of typesIn(module).filter((one) => encloses(span, one))) {
          const place = { module, syntax: type.typeName, trail }
          plan.read.push(place)
          replaceWith(plan, place, OUR_TYPE)
        }
      }
      for (const { module, syntax, trail } of plan.read.slice()) {
        if (syntax.type === 'TSAsExpression' || syntax.type === 'TSSatisfiesExpression')
          add(module, syntax.typeAnnotation, trail)
        for (const [index, hop] of trail.entries()) {
          if (!seen.has(hop) && typesIn(hop.module).length > 0)
            add(hop.module, declarationRound(hop), trail.slice(0, index + 1))
          seen.add(hop)
        }
      }
    },
    inDeclaredTypes: (module) =>
      typesIn(module)
        .filter((type) => isInDeclaredType(module, type))
        .map(({ typeName }) => ({ module, syntax: typeName, layer: 0, code: OUR_TYPE }))
  }
}
