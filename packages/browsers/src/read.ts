import { JarkeepError } from '@jarkeep/core'
import { collectWarnings, cookiesOf, type ParseOptions, type ParseResult } from '@jarkeep/formats'
import { type Database, sqliteDriver, tableNames, translate } from '@jarkeep/sqlite'
import { openChromium } from './chromium.ts'
import { openFirefox } from './firefox.ts'
import { SESSIONS_MISSING, sessionRowsOf } from './firefox-session.ts'
import { withPrivateCopy } from './private-copy.ts'
import { databaseIn } from './profile.ts'

export type BrowserName = 'firefox' | 'chromium'

export interface BrowserOptions extends Omit<ParseOptions, 'format'> {
  format?: string
  password?: string
}

/** Reads the cookie database at this path. It never looks for a profile, or in a keyring. */
export async function readBrowserDatabase(path: string, options: BrowserOptions): Promise<ParseResult<BrowserName>> {
  return read(path, options)
}

/** Reads the profile in this folder: its database and, for Firefox, the session cookies that are kept beside that. */
export async function readProfile(folder: string, options: BrowserOptions): Promise<ParseResult<BrowserName>> {
  return read(databaseIn(folder), options, folder)
}

async function read(path: string, options: BrowserOptions, profile?: string): Promise<ParseResult<BrowserName>> {
  const driver = sqliteDriver("Reading a browser's cookie database")
  const { warnings, warn } = collectWarnings()
  const { format, file } = await withPrivateCopy(path, (copy) => {
    const database = driver.open(copy)
    try {
      const format = browserOf(database, options.format)
      return {
        format,
        file: format === 'firefox' ? openFirefox(database) : openChromium(database, options.password, warn),
      }
    } catch (error) {
      throw translate(error, path, 0)
    } finally {
      database.close()
    }
  })
  if (format === 'firefox' && !profile) {
    warn(
      'skipped',
      `Firefox keeps no session cookies in this database, ${SESSIONS_MISSING}. Give the profile's folder instead.`,
    )
  }
  const sessions = format === 'firefox' && profile ? await sessionRowsOf(profile, warn) : []
  return { format, cookies: cookiesOf({ ...file, items: [...file.items, ...sessions] }, options, warn), warnings }
}

function browserOf(database: Database, asked: string | undefined): BrowserName {
  const tables = tableNames(database)
  const isChromium =
    tables.includes('meta') && database.value("SELECT 1 FROM pragma_table_info('cookies') WHERE name = 'host_key'")
  const found = tables.includes('moz_cookies') ? 'firefox' : isChromium ? 'chromium' : undefined
  if (found && (asked ?? found) === found) return found
  const other = tables.includes('jarkeep_meta') ? "jarkeep's own. Open it with openStore" : 'one with no cookies in it'
  throw new JarkeepError(
    'JARKEEP_UNKNOWN_FORMAT',
    `Expected ${asked ? `the format ${asked}` : "a browser's cookies"}, but the SQLite database is ${found ? `${found}'s` : other}.`,
  )
}
