import crypto from 'node:crypto'
import { readFileSync } from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { generateKey } from 'jarkeep'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { KEY, OTHER_KEY, OWN_BACKENDS } from '../../../test/support/backends.js'
import { available, failureOf, newJar, open } from '../../../test/support/jars.js'
import { output, pathOf, startScript } from '../../../test/support/processes.js'
import { until } from '../../../test/support/wait.js'

const [OLD, NEW] = [KEY, OTHER_KEY]

describe.each(available(OWN_BACKENDS).filter(({ encrypted }) => encrypted))('$name', (backend) => {
  it.each([[[NEW, OLD]], [`${NEW}, ${OLD}\n`]])(
    'opens with whichever key of %j fits, and never rekeys by itself',
    async (key) => {
      const jar = newJar(backend)
      const old = await open(jar, { key: OLD })
      await old.set('a=1').then(() => old.store.close())
      const both = await open(jar, { key })
      await both.set('b=2')
      await both.store.prune()
      expect(await (await open(jar, { key: OLD })).header()).toBe('a=1; b=2')
      expect((await failureOf(open(jar, { key: [NEW, generateKey()] }))).code).toBe('JARKEEP_WRONG_KEY')
    },
  )

  it('makes a jar with the first key, also after one with an older key was destroyed', async () => {
    const jar = newJar(backend)
    const old = await open(jar, { key: OLD })
    await old.set('a=1').then(() => old.store.flush())
    const both = await open(jar, { key: [NEW, OLD] })
    expect(await both.header()).toBe('a=1')
    await old.store.destroy()
    await until(async () => (await both.header()) === '')
    await both.set('b=2').then(() => both.store.flush())
    expect(await (await open(jar, { key: NEW })).header()).toBe('b=2')
  })

  it('is rekeyed under four busy workers, with no failed call and nothing lost', async () => {
    const jar = newJar(backend)
    const admin = await open(jar, { key: [NEW, OLD] })
    const first = await open(jar, { key: OLD })
    await first.store.setState('made', true).then(() => first.store.close())
    const work = (writer) => `
      const { jar, store } = await open({ key: '${NEW},${OLD}', onError: (error) => console.log(error.message) })
      let isDone = false
      let count = 0
      go().then(() => { isDone = true })
      for (; !isDone; await sleep(0)) {
        const url = 'https://site' + (count % 20) + '.example/'
        await jar.setCookie('w${writer}n' + count + '=1', url)
        if (!(await jar.getCookieString(url)).includes('w${writer}n' + count++ + '=1')) console.log('missed')
        if (count % 10 === 0) await store.withLock('l', () => store.setState('w${writer}', count))
      }
      await store.close()
      console.log(count)`
    const workers = [0, 1, 2, 3].map((writer) => startScript(jar, work(writer)))
    onTestFinished(() => Promise.all(workers.map((worker) => worker.kill())))
    await Promise.all(workers.map((worker) => worker.line()))
    const progress = async () => {
      const before = (await admin.store.getAllCookies()).length
      await until(async () => (await admin.store.getAllCookies()).length > before + 40)
    }
    for (const key of [NEW, OLD, NEW]) await progress().then(() => admin.store.rekey({ key }))
    await progress()
    for (const { child } of workers) child.stdin.end()
    const said = await Promise.all(workers.map(output))
    expect(said).toEqual(Array(4).fill(expect.stringMatching(/^ready\n\d+$/)))

    const written = said.reduce((sum, text) => sum + Number(text.split('\n')[1]), 0)
    expect(await (await open(jar, { key: NEW })).store.getAllCookies()).toHaveLength(written)
    expect((await failureOf(open(jar, { key: OLD }))).code).toBe('JARKEEP_WRONG_KEY')
  })

  it("follows the manual's steps, while workers at neighbouring steps make and share jars", async () => {
    const manual = readFileSync(pathOf('docs/security.md'), 'utf8')
    const steps = Array.from(manual.matchAll(/the workers with `JARKEEP_KEY=([^`]+)`/g), ([, list]) =>
      list.replace('$OLD', OLD).replace('$NEW', NEW),
    )
    expect(steps).toHaveLength(3)
    const jars = []
    /** A restart takes time, so workers with the keys from before and after it run together. */
    const restart = async (...keys) => {
      for (const key of keys) {
        jars.push(newJar(backend))
        const { store } = await open(jars.at(-1), { key })
        await store.setState('made', true).then(() => store.close())
      }
      for (const jar of jars) {
        for (const key of keys) {
          const { store } = await open(jar, { key })
          expect(await store.getState('made')).toBe(true)
          await store.close()
        }
      }
    }
    await restart(OLD, steps[0])
    await restart(steps[0], steps[1])
    for (const [index, jar] of [...jars].entries()) {
      const { store } = await open(jar, { key: steps[1] })
      await store.rekey({ key: NEW }).then(() => store.close())
      if (index === 1) await restart(steps[1])
    }
    await restart(steps[1], steps[2])
  })

  it('runs scrypt once for all the calls that find a jar which another has made', async () => {
    const {
      location,
      options: { key: _, ...others },
    } = newJar(backend)
    const jar = { location, options: { ...others, passphrase: 'words' } }
    const [early, maker] = [await open(jar), await open(jar)]
    const spies = ['scrypt', 'scryptSync'].map((name) => vi.spyOn(crypto, name))
    syncBuiltinESMExports()
    onTestFinished(() => syncBuiltinESMExports(vi.restoreAllMocks()))
    await maker.set('a=1').then(() => maker.store.flush())
    await until(async () =>
      (await Promise.all(Array.from({ length: 50 }, () => early.header()))).every((header) => header === 'a=1'),
    )
    expect(spies[0].mock.calls.length + spies[1].mock.calls.length).toBe(1)
  })
})

it.each([[[]], [[undefined, OLD]], [`,${OLD}`], [[NEW, 'words']]])(
  'refuses the list %j, and shows no key',
  async (key) => {
    const { code, message } = await failureOf(open(newJar(OWN_BACKENDS[1]), { key }))
    expect([code, message]).toEqual(['JARKEEP_INVALID_OPTION', expect.not.stringMatching(`${OLD}|${NEW}|words`)])
  },
)

it.each(available(OWN_BACKENDS).filter(({ encrypted }) => encrypted))(
  'rekey creates no jar on $name, and the next write uses the new key',
  async (backend) => {
    const place = newJar(backend)
    const { store, set } = await open(place)
    await store.rekey({ key: OTHER_KEY })
    // Any key opens a jar that is not there.
    await (await open(place)).store.close()
    await set('a=1')
    await store.flush()
    expect(await (await open(place, { key: OTHER_KEY })).header()).toBe('a=1')
  },
)
