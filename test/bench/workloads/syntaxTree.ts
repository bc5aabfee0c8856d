/** Ten nested patterns label the nodes of real JavaScript, as a linter's rules would. Most nodes get no label. */
import type { AnyNode, Identifier, MemberExpression, AssignmentExpression, VariableDeclarator } from 'acorn'
import { match as arkMatch } from 'arktype'
import * as Effect from 'effect/Match'
import { pipe } from 'fp-ts/function'
import { match as tsMatch, P as TsP } from 'ts-pattern'
import * as M from 'unapply-ts/Match'
import * as P from 'unapply-ts/Pattern'
import type { Workload } from '../harness/suite.js'
import { INPUT_COUNT, seeded, shuffle } from './random.js'
import { nodesOfFpTs } from './syntaxNodes.js'

const inputs = (): ReadonlyArray<AnyNode> => shuffle(seeded(4), nodesOfFpTs(INPUT_COUNT))

const handWritten = (node: AnyNode): string => {
  switch (node.type) {
    case 'CallExpression': {
      const { callee } = node
      switch (callee.type) {
        case 'Identifier':
          return callee.name === 'require' && node.arguments.length === 1 && node.arguments[0]!.type === 'Literal'
            ? 'require'
            : ''
        case 'MemberExpression': {
          const { property } = callee
          return property.type === 'Identifier' && (property.name === 'call' || property.name === 'apply')
            ? 'indirect call'
            : ''
        }
        case 'FunctionExpression':
          return 'immediate call'
        default:
          return ''
      }
    }
    case 'AssignmentExpression': {
      const { left } = node
      return left.type === 'MemberExpression' &&
        left.object.type === 'Identifier' &&
        left.object.name === 'exports' &&
        left.property.type === 'Identifier'
        ? left.property.name
        : ''
    }
    case 'BinaryExpression': {
      const { operator, left } = node
      if (operator === '==' || operator === '!=') return 'loose equality'
      return (operator === '===' || operator === '!==') &&
        left.type === 'MemberExpression' &&
        left.property.type === 'Identifier' &&
        left.property.name === '_tag'
        ? 'tag test'
        : ''
    }
    case 'UnaryExpression':
      return node.operator === 'void' && node.argument.type === 'Literal' && node.argument.value === 0
        ? 'undefined'
        : ''
    case 'MemberExpression':
      return !node.computed && node.property.type === 'Identifier' && node.property.name === 'length' ? 'length' : ''
    case 'ReturnStatement':
      return node.argument?.type === 'FunctionExpression' ? node.type : ''
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' && node.init?.type === 'FunctionExpression' ? node.id.name : ''
    default:
      return ''
  }
}

// The handlers for those who bind nothing. The casts repeat what their patterns have tested.

const exportedName = (node: unknown): string =>
  (((node as AssignmentExpression).left as MemberExpression).property as Identifier).name

const declaredName = (node: unknown): string => ((node as VariableDeclarator).id as Identifier).name

/** An array pattern of Effect's takes longer arrays too. */
const isOneLiteral = (nodes: ReadonlyArray<AnyNode>): boolean => nodes.length === 1 && nodes[0]!.type === 'Literal'

const build = () =>
  pipe(
    M.on<AnyNode>(),
    M.when(
      { type: 'CallExpression', callee: { type: 'Identifier', name: 'require' }, arguments: [{ type: 'Literal' }] },
      () => 'require'
    ),
    M.when(
      {
        type: 'CallExpression',
        callee: { type: 'MemberExpression', property: { type: 'Identifier', name: P.or('call', 'apply') } }
      },
      () => 'indirect call'
    ),
    M.when({ type: 'CallExpression', callee: { type: 'FunctionExpression' } }, () => 'immediate call'),
    M.when(
      {
        type: 'AssignmentExpression',
        left: {
          type: 'MemberExpression',
          object: { type: 'Identifier', name: 'exports' },
          property: { type: 'Identifier', name: P.bind('name') }
        }
      },
      ({ name }) => name
    ),
    M.when(
      {
        type: 'BinaryExpression',
        operator: P.or('===', '!=='),
        left: { type: 'MemberExpression', property: { type: 'Identifier', name: '_tag' } }
      },
      () => 'tag test'
    ),
    M.when({ type: 'BinaryExpression', operator: P.or('==', '!=') }, () => 'loose equality'),
    M.when({ type: 'UnaryExpression', operator: 'void', argument: { type: 'Literal', value: 0 } }, () => 'undefined'),
    M.when(
      { type: 'MemberExpression', computed: false, property: { type: 'Identifier', name: 'length' } },
      () => 'length'
    ),
    M.when({ type: 'ReturnStatement', argument: { type: 'FunctionExpression' } }, (node) => node.type),
    M.when(
      {
        type: 'VariableDeclarator',
        id: { type: 'Identifier', name: P.bind('name') },
        init: { type: 'FunctionExpression' }
      },
      ({ name }) => name
    ),
    M.otherwise(() => '')
  )

export const syntaxTree: Workload<AnyNode, string> = {
  name: 'syntax tree',
  inputs,
  // pattycake cannot compile `P.union`, and it tests for `undefined` where a pattern says `false`.
  precompiled: ['inline, compiled', 'stored, compiled'],
  contenders: {
    'hand-written': () => handWritten,
    reusable: build,
    jitless: build,
    inline: () => (node) =>
      pipe(
        M.value(node),
        M.when(
          { type: 'CallExpression', callee: { type: 'Identifier', name: 'require' }, arguments: [{ type: 'Literal' }] },
          () => 'require'
        ),
        M.when(
          {
            type: 'CallExpression',
            callee: { type: 'MemberExpression', property: { type: 'Identifier', name: P.or('call', 'apply') } }
          },
          () => 'indirect call'
        ),
        M.when({ type: 'CallExpression', callee: { type: 'FunctionExpression' } }, () => 'immediate call'),
        M.when(
          {
            type: 'AssignmentExpression',
            left: {
              type: 'MemberExpression',
              object: { type: 'Identifier', name: 'exports' },
              property: { type: 'Identifier', name: P.bind('name') }
            }
          },
          ({ name }) => name
        ),
        M.when(
          {
            type: 'BinaryExpression',
            operator: P.or('===', '!=='),
            left: { type: 'MemberExpression', property: { type: 'Identifier', name: '_tag' } }
          },
          () => 'tag test'
        ),
        M.when({ type: 'BinaryExpression', operator: P.or('==', '!=') }, () => 'loose equality'),
        M.when(
          { type: 'UnaryExpression', operator: 'void', argument: { type: 'Literal', value: 0 } },
          () => 'undefined'
        ),
        M.when(
          { type: 'MemberExpression', computed: false, property: { type: 'Identifier', name: 'length' } },
          () => 'length'
        ),
        M.when({ type: 'ReturnStatement', argument: { type: 'FunctionExpression' } }, () => node.type),
        M.when(
          {
            type: 'VariableDeclarator',
            id: { type: 'Identifier', name: P.bind('name') },
            init: { type: 'FunctionExpression' }
          },
          ({ name }) => name
        ),
        M.otherwise(() => '')
      ),
    rebuilt: () => (node) => build()(node),
    'ts-pattern': () => (node) =>
      tsMatch(node)
        .with(
          { type: 'CallExpression', callee: { type: 'Identifier', name: 'require' }, arguments: [{ type: 'Literal' }] },
          () => 'require'
        )
        .with(
          {
            type: 'CallExpression',
            callee: { type: 'MemberExpression', property: { type: 'Identifier', name: TsP.union('call', 'apply') } }
          },
          () => 'indirect call'
        )
        .with({ type: 'CallExpression', callee: { type: 'FunctionExpression' } }, () => 'immediate call')
        .with(
          {
            type: 'AssignmentExpression',
            left: {
              type: 'MemberExpression',
              object: { type: 'Identifier', name: 'exports' },
              property: { type: 'Identifier' }
            }
          },
          exportedName
        )
        .with(
          {
            type: 'BinaryExpression',
            operator: TsP.union('===', '!=='),
            left: { type: 'MemberExpression', property: { type: 'Identifier', name: '_tag' } }
          },
          () => 'tag test'
        )
        .with({ type: 'BinaryExpression', operator: TsP.union('==', '!=') }, () => 'loose equality')
        .with({ type: 'UnaryExpression', operator: 'void', argument: { type: 'Literal', value: 0 } }, () => 'undefined')
        .with(
          { type: 'MemberExpression', computed: false, property: { type: 'Identifier', name: 'length' } },
          () => 'length'
        )
        .with({ type: 'ReturnStatement', argument: { type: 'FunctionExpression' } }, () => node.type)
        .with(
          { type: 'VariableDeclarator', id: { type: 'Identifier' }, init: { type: 'FunctionExpression' } },
          declaredName
        )
        .otherwise(() => ''),
    effect: () =>
      Effect.type<AnyNode>().pipe(
        Effect.when(
          { type: 'CallExpression', callee: { type: 'Identifier', name: 'require' }, arguments: isOneLiteral },
          () => 'require'
        ),
        Effect.when(
          {
            type: 'CallExpression',
            callee: { type: 'MemberExpression', property: { type: 'Identifier', name: Effect.is('call', 'apply') } }
          },
          () => 'indirect call'
        ),
        Effect.when({ type: 'CallExpression', callee: { type: 'FunctionExpression' } }, () => 'immediate call'),
        Effect.when(
          {
            type: 'AssignmentExpression',
            left: {
              type: 'MemberExpression',
              object: { type: 'Identifier', name: 'exports' },
              property: { type: 'Identifier' }
            }
          },
          exportedName
        ),
        Effect.when(
          {
            type: 'BinaryExpression',
            operator: Effect.is('===', '!=='),
            left: { type: 'MemberExpression', property: { type: 'Identifier', name: '_tag' } }
          },
          () => 'tag test'
        ),
        Effect.when({ type: 'BinaryExpression', operator: Effect.is('==', '!=') }, () => 'loose equality'),
        Effect.when(
          { type: 'UnaryExpression', operator: 'void', argument: { type: 'Literal', value: 0 } },
          () => 'undefined'
        ),
        Effect.when(
          { type: 'MemberExpression', computed: false, property: { type: 'Identifier', name: 'length' } },
          () => 'length'
        ),
        Effect.when({ type: 'ReturnStatement', argument: { type: 'FunctionExpression' } }, (node) => node.type),
        Effect.when(
          { type: 'VariableDeclarator', id: { type: 'Identifier' }, init: { type: 'FunctionExpression' } },
          declaredName
        ),
        Effect.orElse(() => '')
      ),
    arktype: () =>
      arkMatch
        .in<AnyNode>()
        .case(
          {
            type: "'CallExpression'",
            callee: { type: "'Identifier'", name: "'require'" },
            arguments: [{ type: "'Literal'" }]
          },
          () => 'require'
        )
        .case(
          {
            type: "'CallExpression'",
            callee: { type: "'MemberExpression'", property: { type: "'Identifier'", name: "'call' | 'apply'" } }
          },
          () => 'indirect call'
        )
        .case({ type: "'CallExpression'", callee: { type: "'FunctionExpression'" } }, () => 'immediate call')
        .case(
          {
            type: "'AssignmentExpression'",
            left: {
              type: "'MemberExpression'",
              object: { type: "'Identifier'", name: "'exports'" },
              property: { type: "'Identifier'" }
            }
          },
          exportedName
        )
        .case(
          {
            type: "'BinaryExpression'",
            operator: "'===' | '!=='",
            left: { type: "'MemberExpression'", property: { type: "'Identifier'", name: "'_tag'" } }
          },
          () => 'tag test'
        )
        .case({ type: "'BinaryExpression'", operator: "'==' | '!='" }, () => 'loose equality')
        .case(
          { type: "'UnaryExpression'", operator: "'void'", argument: { type: "'Literal'", value: '0' } },
          () => 'undefined'
        )
        .case(
          { type: "'MemberExpression'", computed: 'false', property: { type: "'Identifier'", name: "'length'" } },
          () => 'length'
        )
        .case({ type: "'ReturnStatement'", argument: { type: "'FunctionExpression'" } }, (node) => node.type)
        .case(
          { type: "'VariableDeclarator'", id: { type: "'Identifier'" }, init: { type: "'FunctionExpression'" } },
          declaredName
        )
        .default(() => '')
  }
}
