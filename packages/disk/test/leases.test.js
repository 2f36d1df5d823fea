import { once } from 'node:events'
import { chmodSync, mkdirSync, readdirSync, renameSync, rmSync, utimesSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { describe, expect, it, onTestFinished } from 'vitest'
import { KEY } from '../../../test/support/backends.js'
import { newPath, open } from '../../../test/support/jars.js'
import { output, pathOf, program, run, runScript } from '../../../test/support/processes.js'
import { until } from '../../../test/support/wait.js'
import {
  ALICE,
  canSwitchUser,
  canUnshare,
  holding,
  jarInFolderOf,
  LOCK_KINDS,
  NO_ADDON,
  setting,
  TRY_ONCE,
  ticketsOf,
} from './support.js'

const HOUR = 3_600_000
const isLinux = process.platform === 'linux'

function withFolderLocks(jar = { location: newPath('jar.jsonl') }) {
  mkdirSync(`${jar.location}.lock`)
  chmodSync(`${jar.location}.lock`, 0o777)
  return jar
}

/** Moves the wall clock of the script that follows, and of no other process. */
const clockBy = (jump) => `{ const { now } = Date; Date.now = () => now() + ${jump} }\n`

describe.each([
  ['forward', HOUR],
  ['back', -HOUR],
])('after the clock is set %s', (_, jump) => {
  it('a lock that is being renewed is not taken', async () => {
    const jar = withFolderLocks()
    const holder = await holding(jar, NO_ADDON)
    onTestFinished(holder.kill)
    expect(await runScript(jar, clockBy(jump) + TRY_ONCE, NO_ADDON)).toBe('JARKEEP_LOCK_TIMEOUT')
  })

  it.runIf(canSwitchUser)("a process that tries once gets the lock of another user's dead process", async () => {
    const jar = withFolderLocks(jarInFolderOf(ALICE, 0o755))
    await runScript(jar, setting('a=1'), { ...NO_ADDON, ...ALICE })
    await (await holding(jar, { ...NO_ADDON, ...ALICE })).kill()
    expect(await runScript(jar, TRY_ONCE, NO_ADDON)).toBe('JARKEEP_LOCK_TIMEOUT')
    expect(await runScript(jar, clockBy(jump) + TRY_ONCE, NO_ADDON)).toBe('in')
  })
})

it.each(['jar.jsonl', 'jar.sqlite'])(
  'withLock on %s lets timers run while it watches an overdue lease',
  async (name) => {
    const jar = withFolderLocks({ location: newPath(name) })
    await (await holding(jar, NO_ADDON)).kill()
    // The holder becomes one of another container, which stopped renewing an hour ago.
    const [ticket] = ticketsOf(jar)
    utimesSync(ticket, new Date(Date.now() - HOUR), new Date(Date.now() - HOUR))
    renameSync(ticket, join(dirname(ticket), 'unknown.1.1.0123456789ab'))

    const { store } = await open(jar)
    let ticks = 0
    const timer = setInterval(() => ticks++, 1)
    onTestFinished(() => clearInterval(timer))
    expect(await store.withLock('a', () => ticks, { timeout: 0 })).toBeGreaterThan(0)
  },
)

it("two processes whose clocks jump as they try each other's locks both keep their own", async () => {
  const jar = withFolderLocks()
  const script = (own, other, jump) => `const { store } = await open()
    await store.withLock('${own}', async () => {
      await go()
      ${clockBy(jump)}
      console.log(await store.withLock('${other}', () => 'in', { timeout: 0 }).catch(({ code }) => code))
      await sleep(30000)
    })`
  const both = await Promise.all(
    [script('a', 'b', HOUR), script('b', 'a', -HOUR)].map((each) => holding(jar, NO_ADDON, each)),
  )
  for (const { child, kill } of both) {
    onTestFinished(kill)
    child.stdin.end()
  }
  expect(await Promise.all(both.map(({ line }) => line()))).toEqual(['JARKEEP_LOCK_TIMEOUT', 'JARKEEP_LOCK_TIMEOUT'])
})

const HIDE = 'mount -t proc -o hidepid=2 proc /proc'
it.runIf(canSwitchUser && canUnshare(['-m'], HIDE)).each(LOCK_KINDS)(
  'a holder that hidepid hides keeps its lock, %s',
  async (_, kind) => {
    const jar = withFolderLocks(jarInFolderOf(ALICE, 0o755))
    await runScript(jar, setting('a=1'), { ...kind, ...ALICE })
    const holder = await holding(jar, { ...kind, ...ALICE })
    onTestFinished(holder.kill)
    // The same user with another group cannot see the holder in such a /proc.
    const node = [process.execPath, '--require', pathOf('test/support/without.cjs'), '--input-type=module', '-e']
    const asAlice = ['setpriv', `--reuid=${ALICE.uid}`, '--regid=61999', '--clear-groups', ...node]
    const script = `console.log((await import('node:fs')).existsSync('/proc/${holder.child.pid}')); ${TRY_ONCE}`
    const command = ['-m', 'sh', '-ec', `${HIDE}; exec "$@"`, 'sh', ...asAlice, program(jar, script)]
    const tryHidden = () => run('unshare', command, { env: { WITHOUT: kind.without?.join() ?? '' } })
    expect(await tryHidden()).toBe('false\nJARKEEP_LOCK_TIMEOUT')
    await holder.kill()
    expect(await tryHidden()).toBe('false\nin')
  },
)

it.runIf(isLinux).each(LOCK_KINDS)("a terminated worker thread's lock is free at once, %s", async (_, kind) => {
  const jar = withFolderLocks()
  const source = `const load = (name) => require('node:module').createRequire(${JSON.stringify(pathOf('test/'))})(name)
    load('./support/without.cjs')
    load('jarkeep').openStore(${JSON.stringify(jar.location)}).then((store) =>
      store.withLock('a', () => new Promise((done) => {
        setTimeout(done, 60000)
        require('node:worker_threads').parentPort.postMessage('holding')
      })))`
  const worker = new Worker(source, { eval: true, execArgv: [], env: { WITHOUT: kind.without?.join() ?? '' } })
  onTestFinished(() => worker.terminate())
  await once(worker, 'message')
  expect(ticketsOf(jar).map((ticket) => ticket.endsWith('.kernel'))).toEqual([kind !== NO_ADDON])
  expect(await runScript(jar, TRY_ONCE, kind)).toBe('JARKEEP_LOCK_TIMEOUT')
  await worker.terminate()
  expect(await runScript(jar, TRY_ONCE, kind)).toBe('in')
})

describe('a writer that was paused past its lease', () => {
  /** Sets `a=1`, but stops itself after the first call of an `fs` function for which `when` holds. */
  const pausing = (name, when) => `
    const fs = (await import('node:fs')).default
    const { jar } = await open()
    const real = fs.${name}
    let hasPaused = false
    fs.${name} = (...args) => {
      const result = real(...args)
      if (!hasPaused && ${when}) {
        hasPaused = true
        fs.writeSync(1, 'pausing\\n')
        process.kill(process.pid, 'SIGSTOP')
      }
      return result
    }
    ;(await import('node:module')).syncBuiltinESMExports()
    await jar.setCookie('a=1', SITE)`

  it.each([
    ['an encrypted journal', 'jar.enc', { key: KEY }, pausing('openSync', 'args[1] & fs.constants.O_APPEND')],
    [
      'a journal, from within the check of its lock',
      'jar.jsonl',
      {},
      pausing('fstatSync', "new Error().stack.includes('isHeld')"),
    ],
    ['a cookies.txt', 'cookies.txt', {}, pausing('fsyncSync', 'true')],
  ])('starts again, on top of what others wrote to %s', async (_, name, options, script) => {
    const jar = withFolderLocks({ location: newPath(name), options })
    const { set } = await open(jar)
    await set('first=1')
    const writer = await holding(jar, NO_ADDON, script)
    onTestFinished(writer.kill)
    for (const ticket of ticketsOf(jar)) utimesSync(ticket, new Date(Date.now() - HOUR), new Date(Date.now() - HOUR))
    await set('b=2')
    writer.child.kill('SIGCONT')
    await output(writer)
    expect((await (await open(jar)).header()).split('; ').sort()).toEqual(['a=1', 'b=2', 'first=1'])
  })
})

describe('onLost', () => {
  const REPORT = `const { store } = await open({ onError: ({ code }) => console.log('onError', code) })
    await store.withLock('a', go, { onLost: ({ code }) => console.log('onLost', code) })`

  it('is called while the holder still runs, once, when a stall has cost it the lock', async () => {
    const jar = withFolderLocks()
    const holder = await holding(jar, NO_ADDON, REPORT)
    onTestFinished(holder.kill)
    holder.child.kill('SIGSTOP')
    await until(() => runScript(jar, clockBy(HOUR) + TRY_ONCE).then((said) => said === 'in'))
    holder.child.kill('SIGCONT')
    expect(await holder.line()).toBe('onLost JARKEEP_LOCK_TIMEOUT')
    holder.child.stdin.end()
    expect(await output(holder)).toBe('ready\nonLost JARKEEP_LOCK_TIMEOUT\nonError JARKEEP_LOCK_TIMEOUT')
  })

  it("is called on release if the lock's file was deleted, and otherwise never", async () => {
    const location = newPath('jar.jsonl')
    const { store } = await open({ location }, { onError: () => {} })
    const lost = []
    const deleteLocks = () => {
      for (const name of readdirSync(dirname(location))) rmSync(join(dirname(location), name))
    }
    await store.withLock('kept', () => {}, { onLost: ({ message }) => lost.push(message) })
    await store.withLock('deleted', deleteLocks, { onLost: ({ message }) => lost.push(message) })
    expect(lost).toEqual([expect.stringContaining('Lost the lock "deleted"')])
  })
})
