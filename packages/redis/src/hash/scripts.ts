/** The small scripts, and the parts that the write script shares with them. */
import { Script } from '../client/connection.ts'

/** An integer in a reply, which is text if an ioredis client has `stringNumbers`. */
export type Count = number | string

/** Redis's time in milliseconds. */
export const CLOCK = `
local function clock()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end`

/** The first argument, as JSON, of a script that starts with `CHECK_REQUEST`. */
export interface JarRequest {
  /** What the meta field must be, if the jar exists. */
  meta: string
  /** Forbids creating the jar with that meta field. */
  mustExist?: true
  channel: string
  /** The store's id, which starts each of its revisions. */
  writer: string
  /** The number of this write among the store's. It is left out if the request only reads. */
  sequence?: number
  /** This write's entry in the jar's log of each store's latest write: the field `writers`, or for a mirror `mirrors`. */
  logEntry?: string
  /** The number of an unanswered write of the store's, which must have been applied first. */
  after?: number
  /** The time on Redis's clock from which the write must not be applied. */
  deadline: number
}

/** A status, and Redis's time if the request writes. With any of these statuses, this run wrote nothing. */
export type CheckReply =
  /** The key holds a jar with this other meta field, or no jar while the request may not create one. */
  | ['meta', time: Count, meta: string | null]
  /** `repeat`: the store's log has this write or a later one. `early`: it does not have the write named by `after`. */
  | ['notAJar' | 'repeat' | 'early' | 'late', time: Count]

/** Ends a script unless the key is a jar of the sender's layout, and the request is new, in order and in time. */
export const CHECK_REQUEST = String.raw`
local jar, request = KEYS[1], cjson.decode(ARGV[1])
local logField = request.mirror and 'mirrors' or 'writers'
-- The usual write is a single put, and its bucket is fetched here to save a command.
local putField = #ARGV == 4 and ARGV[2] == 'put' and ARGV[3]
local meta, previous, frozenUntil, log, putBucket =
  unpack(redis.call('HMGET', jar, 'jar', 'revision', 'frozen', logField, putField or ''))
previous, log = previous or '', log or ''

-- A user who may not ask the time can still write. With a time of 0, nothing is late and nothing is swept.
local time = request.sequence and redis.pcall('TIME')
time = time and time[2] and time[1] * 1000 + math.floor(time[2] / 1000) or 0

local logEntryAt = log:find(request.writer .. '.', 1, true)
local lastApplied = logEntryAt and tonumber(log:match('^%w+%.(%w+)[: ]', logEntryAt) or '0', 36) or 0

if request.sequence and request.sequence <= lastApplied then return {'repeat', time} end
if meta and meta ~= request.meta then return {'meta', time, meta} end
if not meta and redis.call('EXISTS', jar) == 1 then return {'notAJar', time} end
if not meta and request.mustExist then return {'meta', time, false} end
if request.after and request.after > lastApplied then return {'early', time} end
if time > 0 and time >= request.deadline then return {'late', time} end

local function announce(revision, fieldLines)
  -- A user who may not publish can still write. Mirrors then find the change by polling.
  redis.pcall('PUBLISH', request.channel, previous .. '\n' .. revision .. '\n' .. fieldLines)
end`

/** The log with this write as the store's latest. docs/internals/storage-formats.md has the format of both logs. */
export const UPDATED_LOG = `
local function updatedLog()
  local others = log
  if logEntryAt then others = log:sub(1, logEntryAt - 1) .. log:sub((log:find(' ', logEntryAt, true) or #log) + 1) end
  if request.mirror then return (request.logEntry .. others):sub(1, 8192) end
  -- The oldest entries come first. They go once they have expired, or to make room.
  local start = 1
  while start < #others do
    local keptUntil, following = others:match('^[^:]+:(%d+) ()', start)
    if not keptUntil or (tonumber(keptUntil) >= time and #others - start < 16384) then break end
    start = following
  end
  return others:sub(start) .. request.logEntry
end`

/** A script, so that on a Cluster it is the jar's own node that answers. */
export const NOW = new Script(`${CLOCK}
return clock()
`)

/** Deletes the jar. To mirrors, a jar that does not exist has the empty revision. */
export const DESTROY = new Script(`${CHECK_REQUEST}
if redis.call('DEL', jar) == 1 then announce('', '*') end
return {'done', time}
`)

/** Makes writers wait some milliseconds, so that a `rekey` of a busy jar can finish. `rekey` is atomic without it. */
export const FREEZE = new Script(`${CLOCK}
local jar, milliseconds = KEYS[1], ARGV[1]
if redis.call('EXISTS', jar) == 1 then
  redis.call('HSET', jar, 'frozen', string.format('%.0f', clock() + milliseconds))
end
`)

/** Extends a lock by some milliseconds, or with 0 releases it. Gives 0 if the lock no longer has this token. */
export const RENEW_LOCK = new Script(`
local lock, token, milliseconds = KEYS[1], ARGV[1], ARGV[2]
if redis.call('GET', lock) ~= token then return 0 end
return redis.call('PEXPIRE', lock, milliseconds)
`)
