<script setup>
import { pipe } from 'fp-ts/function'
import * as M from 'unapply-ts/Match'

const { shape } = defineProps(['shape'])
const name = pipe(
  M.value(shape),
  M.when({ _tag: 'Circle' }, () => 'round'),
  M.otherwise(() => 'angular')
)
const finish = (match) => pipe(match, M.exhaustive) // left alone
</script>

<template>
  <p>{{ name }} {{ M.is('round')(name) }}</p>
</template>
