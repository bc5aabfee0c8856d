import { observe } from './observe.ts'

console.log(observe())
