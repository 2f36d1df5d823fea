/** The backends that these tests name. */
import { join } from 'node:path'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../../support/backends.js'
import { available } from '../../support/jars.js'

const named = (wanted) => [...OWN_BACKENDS, ...IN_PLACE_BACKENDS].find(({ name }) => name === wanted)
const byName = (name, backend, suffix, options = {}) => ({
  ...backend,
  name,
  jarIn: ({ folder }, jar) => ({ location: join(folder, jar + suffix), options }),
})

export const FILE = named('file')
export const ENCRYPTED = named('encrypted file')
export const SQLITE = named('SQLite')
export const ENCRYPTED_SQLITE = named('encrypted SQLite')
export const REDIS = named('Redis')
export const TEXT = byName('cookies.txt', named('netscape in place'), '.txt')
export const JSON_FILE = byName('.json', named('tough-cookie in place'), '.json')

export const FILES = [FILE, ENCRYPTED, TEXT, JSON_FILE]

export const FOUR_BACKENDS = available([
  FILE,
  byName('file with a passphrase', ENCRYPTED, '.enc', { passphrase: 'a long and dull passphrase' }),
  SQLITE,
  REDIS,
])
