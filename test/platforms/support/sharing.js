/** What must hold between processes that have one jar open, whatever each runs on. */
import { expect } from 'vitest'
import { openApp } from './app.js'

const PATIENT = { lockTimeout: 120_000 }

/** They all write, rewrite the file and count under `withLock` at once. Gives the processes, still running. */
export async function expectNothingLost(runtimes, jar, rounds = 20) {
  const apps = await Promise.all(runtimes.map((runtime) => openApp(runtime, jar, PATIENT)))
  const written = await Promise.all(apps.map((app, writer) => app.run(writeAndCount, writer, rounds)))
  const expected = [...written.flat(), `count=${apps.length * rounds}`].sort()
  for (const app of apps) {
    expect((await app.header()).split('; ').sort()).toEqual(expected)
    expect(await app.errors()).toEqual([])
  }
  return apps
}

async function writeAndCount({ jar, store }, writer, rounds) {
  const site = 'https://example.com/'
  const written = []
  async function count() {
    const cookie = await store.findCookie('example.com', '/', 'count')
    await new Promise((resolve) => setTimeout(resolve, 2))
    await jar.setCookie(`count=${Number(cookie?.value ?? 0) + 1}`, site)
  }
  for (let round = 0; round < rounds; round++) {
    for (const letter of 'abcde') {
      written.push(`w${writer}${letter}${round}=1`)
      await jar.setCookie(written.at(-1), site)
    }
    // A rewrite is what would lose the write of a process that the lock had failed to keep out.
    if (round % 2 === 0) await store.prune()
    await store.withLock('count', count, { timeout: 120_000 })
  }
  return written
}

/** One rewrites the file again and again, while the other reads without pause and must always find it whole. */
export async function expectWholeReads(runtimes, jar, rewrites) {
  const [writer, reader] = await Promise.all(runtimes.map((runtime) => openApp(runtime, jar, PATIENT)))
  const steady = `steady=${'x'.repeat(2000)}`
  await writer.set(steady)
  const rewriting = writer.run(async ({ jar, store }, rewrites) => {
    for (let step = 0; step < rewrites; step++) {
      await jar.setCookie(`step=${'y'.repeat((step * 997) % 4000)}`, 'https://other.example/')
      await store.prune()
    }
    await jar.setCookie('done=1', 'https://example.com/')
  }, rewrites)
  const reading = reader.run(({ jar }) => {
    const seen = new Set()
    for (let header = ''; !header.includes('done=1'); seen.add(header))
      header = jar.getCookieStringSync('https://example.com/')
    return [...seen]
  })
  const [seen] = await Promise.all([reading, rewriting])
  expect(seen.filter((header) => header !== steady)).toEqual([`${steady}; done=1`])
  expect([await writer.errors(), await reader.errors()]).toEqual([[], []])
}

/** Each keeps the other out of `withLock`. The first lets go by returning, and the second by being killed. */
export async function expectExclusion(runtimes, jar) {
  const [first, second] = await Promise.all(runtimes.map((runtime) => openApp(runtime, jar)))
  const timedOut = { code: 'JARKEEP_LOCK_TIMEOUT' }
  await first.run(hold)
  await expect(second.run(enter, 'login', 100)).rejects.toMatchObject(timedOut)
  expect(await second.run(enter, 'another name', 60_000)).toBe('entered')
  await first.run(({ letGo }) => letGo())

  await second.run(hold)
  await expect(first.run(enter, 'login', 100)).rejects.toMatchObject(timedOut)
  await second.kill()
  expect(await first.run(enter, 'login', 120_000)).toBe('entered')
}

const enter = ({ store }, name, timeout) => store.withLock(name, () => 'entered', { timeout })

function hold(scope) {
  return new Promise((held, failed) => {
    const wait = () =>
      new Promise((resolve) => {
        scope.letGo = resolve
        held()
      })
    scope.store.withLock('login', wait, { timeout: 60_000 }).catch(failed)
  })
}
