<script lang="ts">
  import { pipe } from 'fp-ts/function'
  import * as M from 'unapply-ts/Match'

  const { shape }: { shape: unknown } = $props()
  const name = $derived(
    pipe(
      M.value(shape),
      M.when({ _tag: 'Circle' }, () => 'round'),
      M.otherwise(() => 'angular')
    )
  )
  const finish = (match: never) => pipe(match, M.exhaustive) // left alone
</script>

<p>{name} {M.is({ _tag: 'Circle' })(shape)}</p>
