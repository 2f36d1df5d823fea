import { Script } from '../client/connection.ts'
import { BUCKET_TABLES, BUCKET_TEXT } from './bucket-script.ts'
import { CHECK_REQUEST, CLOCK, type Count, UPDATED_LOG } from './scripts.ts'

/** Past this many changed fields, a notice says `*`, and a mirror reads the whole jar. */
export const MAX_FIELDS_NAMED = 5000
/** Room for the marks of the latest 512 evictions. */
const MAX_EVICTED_LENGTH = 512 * 9

/** What the script's first argument has, beyond a `JarRequest`. */
export interface WriteRequest {
  /** The name of this write. It is left out if the steps only read. */
  revision?: string
  ttl?: string
  mirror?: MirrorCondition
}

/** After the time `dueBy` on Redis's clock, a mirror's batch is applied only if the jar is still at the revision `seen`. */
export interface MirrorCondition {
  seen: string
  dueBy: number
}

/** Each step is three more arguments. The functions of the same names in the script say what they take. */
export type Step = [name: StepName, first: string, second: string]

type StepName =
  | ('read' | 'put' | 'remove' | 'removePath' | 'removeDomain' | 'clear')
  | ('evict' | 'markEvicted' | 'ifUnchanged' | 'sweep' | 'prune' | 'rekey')

/** Unless it is `done`, nothing was written. A quick put and `DESTROY` give only the time. */
export type WriteReply =
  | ['done', time: Count, previous: string, revision: string, expired: Count, stale: string[], read: (string | null)[]]
  | ['done' | 'frozen' | 'conflict' | 'damaged', time: Count]

/** The usual write is of one cookie, to a bucket that is there. It returns before the rest of the script is set up. */
const QUICK_PUT = `
local splicedBucket = putField and not request.mirror and not frozenUntil and splice(putBucket, ARGV[4])
if splicedBucket then
  redis.call('HSET', jar, 'revision', request.revision, putField, splicedBucket, logField, updatedLog())
  if request.ttl then redis.call('PEXPIRE', jar, request.ttl) end
  announce(request.revision, putField)
  return {'done', time}
end`

/** Every write. Redis does not roll a script back, so the steps work on copies, and nothing is stored until the end. */
export const WRITE = new Script(`${CHECK_REQUEST}
${UPDATED_LOG}
${BUCKET_TEXT}
${QUICK_PUT}
${BUCKET_TABLES}
${CLOCK}

local mirror, isRekey = request.mirror, ARGV[2] == 'rekey'
-- All by field: the buckets that the steps work on, the same as they are stored, and whether they have changed.
local buckets, storedBuckets, changed = {}, {}, {}
-- For the reply. A stale field is one that is not as the sender's own steps would have left it.
local read, stale, expired, puts = {}, {}, 0, 0
local isCleared, hasConflict, skipsNext = false, false, false
local sweepTime, sweptTo, evictedMarks
-- The time by which every entry that has been put will have expired.
local putUntil = -math.huge

local function isCookieField(field)
  return field:sub(1, 8) == 'cookies:'
end

-- 'stored' is the field's text, if the caller has already read it.
local function bucketOf(field, stored)
  if not buckets[field] then
    local isEmpty = isCleared and isCookieField(field)
    buckets[field] = isEmpty and {} or {text = stored or redis.call('HGET', jar, field)}
  end
  return buckets[field]
end

local function expireIn(field, stored, now)
  local count = isCookieField(field) and removeExpired(bucketOf(field, stored), now) or 0
  if count > 0 then changed[field], stale[#stale + 1], expired = true, field, expired + count end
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

function steps.markEvicted(marks)
  evictedMarks = evictedMarks or ''
  if #evictedMarks < ${MAX_EVICTED_LENGTH} then evictedMarks = evictedMarks .. marks end
end

-- Guards the next step. The expectation is a slot, a tab, and the SHA-1 of the line that the sender last saw there, if
-- any. If another client has stored that entry since, the step is skipped. If the entry has gone, only the sender can
-- tell a logout from an expiry or an eviction, so the whole request is refused.
function steps.ifUnchanged(field, expectation)
  storedBuckets[field] = storedBuckets[field] or {text = redis.call('HGET', jar, field)}
  local slot = slotOf(expectation)
  local line = linesOf(storedBuckets[field])[slot]
  if (line and redis.sha1hex(line) or '') == expectation:sub(#slot + 2) then return end
  if line then skipsNext, stale[#stale + 1] = true, field else hasConflict = true end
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

-- However many steps ask for a sweep, there is only one, after the last step.
function steps.sweep(now)
  sweepTime = tonumber(now)
end

function steps.rekey(revisionRead, newMeta)
  hasConflict, request.meta = previous ~= revisionRead, newMeta
  steps.clear()
  buckets.state, changed.state = {}, true
end

-- Removes expired cookies from the changed buckets, and then scans on from where the last sweep stopped, until a page
-- has none. The limit on pages grows with the puts, so that sweeps can remove cookies faster than writes add them.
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
  -- Out of memory, Redis refuses a script only if its first write could need more memory. So a request that makes room
  -- starts with a deletion, even if there is nothing to delete.
  if puts == 0 or isCleared or (sweepTime and putUntil <= sweepTime) then redis.call('HDEL', jar, 'frozen') end
  local fields, emptied, toSet = {}, {}, {'jar', request.meta, 'revision', request.revision, logField, updatedLog()}
  for field in pairs(changed) do
    local text = textOf(bucketOf(field))
    if text then toSet[#toSet + 1], toSet[#toSet + 2] = field, text else emptied[#emptied + 1] = field end
    fields[#fields + 1] = field
  end
  if not meta then toSet[#toSet + 1], toSet[#toSet + 2] = 'born', request.revision end
  callWithAll('HSET', toSet)
  callWithAll('HDEL', emptied)
  if sweptTo then redis.call('HSET', jar, 'sweep', sweptTo) end
  if evictedMarks then
    local marks = evictedMarks .. (redis.call('HGET', jar, 'evicted') or '')
    redis.call('HSET', jar, 'evicted', marks:sub(1, ${MAX_EVICTED_LENGTH}))
  end
  if frozenUntil then redis.call('HDEL', jar, 'frozen') end
  if request.ttl then redis.call('PEXPIRE', jar, request.ttl) end
  return fields
end

-- A write that changes nothing is logged too, so that neither it nor an earlier write can be applied later. It does not
-- create the jar, and succeeds even if Redis takes no writes. The deletion is for a server that is out of memory.
local function logUnchanged()
  if not (meta and request.sequence) then return end
  redis.pcall('HDEL', jar, logField)
  redis.pcall('HSET', jar, logField, updatedLog())
end

local isFrozen = frozenUntil and time > 0 and time < tonumber(frozenUntil)
if isFrozen and not isRekey then return {'frozen', time} end
if mirror and time > mirror.dueBy and previous ~= mirror.seen then return {'conflict', time} end

for i = 2, #ARGV, 3 do
  if skipsNext then skipsNext = false else steps[ARGV[i]](ARGV[i + 1], ARGV[i + 2]) end
end
sweepTime = sweepTime and math.min(sweepTime, time)
if sweepTime then sweep(sweepTime) end
if isDamaged then return {'damaged', time} end
if hasConflict then return {'conflict', time} end

local revision = previous
if next(changed) then
  local fields = store()
  revision = request.revision
  announce(revision, (isRekey or #fields > ${MAX_FIELDS_NAMED}) and '*' or table.concat(fields, '\\n'))
else
  logUnchanged()
end
return {'done', time, previous, revision, expired, stale, read}
`)
