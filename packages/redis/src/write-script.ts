import { BUCKET_TABLES, BUCKET_TEXT } from './bucket-script.ts'
import { Script } from './connection.ts'
import { CLOCK, type Count, OPEN_JAR } from './scripts.ts'

/** Past this many changed fields, a notice says `*`, and a mirror reads the whole jar. */
export const MAX_FIELDS_NAMED = 5000

/** What the script's first argument has, beyond a `JarRequest`. */
export interface WriteRequest {
  /** The name of this write. It is left out if the steps only read. */
  revision?: string
  ttl?: string
  /** For a mirror's batch. */
  mirror?: {
    id: string
    /** The revision that the mirror has seen. */
    seen: string
    /** After this time on Redis's clock, the batch is `late`, unless the jar is still at that revision. */
    dueBy: number
  }
}

/** Each step is three more arguments. The functions of the same names in the script say what they take. */
export type Step = [
  name: 'read' | 'put' | 'remove' | 'removePath' | 'removeDomain' | 'evict' | 'clear' | 'sweep' | 'prune' | 'rekey',
  first: string,
  second: string,
]

/** Unless it is `done`, nothing was written. The time is Redis's, for a mirror. A quick put has nothing to add. */
export type WriteReply =
  | ['done', time: Count, previous: string, revision: string, expired: Count, swept: string[], read: (string | null)[]]
  | ['done']
  | ['late', time: Count]
  | ['frozen' | 'moved' | 'damaged']

/** The usual write is of one cookie, to a bucket that is there. It is over before the rest of the script is set up. */
const QUICK_PUT = `
local function putQuickly(step, field, line)
  local text = step == 'put' and splice(redis.call('HGET', jar, field), line)
  if not text then return false end
  redis.call('HSET', jar, 'revision', request.revision, field, text)
  if request.ttl then redis.call('PEXPIRE', jar, request.ttl) end
  announce(request.revision, {field})
  return true
end

local isSimple = #ARGV == 4 and not request.mirror and not frozenUntil
if isSimple and putQuickly(ARGV[2], ARGV[3], ARGV[4]) then return {'done'} end`

/** Every write. Redis does not roll a script back, so the steps work on copies, and nothing is stored until the end. */
export const WRITE = new Script(`${OPEN_JAR}
${BUCKET_TEXT}
${QUICK_PUT}
${BUCKET_TABLES}
${CLOCK}

local mirror, isRekey = request.mirror, ARGV[2] == 'rekey'
-- Both by field: the buckets that have been looked at, and whether they must be stored.
local buckets, changed = {}, {}
local read, swept, expired, puts = {}, {}, 0, 0
local isCleared, hasMoved, sweepTime, sweptTo = false, false, nil, nil
-- The time at which all that has been put will have expired.
local putUntil = -math.huge

-- A user who may not ask the time can still write. With a time of 0, nothing is swept and nothing is late.
local function timeIfKnown()
  local isKnown, time = pcall(clock)
  return isKnown and time or 0
end

local function isCookieField(field)
  return field:sub(1, 8) == 'cookies:'
end

-- A caller that has the stored text at hand passes it.
local function bucketOf(field, stored)
  if not buckets[field] then
    local isEmpty = isCleared and isCookieField(field)
    buckets[field] = isEmpty and {} or {text = stored or redis.call('HGET', jar, field)}
  end
  return buckets[field]
end

local function expireIn(field, stored, now)
  local count = isCookieField(field) and removeExpired(bucketOf(field, stored), now) or 0
  if count > 0 then changed[field], swept[#swept + 1], expired = true, field, expired + count end
end

-- Gives whether any had expired.
local function expireAmong(fieldsAndTexts, now)
  local before = expired
  for i = 1, #fieldsAndTexts, 2 do expireIn(fieldsAndTexts[i], fieldsAndTexts[i + 1], now) end
  return expired > before
end

local steps = {}

function steps.read(field, slot)
  local bucket = bucketOf(field)
  if slot == '' then read[#read + 1] = textOf(bucket) else read[#read + 1] = excerptOf(bucket, slot) end
end

function steps.put(field, line)
  putLine(bucketOf(field), line)
  changed[field], puts = true, puts + 1
  putUntil = math.max(putUntil, timeOf(expiryOf(slotOf(line), line)))
end

function steps.remove(field, slot)
  if removeLine(bucketOf(field), slot) > 0 then changed[field] = true end
end

function steps.removePath(field, path)
  if removePath(bucketOf(field), path) > 0 then changed[field] = true end
end

function steps.removeDomain(field)
  if next(linesOf(bucketOf(field))) then buckets[field], changed[field] = {}, true end
end

function steps.evict(field, line)
  if linesOf(bucketOf(field))[slotOf(line)] == line then steps.remove(field, slotOf(line)) end
end

function steps.clear()
  for _, field in ipairs(isCleared and {} or redis.call('HKEYS', jar)) do
    if isCookieField(field) then changed[field] = true end
  end
  buckets, isCleared = {state = buckets.state}, true
end

-- The sender's clock may be fast, so here and in a sweep a cookie must have expired by Redis's clock too.
function steps.prune(now)
  expireAmong(redis.call('HGETALL', jar), math.min(tonumber(now), clock()))
end

-- However many are asked for, there is one, after the last step.
function steps.sweep(now)
  sweepTime = tonumber(now)
end

function steps.rekey(revisionRead, newMeta)
  hasMoved, request.meta = previous ~= revisionRead, newMeta
  steps.clear()
  buckets.state, changed.state = {}, true
end

-- The buckets that are being written, and then the jar from where the last sweep stopped, for as long as that finds
-- anything. So the more there is to clear away, the further it goes, up to more than the writes since can have added.
local function sweep(now)
  for field in pairs(changed) do expireIn(field, nil, now) end
  sweptTo = redis.call('HGET', jar, 'sweep') or '0'
  for _ = 1, 8 + puts / 16 do
    local page = redis.call('HSCAN', jar, sweptTo, 'COUNT', 32)
    sweptTo = page[1]
    if not expireAmong(page[2], now) or sweptTo == '0' then break end
  end
end

-- Lua can pass only so many arguments at a time.
local function callWithAll(command, args)
  for first = 1, #args, 1000 do redis.call(command, jar, unpack(args, first, math.min(first + 999, #args))) end
end

-- Gives the fields that it changed.
local function store()
  -- Out of memory, Redis refuses a script only if its first write may need more. So one that makes room starts
  -- with a deletion, even if there is nothing to delete.
  if puts == 0 or isCleared or (sweepTime and putUntil <= sweepTime) then redis.call('HDEL', jar, 'frozen') end
  local fields, emptied, toSet = {}, {}, {'jar', request.meta, 'revision', request.revision}
  for field in pairs(changed) do
    local text = textOf(bucketOf(field))
    if text then toSet[#toSet + 1], toSet[#toSet + 2] = field, text else emptied[#emptied + 1] = field end
    fields[#fields + 1] = field
  end
  if not meta then toSet[#toSet + 1], toSet[#toSet + 2] = 'born', request.revision end
  callWithAll('HSET', toSet)
  callWithAll('HDEL', emptied)
  if sweptTo then redis.call('HSET', jar, 'sweep', sweptTo) end
  if frozenUntil then redis.call('HDEL', jar, 'frozen') end
  if request.ttl then redis.call('PEXPIRE', jar, request.ttl) end
  return fields
end

local function noteBatch(batches)
  local others = batches:gsub(mirror.id .. '%.%w+ ', '')
  redis.call('HSET', jar, 'mirrors', (request.revision .. ' ' .. others):sub(1, 8192))
end

local time = (mirror or frozenUntil) and timeIfKnown() or 0
local batches = mirror and redis.call('HGET', jar, 'mirrors') or ''
local function done(revision)
  return {'done', time, previous, revision, expired, swept, read}
end

local isFrozen = frozenUntil and time > 0 and time < tonumber(frozenUntil)
if isFrozen and request.revision and not isRekey then return {'frozen'} end
-- A mirror sends a batch again when it has had no answer. Applied twice, it could undo another's later write.
if mirror and batches:find(request.revision .. ' ', 1, true) then return done(previous) end
if mirror and time > mirror.dueBy and previous ~= mirror.seen then return {'late', time} end

for i = 2, #ARGV, 3 do steps[ARGV[i]](ARGV[i + 1], ARGV[i + 2]) end
sweepTime = sweepTime and math.min(sweepTime, timeIfKnown())
if sweepTime then sweep(sweepTime) end
if isDamaged then return {'damaged'} end
if hasMoved then return {'moved'} end
if not next(changed) then return done(previous) end

local fields = store()
if mirror then noteBatch(batches) end
announce(request.revision, (isRekey or #fields > ${MAX_FIELDS_NAMED}) and {'*'} or fields)
return done(request.revision)
`)
