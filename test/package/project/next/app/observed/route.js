import { observe } from '../../../src/observe.ts'

// Next.js runs this in the build, and keeps the answer in a file.
export const dynamic = 'force-static'

export const GET = () => new Response(observe())
