// One writer of the kill trial. It logs a byte for each step that the store has acknowledged, and resumes from its log.
import { once } from 'node:events'
import { fstatSync, openSync, writeSync } from 'node:fs'
import { CookieJar } from 'tough-cookie'
import { eitherKey, otherKey } from './keys.js'
import { operationAt } from './operations.js'

async function main({ jar, seed, writer, logPath, steps, rekeys }) {
  const log = openSync(logPath, 'a')
  const session = eitherKey(jar)
  await session.run(() => {})
  writeSync(1, 'ready\n')
  await once(process.stdin.resume(), 'end')

  const first = fstatSync(log).size
  for (let step = first; step < first + steps; step++) {
    const { type, domain, key, value } = operationAt(seed, writer, step)
    await session.run(async (store, currentKey) => {
      if (type === 'set') await new CookieJar(store).setCookie(`${key}=${value}`, `https://${domain}/`)
      if (type === 'delete') await store.removeCookie(domain, '/', key)
      if (type === 'prune') await store.prune()
      if (type === 'rekey' && rekeys && writer === 0) {
        await store.rekey({ key: otherKey(currentKey) })
        session.rekeyed()
      }
      await store.flush()
    })
    writeSync(log, '.')
    if (step === first) writeSync(1, 'writing\n')
  }
  await session.close()
}

// There is no top-level await, so that this can be bundled as CommonJS.
main(JSON.parse(process.argv[2]))
