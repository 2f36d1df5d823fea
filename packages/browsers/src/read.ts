import { JarkeepError, optionNeeded } from '@jarkeep/core'
import type { BrowserName } from '@jarkeep/disk'
import { collectWarnings, cookiesOf, type ParseOptions, type ParseReport } from '@jarkeep/formats'
import { browserOfDatabase, type Database, sqliteDriver, tableNames, translate } from '@jarkeep/sqlite'
import { openChromium } from './chromium.ts'
import { openFirefox } from './firefox.ts'
import { SESSIONS_MISSING, sessionRowsOf } from './firefox-session.ts'
import { withPrivateCopy } from './private-copy.ts'
import { databaseIn } from './profile.ts'

export interface BrowserOptions extends Omit<ParseOptions, 'format'> {
  format?: string
  password?: string
}

/** Reads the cookie database at this path. It never looks for a profile, or in a keyring. */
export async function readBrowserDatabase(path: string, options: BrowserOptions): Promise<ParseReport<BrowserName>> {
  return read(path, options)
}

/** Reads the profile in this folder: its database and, for Firefox, the session cookies that are kept beside that. */
export async function readProfile(folder: string, options: BrowserOptions): Promise<ParseReport<BrowserName>> {
  return read(databaseIn(folder), options, folder)
}

async function read(path: string, options: BrowserOptions, profile?: string): Promise<ParseReport<BrowserName>> {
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
  const sessions = format === 'chromium' ? [] : profile ? await sessionRowsOf(profile, warn) : undefined
  const whole = { ...file, items: [...file.items, ...(sessions ?? [])], isPartial: file.isPartial || !sessions }
  return { format, ...cookiesOf(whole, options, warn), warnings }
}

function browserOf(database: Database, asked: string | undefined): BrowserName {
  const found = browserOfDatabase(database)
  if (found && (asked ?? found) === found) return found
  const expected = `Expected ${asked ? `the format ${asked}` : "a browser's cookies"}, but the SQLite database is`
  if (!found && tableNames(database).includes('jarkeep_meta')) {
    throw optionNeeded('JARKEEP_UNKNOWN_FORMAT', `${expected} jarkeep's own.`, 'path', 'Open it with openStore.')
  }
  throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `${expected} ${found ? `${found}'s` : 'one with no cookies in it'}.`)
}
