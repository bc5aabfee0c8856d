/** Each rule is a match of its own, defined only at the nodes that it objects to. */
import type { AnyNode, Node } from 'acorn'
import { pipe } from 'fp-ts/function'
import * as X from 'unapply-ts/Extractor'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import { AfterJump, Dotted, Repeated } from './extractors.js'

export interface Finding {
  readonly rule: string
  readonly at: Node
  readonly message: string
}

const finding = (rule: string, at: Node, message: string): Finding => ({ rule, at, message })

// Patterns are values, so a function can make them.
const dot = <Name extends string>(name: Name) => ({ computed: false, property: { type: 'Identifier', name } }) as const

const equality = P.or('==', '===', '!=', '!==')

// A shape.
const noDebugger = pipe(
  M.on<AnyNode>(),
  M.when({ type: 'DebuggerStatement' }, (node) => finding('no-debugger', node, 'Remove this debugger statement'))
)

// Alternatives: of literals, and of whole shapes.
const useIsNaN = pipe(
  M.on<AnyNode>(),
  M.when(
    P.and(
      { type: 'BinaryExpression', operator: equality },
      P.or({ left: Dotted(P.or('NaN', 'Number.NaN')) }, { right: Dotted(P.or('NaN', 'Number.NaN')) })
    ),
    (node) => finding('use-isnan', node, 'Nothing equals NaN: use Number.isNaN')
  )
)

const typeOf = { type: 'UnaryExpression', operator: 'typeof' } as const
const typeName = P.or('bigint', 'boolean', 'function', 'number', 'object', 'string', 'symbol', 'undefined')
const badTypeName = { type: 'Literal', value: P.bind('name', P.and(P.string, P.not(typeName))) } as const

// Alternatives that bind the same name at different positions.
const validTypeof = pipe(
  M.on<AnyNode>(),
  M.when(
    P.or(
      { type: 'BinaryExpression', operator: equality, left: typeOf, right: badTypeName },
      { type: 'BinaryExpression', operator: equality, left: badTypeName, right: typeOf }
    ),
    ({ name }, node) => finding('valid-typeof', node, `typeof never gives ${JSON.stringify(name)}`)
  )
)

// A guard relates two bindings.
const preferAt = pipe(
  M.on<AnyNode>(),
  M.when(
    {
      type: 'MemberExpression',
      object: Dotted(P.bind('list')),
      property: {
        type: 'BinaryExpression',
        operator: '-',
        left: Dotted(P.bind('size')),
        right: {
          type: 'Literal',
          value: P.bind(
            'back',
            P.and(P.number, (n) => n >= 1)
          )
        }
      }
    },
    ({ list, size }) => size === `${list}.length`,
    ({ list, back }, node) => finding('prefer-at', node, `To read this element, use ${list}.at(-${back})`)
  )
)

const minusOne = { type: 'UnaryExpression', operator: '-', argument: { type: 'Literal', value: 1 } } as const

// A deep shape, with an array of exactly one element.
const preferIncludes = pipe(
  M.on<AnyNode>(),
  M.when(
    {
      type: 'BinaryExpression',
      operator: P.bind('operator', P.or(equality, '>')),
      left: {
        type: 'CallExpression',
        callee: { type: 'MemberExpression', ...dot('indexOf') },
        arguments: [P._]
      },
      right: minusOne
    },
    ({ operator }, node) => finding('prefer-includes', node, `Use includes(…) instead of indexOf(…) ${operator} -1`)
  )
)

const nullLiteral = { type: 'Literal', raw: 'null' } as const

// Negation: `x == null` is an idiom, and passes.
const eqeqeq = pipe(
  M.on<AnyNode>(),
  M.when(
    { type: 'BinaryExpression', operator: P.or('==', '!='), left: P.not(nullLiteral), right: P.not(nullLiteral) },
    (node) => finding('eqeqeq', node, `${node.operator} converts its operands: use ${node.operator}=`)
  )
)

const Evaluator = X.regex(/(?:(?:globalThis|window|self)\.)?(eval|Function)/)

// One extractor inside another: the regular expression reads the text that `Dotted` finds.
const noEval = pipe(
  M.on<AnyNode>(),
  M.when(
    { type: P.or('CallExpression', 'NewExpression'), callee: Dotted(Evaluator([P.bind('name', P.string)])) },
    ({ name }, node) => finding('no-eval', node, `${name} runs text as code`)
  )
)

// A rule may have several cases.
const preferHasOwn = pipe(
  M.on<AnyNode>(),
  M.when({ type: 'MemberExpression', object: Dotted('Object.prototype'), ...dot('hasOwnProperty') }, (node) =>
    finding('prefer-has-own', node, 'Object.hasOwn is shorter')
  ),
  M.when({ type: 'CallExpression', callee: { type: 'MemberExpression', ...dot('hasOwnProperty') } }, (node) =>
    finding('prefer-has-own', node, 'An object may lack or replace this method: use Object.hasOwn')
  )
)

// A rest at the front finds the last element.
const noUselessReturn = pipe(
  M.on<AnyNode>(),
  M.when(
    {
      type: P.or('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'),
      body: { type: 'BlockStatement', body: [P.rest(), P.bind('last', { type: 'ReturnStatement', argument: null })] }
    },
    ({ last }) => finding('no-useless-return', last, 'The function ends here anyway')
  )
)

// A bound rest with a guard.
const maxParams = pipe(
  M.on<AnyNode>(),
  M.when(
    {
      type: P.or('FunctionDeclaration', 'FunctionExpression', 'ArrowFunctionExpression'),
      params: [P._, P._, P._, P._, P._, P.rest(P.bind('extra'))]
    },
    ({ extra }) => extra.length > 0,
    ({ extra }, node) => finding('max-params', node, `This function takes ${5 + extra.length} parameters; 5 is plenty`)
  )
)

// An extractor with a tuple for its focus gives several parts.
const noDupeKeys = pipe(
  M.on<AnyNode>(),
  M.when({ type: 'ObjectExpression', properties: Repeated([P.bind('again'), P.bind('key')]) }, ({ again, key }) =>
    finding('no-dupe-keys', again, `The key ${JSON.stringify(key)} is given twice`)
  )
)

// One handler serves two kinds of node.
const noUnreachable = pipe(
  M.on<AnyNode>(),
  M.when(
    P.or(
      { type: 'BlockStatement', body: AfterJump(P.bind('dead')) },
      { type: 'SwitchCase', consequent: AfterJump(P.bind('dead')) }
    ),
    ({ dead }) => finding('no-unreachable', dead, 'This statement never runs')
  )
)

/** All the rules as one match, and so as one decision tree. Where two object to the same node, the earlier one speaks. */
export const rules = pipe(
  noDebugger,
  M.orElse(useIsNaN),
  M.orElse(validTypeof),
  M.orElse(preferIncludes),
  M.orElse(eqeqeq),
  M.orElse(preferAt),
  M.orElse(noEval),
  M.orElse(preferHasOwn),
  M.orElse(noUselessReturn),
  M.orElse(maxParams),
  M.orElse(noDupeKeys),
  M.orElse(noUnreachable)
)
