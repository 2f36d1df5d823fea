import { Script } from './connection.ts'

/** Why a write did not happen, or else `done`, the count of cookies that expired, and the revision that it followed. */
export type WriteReply = ['done', number, string] | ['meta', string] | ['foreign' | 'frozen' | 'moved' | 'damaged']

const CLOCK = `
local function clock()
  local time = redis.call('TIME')
  return time[1] * 1000 + math.floor(time[2] / 1000)
end`

/**
 * Every write. The arguments are the expected meta field, the new revision, the ttl, the channel and a mirror's id,
 * and then three for each step. Redis does not roll a script back, so nothing is written until every step has been read.
 */
export const WRITE = new Script(`${CLOCK}
local jar, meta, revision, ttl, channel, mirror = KEYS[1], ARGV[1], ARGV[2], ARGV[3], ARGV[4], ARGV[5]
local stored, previous, frozen, mirrors, text =
  unpack(redis.call('HMGET', jar, 'jar', 'revision', 'frozen', 'mirrors', ARGV[7]))
previous, mirrors = previous or '', mirrors or ''
if stored and stored ~= meta then return {'meta', stored} end
if not stored and redis.call('EXISTS', jar) == 1 then return {'foreign'} end
if frozen and ARGV[6] ~= 'rekey' and tonumber(frozen) > clock() then return {'frozen'} end
-- A mirror sends a batch again when it has had no answer. Applied twice, it could undo another's later write.
if mirror ~= '' and mirrors:find(revision .. ' ', 1, true) then return {'done', 0, revision} end

local function finish(notice, expired)
  if ttl ~= '' then redis.call('PEXPIRE', jar, ttl) end
  -- A user who may not publish can still write. Mirrors then find the change by polling.
  redis.pcall('PUBLISH', channel, notice)
  return {'done', expired, previous}
end

-- The usual write, of one cookie to a bucket that is there, need not take the bucket apart.
if text and #ARGV == 8 and ARGV[6] == 'put' and mirror == '' and not frozen and text:find('\\n', 1, true) then
  local field, line = ARGV[7], ARGV[8]
  local tab, start = line:find('\\t', 1, true), text:find('\\n', 1, true)
  local earliest, expiry = text:sub(1, start - 1), line:match('^-?%d+', tab + 1)
  if expiry and tonumber(expiry) < (tonumber(earliest) or math.huge) then earliest = expiry end
  local from = text:find('\\n' .. line:sub(1, tab), start, true) or #text + 1
  local to = text:find('\\n', from + 1, true) or #text + 1
  text = earliest .. text:sub(start, from - 1) .. '\\n' .. line .. text:sub(to)
  redis.call('HSET', jar, 'revision', revision, field, text)
  return finish(previous .. '\\n' .. revision .. '\\n' .. field, 0)
end

local buckets, changed, expired, damaged, sweptTo = {}, {}, 0, false, nil

-- A bucket as a table from slot to line.
local function open(field, text)
  if buckets[field] then return buckets[field] end
  local bucket = {}
  text = text or redis.call('HGET', jar, field)
  local at = text and text:find('\\n', 1, true)
  damaged = damaged or (text and not at)
  while at do
    local stop = text:find('\\n', at + 1, true)
    local line = text:sub(at + 1, (stop or 0) - 1)
    local tab = line:find('\\t', 1, true)
    if tab then bucket[line:sub(1, tab - 1)] = line else damaged = true end
    at = stop
  end
  buckets[field] = bucket
  return bucket
end

local function expiryOf(slot, line)
  return line:match('^-?%d+', #slot + 2)
end

-- Among these fields, and among those that this write has opened.
local function expire(fieldsAndTexts, now)
  for i = 1, #fieldsAndTexts, 2 do
    local field, text = fieldsAndTexts[i], fieldsAndTexts[i + 1]
    local earliest = field:sub(1, 8) == 'cookies:' and tonumber(text:match('^-?%d+') or '')
    if earliest and earliest <= now then open(field, text) end
  end
  for field, bucket in pairs(buckets) do
    for slot, line in pairs(bucket) do
      if (tonumber(expiryOf(slot, line) or '') or math.huge) <= now then
        bucket[slot], changed[field], expired = nil, true, expired + 1
      end
    end
  end
end

local function empty(withState)
  for field in pairs(buckets) do
    if withState or field ~= 'state' then buckets[field], changed[field] = {}, true end
  end
  for _, field in ipairs(redis.call('HKEYS', jar)) do
    if field:sub(1, 8) == 'cookies:' or (withState and field == 'state') then
      buckets[field], changed[field] = {}, true
    end
  end
end

for i = 6, #ARGV, 3 do
  local step, field, text = ARGV[i], ARGV[i + 1], ARGV[i + 2]
  if step == 'put' then
    open(field)[text:sub(1, text:find('\\t', 1, true) - 1)], changed[field] = text, true
  elseif step == 'remove' then
    local bucket = open(field)
    for slot in pairs(bucket) do
      if slot:sub(1, #text) == text then bucket[slot], changed[field] = nil, true end
    end
  elseif step == 'clear' then
    empty(false)
  elseif step == 'prune' then
    expire(redis.call('HGETALL', jar), tonumber(text))
  elseif step == 'sweep' then
    -- A part of the jar each time, from where the last sweep stopped, and more than the writes since can have added.
    local page = redis.call('HSCAN', jar, redis.call('HGET', jar, 'sweep') or 0, 'COUNT', 192 + #ARGV)
    sweptTo = page[1]
    expire(page[2], tonumber(text))
  elseif step == 'rekey' then
    -- Here the other two arguments are the revision that was read, and the new meta field.
    if previous ~= field then return {'moved'} end
    empty(true)
    meta = text
  end
end
if damaged then return {'damaged'} end
if not next(changed) and ARGV[6] ~= 'rekey' then return {'done', 0, revision} end

-- Out of memory, Redis refuses a script only if its first write may need more. So deletions come first.
for field in pairs(changed) do
  if not next(buckets[field]) then redis.call('HDEL', jar, field) end
end
redis.call('HSET', jar, 'jar', meta, 'revision', revision)
local notice = {previous, revision}
for field in pairs(changed) do
  local lines, earliest = {''}, math.huge
  for slot, line in pairs(buckets[field]) do
    local expiry = expiryOf(slot, line)
    if expiry and tonumber(expiry) < earliest then lines[1], earliest = expiry, tonumber(expiry) end
    lines[#lines + 1] = line
  end
  if #lines > 1 then redis.call('HSET', jar, field, table.concat(lines, '\\n')) end
  notice[#notice + 1] = field
end
if sweptTo then redis.call('HSET', jar, 'sweep', sweptTo) end
if frozen then redis.call('HDEL', jar, 'frozen') end
if mirror ~= '' then
  redis.call('HSET', jar, 'mirrors', (revision .. ' ' .. mirrors:gsub(mirror .. '%.%w+ ', '')):sub(1, 8192))
end
if #notice > 500 or ARGV[6] == 'rekey' then notice = {previous, revision, '*'} end
return finish(table.concat(notice, '\\n'), expired)
`)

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
