/** What an array or record holds. Spreads and `fromEntries` define keys, so `__proto__` is a key like any other. */
import type { Json, JsonArray, JsonRecord } from 'fp-ts/Json'

type Key = string | number

const isArray: (json: Json) => json is JsonArray = Array.isArray

const isRecord = (json: Json): json is JsonRecord => typeof json === 'object' && json !== null && !isArray(json)

export const members = (json: Json): JsonArray => (isArray(json) ? json : isRecord(json) ? Object.values(json) : [])

/** Only for an array or record, as nothing else has members. `values` has one for each key, so none is missing. */
export const withMembers = (json: Json, values: JsonArray): Json =>
  isRecord(json) ? Object.fromEntries(Object.keys(json).map((key, i) => [key, values[i] as Json])) : values

/** No JSON value is `undefined`, so that can stand for a miss. */
export const member = (json: Json, key: Key): Json | undefined => {
  if (typeof key === 'number') return isArray(json) ? json[key] : undefined
  return isRecord(json) && Object.hasOwn(json, key) ? json[key] : undefined
}

/** Only for a key at which `member` found something. */
export const withMember = (json: Json, key: Key, value: Json): Json =>
  isArray(json) ? json.map((item, i) => (i === key ? value : item)) : { ...(json as JsonRecord), [key]: value }
