/** Firefox keeps session cookies out of its database, in the store from which it restores tabs. */
import { readFile, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { checkSize, codeOf, isObject, MAX_INPUT_BYTES, parseJson } from '@jarkeep/core'
import type { Warn } from '@jarkeep/formats'
import { unpackMozLz4 } from './mozlz4.ts'
import type { Row } from './rows.ts'

/** Firefox writes the first as it quits and takes it away as it starts. While it runs, it keeps the other two. */
const STORES = ['sessionstore.jsonlz4', 'sessionstore-backups/recovery.jsonlz4', 'sessionstore-backups/recovery.baklz4']

export const SESSIONS_MISSING = 'so a login that ends with the browser is missing'

/** The profile's session cookies, in the shape of the database's rows, or `undefined` if it has no readable store. */
export async function sessionRowsOf(profile: string, warn: Warn): Promise<Row[] | undefined> {
  for (const name of STORES) {
    const bytes = await readIfThere(join(profile, name))
    if (!bytes) continue
    const session = parseJson(unpackMozLz4(bytes)?.toString() ?? '')
    if (isObject(session)) return Array.isArray(session.cookies) ? session.cookies.map(rowOf) : []
    warn('skipped', `The session store ${name} is damaged, so session cookies may be missing or out of date.`)
  }
  warn('skipped', `The profile has no session store, ${SESSIONS_MISSING}. A running Firefox saves one every 15 s.`)
  return undefined
}

async function readIfThere(path: string): Promise<Buffer | undefined> {
  try {
    const stats = await stat(path)
    checkSize(stats.size, MAX_INPUT_BYTES, 'The session store')
    return stats.isFile() ? await readFile(path) : undefined
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined
    throw error
  }
}

function rowOf(cookie: unknown): Row {
  if (!isObject(cookie)) return {}
  const text = (field: unknown) => (typeof field === 'string' ? field : undefined)
  // The database lists only the attributes that are set, where this has them all, with 0 or '' for the rest.
  const attributes = Object.entries(isObject(cookie.originAttributes) ? cookie.originAttributes : {})
  return {
    host: text(cookie.host),
    name: text(cookie.name),
    value: text(cookie.value),
    path: text(cookie.path),
    isSecure: cookie.secure,
    isHttpOnly: cookie.httponly,
    sameSite: typeof cookie.sameSite === 'number' ? cookie.sameSite : undefined,
    originAttributes: attributes.flatMap(([name, value]) => (value ? name : [])).join('&'),
    isSession: true,
  }
}
