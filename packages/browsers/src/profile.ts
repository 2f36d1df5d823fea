import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { JarkeepError } from '@jarkeep/core'

/** Firefox's database, then Chromium's. One that Chromium has moved into `Network` may have left an old copy behind. */
const DATABASES = ['cookies.sqlite', 'Network/Cookies', 'Cookies']
/** What shows that a folder is the one above the profiles. */
const LISTS_OF_PROFILES = ['profiles.ini', 'Local State']

/** The cookie database of the profile in this very folder. Which profile is meant is for the user to say. */
export function databaseIn(folder: string): string {
  const has = (name: string) => existsSync(join(folder, name))
  const name = DATABASES.find(has)
  if (name) return join(folder, name)
  const found = LISTS_OF_PROFILES.some(has)
    ? 'the folder that holds all the profiles. Give one of those in it, such as "Default"'
    : 'a folder with no cookie database in it. Firefox names its profile at about:support, and Chrome at chrome://version'
  throw new JarkeepError('JARKEEP_UNKNOWN_FORMAT', `Expected a file or a browser's profile, but found ${found}.`)
}
