import { Script } from './connection.ts'

export const CLOCK = `
local function clock()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end`

/** Holds writers off for some milliseconds, so that a `rekey` of a busy jar can finish. Safety does not rest on it. */
export const FREEZE = new Script(`${CLOCK}
if redis.call('EXISTS', KEYS[1]) == 1 then
  redis.call('HSET', KEYS[1], 'frozen', string.format('%.0f', clock() + ARGV[1]))
end
`)

/** Extends a lock by some milliseconds, or with 0 releases it, unless it has passed to someone else. */
export const RENEW_LOCK = new Script(`
if redis.call('GET', KEYS[1]) ~= ARGV[1] then return 0 end
return redis.call('PEXPIRE', KEYS[1], ARGV[2])
`)
