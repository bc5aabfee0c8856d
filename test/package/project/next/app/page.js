'use client'
import { pipe } from 'fp-ts/function'
import { useState } from 'react'
import * as M from 'unapply-ts/Match'

export default function Page() {
  const [shape] = useState(() => JSON.parse('{ "_tag": "Circle" }'))
  return pipe(
    M.value(shape),
    M.when({ _tag: 'Circle' }, () => <p>a round page</p>),
    M.otherwise(() => null)
  )
}
