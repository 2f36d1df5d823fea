import { chmodSync, chownSync, readdirSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { open } from '../../../test/support/jars.js'
import { release, runScript, startScript } from '../../../test/support/processes.js'
import { ALICE, BOB, canSwitchUser, holding, jarInFolderOf, LOCK_KINDS, setting, TRY_ONCE } from './support.js'

const ROOT = { uid: 0, gid: 0 }

function accessOf(path) {
  const { uid, gid, mode } = statSync(path)
  return { uid, gid, mode: mode & 0o777 }
}

function giveTo({ location }, { uid, gid }, mode = 0o600) {
  chownSync(location, uid, gid)
  chmodSync(location, mode)
}

const messageOf = (script) => `try { ${script} } catch ({ code, message }) { console.log(code, message) }`

describe.runIf(canSwitchUser).each(LOCK_KINDS)('users %s', (_, kind) => {
  const as = (user) => ({ ...kind, ...user })

  it('a user writes to a jar that root made and then gave to her', async () => {
    const jar = jarInFolderOf(ALICE, 0o755)
    await runScript(jar, setting('a=1'), kind)
    const wasFile = statSync(`${jar.location}.lock`).isFile()
    giveTo(jar, ALICE)
    await runScript(jar, setting('b=2'), as(ALICE))
    expect(accessOf(`${jar.location}.lock`)).toEqual({ ...ALICE, mode: wasFile ? 0o600 : 0o700 })
    expect(readdirSync(dirname(jar.location))).toEqual(['jar.jsonl', 'jar.jsonl.lock'])
    expect(await (await open(jar)).header()).toBe('a=1; b=2')
  })

  it('the group writes once the owner has run chmod 660, while her store is still open', async () => {
    const jar = jarInFolderOf(ALICE, 0o770)
    const alice = await holding(
      jar,
      as(ALICE),
      "const { jar } = await open(); await jar.setCookie('a=1', SITE); await go(); await jar.setCookie('c=3', SITE)",
    )
    chmodSync(jar.location, 0o660)
    await runScript(jar, setting('b=2'), as(BOB))
    alice.child.stdin.end()
    expect((await alice.done).stderr).toBe('')
    expect(await (await open(jar)).header()).toBe('a=1; b=2; c=3')
  })

  it.each([0o770, 0o1777])('two users take turns in withLock, in a folder of mode %o', async (mode) => {
    const jar = jarInFolderOf({ uid: 0, gid: ALICE.gid }, mode)
    await runScript(jar, "const { store } = await open(); await store.setState('count', 0); await store.close()")
    giveTo(jar, ALICE, 0o660)
    const count = `const { store } = await open()
      await go()
      for (let round = 0; round < 150; round++) {
        await store.withLock('a', async () => store.setState('count', (await store.getState('count')) + 1), { timeout: 30000 })
      }`
    await release([ALICE, BOB].map((user) => startScript(jar, count, as(user))))
    expect(await (await open(jar)).store.getState('count')).toBe(300)
  })

  it("root's side files take the jar's owner and mode", async () => {
    const jar = jarInFolderOf(ALICE, 0o755, 'cookies.txt')
    writeFileSync(jar.location, '')
    giveTo(jar, ALICE, 0o640)
    await runScript(jar, `${setting('a=1')}; await (await open()).store.setState('a', 1)`, kind)
    const folder = dirname(jar.location)
    expect(readdirSync(folder)).toHaveLength(4)
    for (const path of readdirSync(folder).map((name) => join(folder, name))) {
      expect(accessOf(path)).toEqual({ ...ALICE, mode: statSync(path).isFile() ? 0o640 : 0o700 })
    }

    chmodSync(jar.location, 0o600)
    const add = "const { store } = await open(); await store.setState('b', 2); console.log(await store.getState('a'))"
    expect(await runScript(jar, add, as(ALICE))).toBe('1')
    expect(accessOf(`${jar.location}.state.jsonl`).mode).toBe(0o600)
  })

  it('says which file to chown when a lock cannot be replaced', async () => {
    const jar = jarInFolderOf(ROOT, 0o755)
    await runScript(jar, setting('a=1'), kind)
    giveTo(jar, ALICE)
    const said = await runScript(jar, messageOf(setting('b=2')), as(ALICE))
    expect(said).toMatch(/^JARKEEP_IO/)
    expect(said).toContain(`chown and chmod on ${jar.location}.lock,`)
  })
})

describe.runIf(canSwitchUser)('users', () => {
  it('a lock file that cannot be opened is respected while it is held, and replaced after', async () => {
    const jar = jarInFolderOf(ALICE, 0o755)
    await runScript(jar, setting('a=1'))
    const holder = await holding(jar)
    giveTo(jar, ALICE)
    expect(await runScript(jar, TRY_ONCE, ALICE)).toBe('JARKEEP_LOCK_TIMEOUT')
    await holder.kill()
    expect(await runScript(jar, TRY_ONCE, ALICE)).toBe('in')
  })

  it('a replacement of the lock file never gives two holders', async () => {
    const jar = jarInFolderOf(ALICE, 0o777)
    await runScript(jar, "const { store } = await open(); await store.setState('count', 0); await store.close()")
    giveTo(jar, ALICE, 0o666)
    // Root keeps leaving a lock file that only root can open, so the others keep replacing it.
    const write = `const fs = await import('node:fs')
      await go()
      for (let round = 0; round < 100; round++, await sleep(1)) {
        const { jar, store } = await open({ lockTimeout: 30000 })
        await jar.setCookie('u' + process.getuid() + 'n' + round + '=1', SITE)
        if (round % 5 === 0) await store.prune()
        await store.close()
        try {
          if (process.getuid() === 0) fs.writeFileSync(${JSON.stringify(`${jar.location}.lock`)}, '', { flag: 'wx', mode: 0o600 })
        } catch {
          // Another user's lock is there already.
        }
      }`
    await release([ALICE, BOB, ROOT].map((user) => startScript(jar, write, user)))
    expect(await (await open(jar)).store.getAllCookies()).toHaveLength(300)
  })

  it('says which file to chown when the state file was left to root', async () => {
    const jar = jarInFolderOf(ALICE, 0o755, 'cookies.txt')
    await runScript(jar, `${setting('a=1')}; await (await open()).store.setState('a', 1)`)
    giveTo(jar, ALICE)
    const said = await runScript(jar, messageOf("await (await open()).store.getState('a')"), ALICE)
    expect(said).toContain(`chown and chmod on ${jar.location}.state.jsonl,`)
  })

  it("does not pass the rights of the jar's group to another group", async () => {
    const jar = jarInFolderOf(ALICE, 0o755)
    await runScript(jar, `const { store } = await open(); await store.setState('a', 1); await store.close()`)
    giveTo(jar, { uid: ALICE.uid, gid: 61999 }, 0o660)
    await runScript(jar, setting('a=1'), ALICE)
    expect(accessOf(`${jar.location}.lock`)).toEqual({ ...ALICE, mode: 0o600 })
  })
})
