import * as X from 'unapply-ts/Extractor'
import { parseId } from './parsers.js'

export const Id = X.unapply(parseId)
