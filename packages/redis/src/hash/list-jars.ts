import type { Connection } from '../client/connection.ts'
import { jarName } from './layout.ts'

/** The only use of `SCAN`. A list of jars kept in one key would tie every write to that key's slot. */
export async function listJars(connection: Connection, prefix: string): Promise<string[]> {
  // A client adds its `keyPrefix` to keys, but not to a pattern.
  const start = connection.client.keyPrefix + prefix
  const pattern = `${start.replace(/[\\*?[\]]/g, '\\$&')}{*}`
  const scans = await connection.send(async (client) => client.scans())
  const names = new Set<string>()
  for (const scan of scans) {
    let cursor = '0'
    do {
      const [next, keys] = await connection.send(() =>
        scan([cursor, 'MATCH', pattern, 'COUNT', '1000', 'TYPE', 'hash']),
      )
      for (const name of keys.flatMap((key) => jarName(start, key) ?? [])) names.add(name)
      cursor = next
    } while (cursor !== '0')
  }
  return [...names].sort()
}
