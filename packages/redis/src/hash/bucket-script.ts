/** The parts of the write script that work on buckets in memory. layout.ts is the client's half. */

/** A bucket as the text that is stored. */
export const BUCKET_TEXT = String.raw`
local function slotOf(line)
  local tab = line:find('\t', 1, true)
  return tab and line:sub(1, tab - 1)
end

local function expiryOf(slot, line)
  return line:match('^-?%d+', #slot + 2)
end

local function timeOf(expiry)
  return expiry and tonumber(expiry) or math.huge
end

-- The position of the line feed before a slot's line, and of the one after. Without that line, both are past the end.
local function findLine(text, slot)
  local from = text:find('\n' .. slot .. '\t', 1, true) or #text + 1
  return from, text:find('\n', from + 1, true) or #text + 1
end

-- Adds or replaces a line without splitting the text. Gives nil if the text is missing or damaged.
local function splice(text, line)
  local start = text and text:find('\n', 1, true)
  if not start then return nil end
  local slot = slotOf(line)
  local earliest, expiry = text:sub(1, start - 1), expiryOf(slot, line)
  if timeOf(expiry) < timeOf(earliest) then earliest = expiry end
  local from, to = findLine(text, slot)
  return earliest .. text:sub(start, from - 1) .. '\n' .. line .. text:sub(to)
end`

/**
 * A bucket as a table with either `text`, or `lines`, from slot to line. With neither, it is empty. Text is the cheaper
 * for a few changes, and lines for many. A function that meets a damaged bucket sets `isDamaged`.
 */
export const BUCKET_TABLES = String.raw`
local isDamaged = false

local function linesOf(bucket)
  if bucket.lines then return bucket.lines end
  local text, lines = bucket.text, {}
  local at = text and text:find('\n', 1, true)
  if text and not at then isDamaged = true end
  while at do
    local stop = text:find('\n', at + 1, true)
    local line = text:sub(at + 1, (stop or 0) - 1)
    local slot = slotOf(line)
    if slot then lines[slot] = line else isDamaged = true end
    at = stop
  end
  bucket.text, bucket.lines = nil, lines
  return lines
end

-- Gives false for an empty bucket.
local function textOf(bucket)
  if not bucket.lines then return bucket.text or false end
  local parts, earliest = {''}, math.huge
  for slot, line in pairs(bucket.lines) do
    local expiry = expiryOf(slot, line)
    if timeOf(expiry) < earliest then parts[1], earliest = expiry, timeOf(expiry) end
    parts[#parts + 1] = line
  end
  bucket.text, bucket.lines, bucket.paths, bucket.splices = #parts > 1 and table.concat(parts, '\n'), nil, nil, nil
  return bucket.text
end

-- Only the line of one slot. A damaged bucket is given whole, for the client to refuse.
local function excerptOf(bucket, slot)
  local text = textOf(bucket)
  if not (text and text:find('\n', 1, true)) then return text end
  local from, to = findLine(text, slot)
  return from < to and text:sub(from, to - 1)
end

-- A slot starts with its path as a JSON string, which ends at the first quote that is not escaped.
local function notePath(paths, slot)
  local path = slot:sub(1, slot:gsub('\\.', '__'):find('"', 2, true) or 0)
  paths[path] = paths[path] or {}
  paths[path][slot] = true
end

local function putLine(bucket, line)
  bucket.splices = (bucket.splices or 0) + 1
  local spliced = bucket.splices <= 4 and splice(bucket.text, line)
  if spliced then
    bucket.text = spliced
  else
    linesOf(bucket)[slotOf(line)] = line
    if bucket.paths then notePath(bucket.paths, slotOf(line)) end
  end
end

-- Each of these three gives how many lines it removed.
local function removeLine(bucket, slot)
  local lines = linesOf(bucket)
  if not lines[slot] then return 0 end
  lines[slot] = nil
  return 1
end

local function removePath(bucket, path)
  if not bucket.paths then
    bucket.paths = {}
    for slot in pairs(linesOf(bucket)) do notePath(bucket.paths, slot) end
  end
  local count = 0
  for slot in pairs(bucket.paths[path] or {}) do count = count + removeLine(bucket, slot) end
  bucket.paths[path] = nil
  return count
end

local function removeExpired(bucket, now)
  if bucket.text and timeOf(bucket.text:match('^-?%d+')) > now then return 0 end
  local count = 0
  for slot, line in pairs(linesOf(bucket)) do
    if timeOf(expiryOf(slot, line)) <= now then count = count + removeLine(bucket, slot) end
  end
  return count
end`
