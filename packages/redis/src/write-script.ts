import { Script } from './connection.ts'
import { CLOCK } from './scripts.ts'

/** The script's first argument, as JSON. Each step follows as three more: its name and its two arguments. */
export interface WriteRequest {
  /** What the meta field must be, if the jar exists. */
  meta: string
  /** The name of this write. */
  revision: string
  channel: string
  ttl?: string
  /** The id of the mirror that sends it, if one does. */
  mirror?: string
}

/** Why a write did not happen, or else `done`, the count of cookies that expired, and the revision that it followed. */
export type WriteReply = ['done', number, string] | ['meta', string] | ['foreign' | 'frozen' | 'moved' | 'damaged']

/** Every write. Redis does not roll a script back, so the steps work on copies, and nothing is stored until the end. */
export const WRITE = new Script(String.raw`${CLOCK}
local jar, request = KEYS[1], cjson.decode(ARGV[1])
local meta, previous, frozenUntil, mirrors = unpack(redis.call('HMGET', jar, 'jar', 'revision', 'frozen', 'mirrors'))
previous, mirrors = previous or '', mirrors or ''
local isRekey = ARGV[2] == 'rekey'

local buckets, changed = {}, {}
local expired, sweptTo, failure = 0, nil, nil

local function isCookieField(field)
  return field:sub(1, 8) == 'cookies:'
end

local function slotOf(line)
  local tab = line:find('\t', 1, true)
  return tab and line:sub(1, tab - 1)
end

local function expiryOf(slot, line)
  return line:match('^-?%d+', #slot + 2)
end

local function timeOf(expiry)
  return tonumber(expiry or '') or math.huge
end

-- A bucket as a table from slot to line.
local function open(field, text)
  if buckets[field] then return buckets[field] end
  local bucket = {}
  text = text or redis.call('HGET', jar, field)
  local at = text and text:find('\n', 1, true)
  if text and not at then failure = 'damaged' end
  while at do
    local stop = text:find('\n', at + 1, true)
    local line = text:sub(at + 1, (stop or 0) - 1)
    local slot = slotOf(line)
    if slot then bucket[slot] = line else failure = 'damaged' end
    at = stop
  end
  buckets[field] = bucket
  return bucket
end

local function textOf(bucket)
  local lines, earliest = {''}, math.huge
  for slot, line in pairs(bucket) do
    local expiry = expiryOf(slot, line)
    if timeOf(expiry) < earliest then lines[1], earliest = expiry, timeOf(expiry) end
    lines[#lines + 1] = line
  end
  return table.concat(lines, '\n')
end

-- A bucket's text with one line put in, without taking it apart.
local function splice(text, line)
  local slot, start = slotOf(line), text:find('\n', 1, true)
  local earliest, expiry = text:sub(1, start - 1), expiryOf(slot, line)
  if timeOf(expiry) < timeOf(earliest) then earliest = expiry end
  local from = text:find('\n' .. slot .. '\t', start, true) or #text + 1
  local to = text:find('\n', from + 1, true) or #text + 1
  return earliest .. text:sub(start, from - 1) .. '\n' .. line .. text:sub(to)
end

-- Among these fields, and among those that this write has opened.
local function expire(fieldsAndTexts, now)
  for i = 1, #fieldsAndTexts, 2 do
    local field, text = fieldsAndTexts[i], fieldsAndTexts[i + 1]
    if isCookieField(field) and timeOf(text:match('^-?%d+')) <= now then open(field, text) end
  end
  for field, bucket in pairs(buckets) do
    for slot, line in pairs(bucket) do
      if timeOf(expiryOf(slot, line)) <= now then bucket[slot], changed[field], expired = nil, true, expired + 1 end
    end
  end
end

local steps = {}

function steps.put(field, line)
  open(field)[slotOf(line)], changed[field] = line, true
end

function steps.remove(field, startOfSlot)
  local bucket = open(field)
  for slot in pairs(bucket) do
    if slot:sub(1, #startOfSlot) == startOfSlot then bucket[slot], changed[field] = nil, true end
  end
end

function steps.clear()
  for field in pairs(buckets) do
    if isCookieField(field) then buckets[field], changed[field] = {}, true end
  end
  for _, field in ipairs(redis.call('HKEYS', jar)) do
    if isCookieField(field) then buckets[field], changed[field] = {}, true end
  end
end

function steps.prune(now)
  expire(redis.call('HGETALL', jar), tonumber(now))
end

-- A part of the jar each time, from where the last sweep stopped, and more than the writes since can have added.
function steps.sweep(now)
  local page = redis.call('HSCAN', jar, redis.call('HGET', jar, 'sweep') or 0, 'COUNT', 196 + #ARGV)
  sweptTo = page[1]
  expire(page[2], tonumber(now))
end

function steps.rekey(revisionRead, newMeta)
  if previous ~= revisionRead then failure = 'moved' end
  steps.clear()
  buckets.state, changed.state = {}, true
  request.meta = newMeta
end

local function store()
  -- Out of memory, Redis refuses a script only if its first write may need more. So deletions come first.
  for field in pairs(changed) do
    if not next(buckets[field]) then redis.call('HDEL', jar, field) end
  end
  redis.call('HSET', jar, 'jar', request.meta, 'revision', request.revision)
  for field in pairs(changed) do
    if next(buckets[field]) then redis.call('HSET', jar, field, textOf(buckets[field])) end
  end
  if sweptTo then redis.call('HSET', jar, 'sweep', sweptTo) end
  if frozenUntil then redis.call('HDEL', jar, 'frozen') end
  if request.mirror then
    local others = mirrors:gsub(request.mirror .. '%.%w+ ', '')
    redis.call('HSET', jar, 'mirrors', (request.revision .. ' ' .. others):sub(1, 8192))
  end
end

local function finish()
  if request.ttl then redis.call('PEXPIRE', jar, request.ttl) end
  local notice = {previous, request.revision}
  for field in pairs(changed) do notice[#notice + 1] = field end
  if #notice > 500 or isRekey then notice = {previous, request.revision, '*'} end
  -- A user who may not publish can still write. Mirrors then find the change by polling.
  redis.pcall('PUBLISH', request.channel, table.concat(notice, '\n'))
  return {'done', expired, previous}
end

-- The usual write is of one cookie, to a bucket that is there.
local function putQuickly(step, field, line)
  if #ARGV > 4 or step ~= 'put' or request.mirror or frozenUntil then return false end
  local text = redis.call('HGET', jar, field)
  if not (text and text:find('\n', 1, true)) then return false end
  redis.call('HSET', jar, 'revision', request.revision, field, splice(text, line))
  changed[field] = true
  return true
end

if meta and meta ~= request.meta then return {'meta', meta} end
if not meta and redis.call('EXISTS', jar) == 1 then return {'foreign'} end
if frozenUntil and not isRekey and tonumber(frozenUntil) > clock() then return {'frozen'} end
-- A mirror sends a batch again when it has had no answer. Applied twice, it could undo another's later write.
if request.mirror and mirrors:find(request.revision .. ' ', 1, true) then return {'done', 0, request.revision} end
if putQuickly(ARGV[2], ARGV[3], ARGV[4]) then return finish() end

for i = 2, #ARGV, 3 do steps[ARGV[i]](ARGV[i + 1], ARGV[i + 2]) end
if failure then return {failure} end
if not next(changed) then return {'done', 0, request.revision} end
store()
return finish()
`)
