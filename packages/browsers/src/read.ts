import { JarkeepError } from '@jarkeep/core'
import { collectWarnings, cookiesOf, type ParseOptions, type ParseResult } from '@jarkeep/formats'
import { type Database, sqliteDriver, tableNames, translate } from '@jarkeep/sqlite'
import { openChromium } from './chromium.ts'
import { openFirefox } from './firefox.ts'
import { withPrivateCopy } from './private-copy.ts'

export type BrowserName = 'firefox' | 'chromium'

export const BROWSERS: Record<BrowserName, string> = {
  firefox: "a profile's cookies.sqlite",
  chromium: "a profile's Cookies database",
}

export interface BrowserOptions extends Omit<ParseOptions, 'format'> {
  format?: string
  password?: string
}

/** Reads the cookie database at this path. It never looks for a profile, or in a keyring. */
export async function readBrowserDatabase(path: string, options: BrowserOptions): Promise<ParseResult<BrowserName>> {
  const driver = sqliteDriver("Reading a browser's cookie database")
  return withPrivateCopy(path, (copy) => {
    const database = driver.open(copy)
    try {
      const format = browserOf(database, options.format)
      const { warnings, warn } = collectWarnings()
      const sheet = format === 'firefox' ? openFirefox(database, warn) : openChromium(database, options.password)
      return { format, cookies: cookiesOf(sheet, options, warn), warnings }
    } catch (error) {
      throw translate(error, path, 0)
    } finally {
      database.close()
    }
  })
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
