import { type CookieRecord, checkSize, FIRST_ORDER, identityOf, isExpired, MAX_INPUT_BYTES } from '@jarkeep/core'
import { watchHeap } from '../text/heap.ts'
import { accepted } from './acceptance.ts'
import { checkSendable, completeEntry, isScopeGuessed, nameOf } from './entry.ts'
import { attempt, type CookieFile, type ReadContext, Skip } from './format.ts'
import type { Warn } from './warnings.ts'

export interface ReadingOptions {
  url?: URL
  warn: Warn
  /** See `Format.isLog`. */
  isLog?: boolean
  /** Fill `Reading.byItem`, as `inPlace` does too. */
  byItem?: boolean
  /** For a store that lives in the file: a cookie without a domain is skipped, and with `verbatim` none is checked. */
  inPlace?: { verbatim: boolean; creation: number }
}

export interface Reading {
  /** The cookie that each of the file's items holds, if any. It is only filled if that was asked for. */
  byItem: (Candidate | undefined)[]
  /** The cookies that remain once duplicates are dropped, in the file's order. */
  kept: Candidate[]
  /** The file has, or should have, a cookie that could not be read. */
  hasUnread: boolean
}

export interface Candidate {
  record: CookieRecord
  partitioned: boolean
  isScopeGuessed: boolean
}

/** Reads each item of a file, and turns what cannot be read or kept into warnings. */
export function readItems(file: CookieFile, options: ReadingOptions): Reading {
  const { url, warn, isLog, inPlace, byItem: needsItems = inPlace !== undefined } = options
  const now = Date.now()
  const kept = new Map<string, Candidate>()
  let line: number | undefined
  let textRead = 0
  let hasUnread = file.isPartial === true
  const context: ReadContext = {
    url,
    inPlace: inPlace !== undefined,
    warn: (code, message, _, remedy) => warn(code, message, line, remedy),
  }

  const candidateOf = (item: unknown, index: number): Candidate | undefined => {
    const entry = file.read(item, context)
    if (!entry) return undefined
    // A pickle can refer to one long string from every cookie.
    textRead += entry.key.length + entry.value.length + (entry.domain?.length ?? 0) + (entry.path?.length ?? 0)
    if (inPlace && !entry.domain) throw new Skip('it has no domain')
    if (!inPlace?.verbatim) checkSendable(entry)
    const complete = completeEntry(entry, url, inPlace?.creation ?? now, FIRST_ORDER + index)
    const record = inPlace ? complete : accepted(complete, context.warn)
    // A jar keeps `.example.com` apart from `example.com`, and never sends it. Made one, a deleted cookie could return.
    const domain = inPlace?.verbatim ? (entry.domain as string) : record.domain
    return {
      record: domain === record.domain ? record : { ...record, domain },
      partitioned: entry.partitioned === true,
      isScopeGuessed: isScopeGuessed(entry),
    }
  }

  const take = (item: unknown, index: number): Candidate | undefined => {
    watchHeap(index)
    line = file.lineOf?.(index)
    const candidate = attempt(() => candidateOf(item, index))
    checkSize(textRead, MAX_INPUT_BYTES, 'The text of all the cookies')
    if (candidate instanceof Skip) {
      const { code, reason, remedy } = candidate
      warn(code, `${line ? `Line ${line}` : `Entry ${index + 1}`} was skipped: ${reason}.`, line, remedy)
      hasUnread ||= code !== 'duplicate' && code !== 'container'
      return undefined
    }
    if (!candidate) return undefined

    const { record, partitioned } = candidate
    const identity = identityOf(record)
    const earlier = kept.get(identity)
    const replaces = isLog && earlier?.partitioned === partitioned && earlier.record.hostOnly === record.hostOnly
    if (!earlier || replaces || rankOf(candidate, now) >= rankOf(earlier, now)) kept.set(identity, candidate)
    if (earlier && !replaces) context.warn('duplicate', duplicateMessage(candidate, earlier))
    else if (partitioned)
      context.warn('partition', `The cookie ${nameOf(record)} lost its partition, and is now general.`)
    return candidate
  }

  // A log repeats its cookies in every request, and few callers need to know which item held which.
  const byItem = needsItems ? file.items.map(take) : []
  if (!needsItems) file.items.forEach(take)
  return { byItem, kept: [...kept.values()], hasUnread }
}

/** Of cookies with one domain, path and name, an unpartitioned one wins, then one that has not expired, then the later. */
function rankOf({ record, partitioned }: Candidate, now: number): number {
  return (partitioned ? 0 : 2) + (isExpired(record, now) ? 0 : 1)
}

function duplicateMessage(a: Candidate, b: Candidate): string {
  const twice = `The cookie ${nameOf(a.record)} is there twice`
  if (a.partitioned !== b.partitioned) return `${twice}. The one without a partition was kept.`
  if (a.record.hostOnly === b.record.hostOnly) return `${twice}, and only one was kept.`
  return `${twice}, host-only and for subdomains. tough-cookie can keep only one.`
}
