/** Makes an element as if its tags had been written around its children. */
import { checkParts } from './arguments.js'
import { copyAttributes, declarationOf, declaredBy, Scope, XML } from './namespaces.js'
import { noteSiblings } from './places.js'
import { splitName } from './syntax.js'
import { type Attributes, type Element, joinText, NO_ATTRIBUTES, type Node, rebuild, withChildren } from './tree.js'

/** Children are made before their parent, so they learn of its declarations only now. */
const applyDeclarations = (root: Element, declarations: ReadonlyArray<string>): Element => {
  const scope = new Scope()
  return rebuild(root, {
    enter: (element) => {
      const { attributes } = element
      // Nothing new reaches below an element that declares the same prefixes again.
      if (element !== root && declarations.every((name) => Object.hasOwn(attributes, name))) return false
      scope.enter(attributes)
      return true
    },
    leave: (element, children) => {
      const uri = element.uri || (scope.uriOf(element.prefix) ?? '')
      scope.leave()
      return withChildren(uri === element.uri ? element : { ...element, uri }, children)
    }
  })
}

export const build = (qualified: string, given: Attributes, children: ReadonlyArray<Node>): Element => {
  checkParts(qualified, given, children)
  const attributes = given === NO_ATTRIBUTES ? given : copyAttributes(given)
  const { prefix, local } = splitName(qualified)
  const uri = prefix === 'xml' ? XML : (attributes[declarationOf(prefix)] ?? '')
  const element = { name: local, prefix, uri, attributes, children: noteSiblings(joinText(children)) }
  const declarations = Object.keys(attributes).filter((name) => declaredBy(name) !== undefined)
  return declarations.length === 0 ? element : applyDeclarations(element, declarations)
}
