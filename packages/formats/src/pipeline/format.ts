import type { CookieRecord } from '@jarkeep/core'
import type { Input } from '../text/input.ts'
import type { Remedy, Warn, WarningCode } from './warnings.ts'

/**
 * One cookie as a file has it. `key` and `value` are in wire spelling (see spelling.ts); the domain is as written, and
 * is host-only unless it starts with a dot or `hostOnly` says otherwise.
 */
export interface Entry extends Partial<CookieRecord> {
  readonly key: string
  readonly value: string
  readonly partitioned?: boolean
  /** The domain is only that of the request or the data around the cookie. With no domain, the scope is a guess too. */
  readonly isScopeGuessed?: boolean
}

/** What a format may lack. `scope` is the domain, the path and host-only. */
export type Field = 'scope' | 'expiry' | 'secure' | 'httpOnly' | 'sameSite'

/** An open file: the lines or JSON values that it is made of, and how to read one. */
export interface CookieFile<Item = unknown> {
  readonly items: readonly Item[]
  /** The line number of the item at this index, in a file of lines. */
  lineOf?(index: number): number | undefined
  /** Asked when no item gave a cookie: is that how the file is meant to be? By default, only if it has no items. */
  isEmptyJar?(): boolean
  /** Cookies are known to be missing from the file, and a warning has said so. */
  readonly isPartial?: boolean
  /** The file holds more than the format's writer would put back, so nothing may be merged into it. */
  readonly holdsMore?: boolean
  /** Gives `undefined` for a comment, and throws `Skip` for what should have been a cookie. */
  read(item: Item, context: ReadContext): Entry | undefined
}

export interface WritableCookieFile<Item = unknown> extends CookieFile<Item> {
  /** Throws `Skip` for a cookie that the format, or its tool, cannot take. */
  write(record: CookieRecord, context: WriteContext): Item
  /** The file again, with these items in place of its own. Whatever else it held is kept. */
  join(items: readonly Item[]): Buffer
}

export interface ReadContext {
  /** The page that cookies without a domain belong to. */
  readonly url: URL | undefined
  readonly warn: Warn
  /** A store lives in this file, and must read back just what it wrote. */
  readonly inPlace?: boolean
}

export interface WriteContext extends ReadContext {
  /** The item that the new one takes the place of. */
  readonly replaced?: unknown
}

export interface Format {
  /** Whose files these are, for `jarkeep formats`. */
  readonly description: string
  detect(input: Input): boolean
  /** Throws `JarkeepError` if the input is not of this format at all. */
  open(input: Input, warn: Warn): CookieFile
  /** The file is a log of responses, so a later cookie replaces an earlier one as a matter of course. */
  readonly isLog?: boolean
  readonly isBinary?: boolean
  /** It may have been copied off a screen, where a long value is shown shortened. */
  readonly isCopied?: boolean
}

export interface WritableFormat extends Format {
  open(input: Input, warn: Warn): WritableCookieFile
  /** A file with no cookies. */
  readonly blank: string
  readonly lacks: readonly Field[]
  /** The file holds a jar's own cookies, so a store that lives in it neither respells nor checks them. */
  readonly verbatim?: boolean
  /** Which cookies belong in the file when it is written for a URL. All do, unless this says otherwise. */
  select?(records: readonly CookieRecord[], url: URL | undefined, warn: Warn): readonly CookieRecord[]
}

/** A format that is never detected, and that a store is given outright. Its files always keep their header. */
export interface DocumentDialect extends WritableFormat {
  readonly name: string
}

/** Thrown for one cookie, to leave it out with a warning. Not an `Error`: a bad file can have millions. */
export class Skip {
  /** Completes "was skipped: ...", and holds no text from the file. */
  readonly reason: string
  readonly code: WarningCode
  readonly remedy?: Remedy

  constructor(reason: string, code: WarningCode = 'skipped', remedy?: Remedy) {
    this.reason = reason
    this.code = code
    this.remedy = remedy
  }
}

/** Gives back the `Skip` that `work` throws. */
export function attempt<T>(work: () => T): T | Skip {
  try {
    return work()
  } catch (thrown) {
    if (thrown instanceof Skip) return thrown
    throw thrown
  }
}
