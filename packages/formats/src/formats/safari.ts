/** Safari's `Cookies.binarycookies`: a big-endian list of pages, each a little-endian list of records. */
import { JarkeepError } from '@jarkeep/core'
import { clampTime } from '../pipeline/expiry.ts'
import { type Entry, type Format, Skip } from '../pipeline/format.ts'
import { wireToText } from '../text/spelling.ts'

const PAGE_MARK = 0x100
/** Where each field is in a record. Those of text hold the offset of a string that ends in NUL. */
const AT = { flags: 8, domain: 16, name: 20, path: 24, value: 28, expiry: 40, end: 56 }
const SECURE = 1
const HTTP_ONLY = 4
/** From 1970 to 2001, where Apple starts counting. */
const APPLE_EPOCH_SECONDS = 978_307_200

function check(isSound: boolean): void {
  if (!isSound) throw new JarkeepError('JARKEEP_CORRUPT', "Safari's cookie file is cut off or damaged. Copy it again.")
}

function part(bytes: Buffer, start: number, length: number): Buffer {
  check(start + length <= bytes.length)
  return bytes.subarray(start, start + length)
}

function* pagesOf(file: Buffer): Generator<Buffer> {
  const sizes = part(file, 8, 4 * part(file, 4, 4).readUInt32BE())
  for (let at = 0, start = 8 + sizes.length; at < sizes.length; at += 4) {
    const page = part(file, start, sizes.readUInt32BE(at))
    start += page.length
    yield page
  }
}

function recordsOf(page: Buffer): Buffer[] {
  check(part(page, 0, 8).readUInt32BE() === PAGE_MARK)
  const offsets = part(page, 8, 4 * page.readUInt32LE(4))
  let total = 0
  return Array.from({ length: offsets.length / 4 }, (_, index) => {
    const start = offsets.readUInt32LE(4 * index)
    const record = part(page, start, part(page, start, AT.end).readUInt32LE())
    // Records that overlap could make a small file hold any number of large cookies.
    total += record.length
    check(record.length >= AT.end && total <= page.length)
    return record
  })
}

function read(record: Buffer): Entry {
  const textAt = (field: number) => {
    const start = record.readUInt32LE(field)
    const end = start < AT.end ? -1 : record.indexOf(0, start)
    if (end < 0) throw new Skip('its record is damaged')
    return record.toString('latin1', start, end)
  }
  const flags = record.readUInt32LE(AT.flags)
  const expiry = record.readDoubleLE(AT.expiry)
  const domain = wireToText(textAt(AT.domain))
  if (!domain || Number.isNaN(expiry)) throw new Skip('its record is damaged')
  return {
    key: textAt(AT.name),
    value: textAt(AT.value),
    domain,
    path: wireToText(textAt(AT.path)),
    secure: (flags & SECURE) !== 0,
    httpOnly: (flags & HTTP_ONLY) !== 0,
    expiresAt: expiry === 0 ? undefined : clampTime((expiry + APPLE_EPOCH_SECONDS) * 1000),
  }
}

export const safari: Format = {
  description: "Safari's Cookies.binarycookies",
  isBinary: true,
  detect: ({ bytes }) => bytes.toString('latin1', 0, 5) === 'cook\0',
  open(input) {
    if (!safari.detect(input)) throw input.mismatch("Safari's Cookies.binarycookies")
    return { items: [...pagesOf(input.bytes)].flatMap(recordsOf), read }
  },
}
