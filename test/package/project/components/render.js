import { render } from 'svelte/server'
import { createSSRApp } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Plain from './Plain.vue'
import Runes from './Runes.svelte'
import Typed from './Typed.vue'

const props = { shape: JSON.parse('{ "_tag": "Circle" }') }
const withVue = (component) => renderToString(createSSRApp(component, props))

export const pages = [await withVue(Plain), await withVue(Typed), render(Runes, { props }).body]
