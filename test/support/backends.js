/** Every backend as a location and options for `openStore`. A row here puts a backend through every shared trial. */
import { join } from 'node:path'

export const KEY = 'dGVzdC1rZXktdGVzdC1rZXktdGVzdC1rZXktdGVzdC0'
export const OTHER_KEY = 'b3RoZXIta2V5LW90aGVyLWtleS1vdGhlci1rZXktb3Q'

const TEXT_LACKS = ['maxAge', 'extensions', 'pathIsDefault', 'creation', 'lastAccessed', 'unicode']

const inFile = (name, suffix, options = {}, more = {}) => ({
  name,
  ...more,
  encrypted: 'key' in options,
  jarIn: ({ folder }, jar) => ({ location: join(folder, jar + suffix), options }),
})
const inPlace = (format, lacks) => inFile(`${format} in place`, '.cookies', { format }, { lacks, inPlace: true })
const inRedis = (name, options = {}) => ({
  name,
  redis: true,
  mirror: options.mirror,
  encrypted: 'key' in options,
  jarIn: ({ redisUrl }, jar) => ({ location: redisUrl, options: { ...options, jar } }),
})

export const OWN_BACKENDS = [
  inFile('file', '.jsonl'),
  inFile('encrypted file', '.enc', { key: KEY }),
  inFile('SQLite', '.db'),
  inFile('encrypted SQLite', '.db', { key: KEY }),
  inRedis('Redis'),
  inRedis('encrypted Redis', { key: KEY }),
  inRedis('Redis mirror', { mirror: true }),
  inRedis('encrypted Redis mirror', { mirror: true, key: KEY }),
]

export const IN_PLACE_BACKENDS = [
  inPlace('netscape', [...TEXT_LACKS, 'sameSite']),
  inPlace('netscape-python', [...TEXT_LACKS, 'sameSite']),
  inPlace('netscape-wget', [...TEXT_LACKS, 'sameSite', 'httpOnly']),
  inPlace('lwp', TEXT_LACKS),
  inPlace('playwright', [...TEXT_LACKS, 'largeValues']),
  inPlace('tough-cookie', []),
  inPlace('tough-cookie-file-store', []),
]

/** Only its child processes lack the kernel lock. */
export const FOLDER_LOCK_BACKEND = inFile(
  'file with the fallback lock',
  '.jsonl',
  {},
  { without: ['fs-native-extensions'] },
)
