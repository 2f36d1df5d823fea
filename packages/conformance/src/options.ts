import type { Cookie, Store } from 'tough-cookie'

export const LACKS = [
  'httpOnly',
  'sameSite',
  'maxAge',
  'extensions',
  'pathIsDefault',
  'creation',
  'lastAccessed',
  'unicode',
  'largeValues',
] as const

/** What a storage format may have no place for. `'unicode'` is any text but UTF-8 spelled one character a byte. */
export type Lack = (typeof LACKS)[number]

/** Which rules apply, beyond those for every store. */
export interface Supports {
  /** The methods give promises when there is no callback. Default: true. */
  promises?: boolean
  /** The store must be synchronous. By default the synchronous rules apply if the store says that it is. */
  synchronous?: boolean
  /** A later store on the same jar has the cookies of an earlier one. */
  reopen?: boolean
  /** Two stores on one jar see each other's writes: at once, or shortly after `flush()` with `'eventually'`. */
  shared?: boolean | 'eventually'
  /** Expired cookies are hidden, reading does not extend `Max-Age`, and returned cookies are copies. */
  strictExpiry?: boolean
  /** jarkeep's own methods and options. `create` must then pass its options on. */
  jarkeep?: boolean
  /** What the store loses, and so is not checked. */
  lacks?: readonly Lack[]
}

/** The options that `create` is given when the store supports `jarkeep`. */
export interface CreateOptions {
  persist?: (cookie: Cookie) => boolean
  readOnly?: boolean
  keepExpired?: boolean
  sessionTtl?: number
  maxPerDomain?: number
}

export interface SuiteOptions {
  name: string
  /** These two come from your test runner: vitest, Jest, Mocha or node:test. */
  describe: (name: string, body: () => void) => unknown
  it: (name: string, body: () => Promise<void>) => unknown
  /**
   * Opens a store. `jar` is a new name for each rule, safe to use in a file name or a key. A second call with the same
   * name must open the same jar. The suite calls the store's `close`, if it has one.
   */
  create: (jar: string, options: CreateOptions) => Store | Promise<Store>
  supports?: Supports
}
