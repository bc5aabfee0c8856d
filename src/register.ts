/**
 * `node --import unapply-ts/register` compiles matches as their modules are loaded. For options, call `register` from
 * `unapply-ts/Plugin` in a file of your own.
 *
 * @since 0.3.0
 */
import { registerInNode } from './internal/plugin/hosts/node.js'

registerInNode()
