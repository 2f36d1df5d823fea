import type { Cluster } from 'ioredis'
import type { Connection } from './connection.ts'
import { jarName } from './layout.ts'

/** The only use of `SCAN`. A list of jars kept in one key would tie every write to that key's slot. */
export async function listJars(connection: Connection, prefix: string): Promise<string[]> {
  // ioredis adds its `keyPrefix` to keys, but not to a pattern.
  const start = connection.keyPrefix + prefix
  const pattern = `${start.replace(/[\\*?[\]]/g, '\\$&')}{*}`
  const nodes = await connection.send(async (client) =>
    client.isCluster ? (client as Cluster).nodes('master') : [client],
  )
  const names = new Set<string>()
  for (const node of nodes) {
    let cursor = '0'
    do {
      const [next, keys] = await connection.send(() =>
        node.scan(cursor, 'MATCH', pattern, 'COUNT', 1000, 'TYPE', 'hash'),
      )
      for (const name of keys.flatMap((key) => jarName(start, key) ?? [])) names.add(name)
      cursor = next
    } while (cursor !== '0')
  }
  return [...names].sort()
}
