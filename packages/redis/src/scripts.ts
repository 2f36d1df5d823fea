import { Script } from './connection.ts'

/** An integer in a reply, which is text if the client has `stringNumbers`. */
export type Count = number | string

/** Redis's time in milliseconds. */
export const CLOCK = `
local function clock()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end`

/** The first argument, as JSON, of a script that starts with `OPEN_JAR`. */
export interface JarRequest {
  /** What the meta field must be, if the jar exists. */
  meta: string
  /** Whether the jar may be made with that meta field, if it does not. */
  mayCreate: boolean
  channel: string
}

/** The key holds a jar with this other meta field, or none, or something that is not a jar. */
export type Misfit = ['meta', string | null] | ['foreign']

/** How a script starts that must touch nothing but a jar that fits its sender. */
export const OPEN_JAR = String.raw`
local jar, request = KEYS[1], cjson.decode(ARGV[1])
local meta, previous, frozenUntil = unpack(redis.call('HMGET', jar, 'jar', 'revision', 'frozen'))
previous = previous or ''
if meta and meta ~= request.meta then return {'meta', meta} end
if not meta and redis.call('EXISTS', jar) == 1 then return {'foreign'} end
if not meta and not request.mayCreate then return {'meta', false} end

local function announce(revision, fields)
  -- A user who may not publish can still write. Mirrors then find the change by polling.
  redis.pcall('PUBLISH', request.channel, previous .. '\n' .. revision .. '\n' .. table.concat(fields, '\n'))
end`

/** A script, so that on a Cluster it is the jar's own node that answers. */
export const NOW = new Script(`${CLOCK}
return clock()
`)

/** Deletes the jar. To mirrors, one that does not exist has the empty revision. */
export const DESTROY = new Script(`${OPEN_JAR}
if redis.call('DEL', jar) == 1 then announce('', {'*'}) end
return {'done'}
`)

/** Holds writers off for some milliseconds, so that a `rekey` of a busy jar can finish. Safety does not rest on it. */
export const FREEZE = new Script(`${CLOCK}
local jar, milliseconds = KEYS[1], ARGV[1]
if redis.call('EXISTS', jar) == 1 then
  redis.call('HSET', jar, 'frozen', string.format('%.0f', clock() + milliseconds))
end
`)

/** Extends a lock by some milliseconds, or with 0 releases it, unless it has passed to someone else. */
export const RENEW_LOCK = new Script(`
local lock, token, milliseconds = KEYS[1], ARGV[1], ARGV[2]
if redis.call('GET', lock) ~= token then return 0 end
return redis.call('PEXPIRE', lock, milliseconds)
`)
