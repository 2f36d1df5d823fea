import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { inspect } from 'node:util'
import { Redis } from 'ioredis'
import { generateKey, openStore } from 'jarkeep'
import { EncryptedFileCookieStore } from 'jarkeep/encrypted-file'
import { FileCookieStore } from 'jarkeep/file'
import { RedisCookieStore } from 'jarkeep/redis'
import { SqliteCookieStore } from 'jarkeep/sqlite'
import { describe, expect, it } from 'vitest'
import { KEY, OTHER_KEY, OWN_BACKENDS } from '../../../test/support/backends.js'
import { available, failureOf, filesIn, newJar, newPath, open, samplePath } from '../../../test/support/jars.js'
import { release, runScript, startScript } from '../../../test/support/processes.js'
import { until } from '../../../test/support/wait.js'

const codeOf = async (work) => (await failureOf(work)).code
const withSecret = ({ location, options: { key: _, ...others } }, secret = {}) => ({
  location,
  options: { ...others, ...secret },
})

/** Everything that the jar has put in storage. */
async function storedText({ location, options }) {
  if (!location.startsWith('redis')) return JSON.stringify(filesIn(dirname(location)))
  const client = new Redis(location)
  return JSON.stringify(await client.hgetall(`jarkeep:{${options.jar}}`).finally(() => client.disconnect()))
}

describe.each(available(OWN_BACKENDS).filter(({ encrypted }) => encrypted))('$name', (backend) => {
  async function filled(secret = { key: KEY }) {
    const jar = withSecret(newJar(backend), secret)
    const opened = await open(jar)
    await opened.set('a=1')
    await opened.store.setState('s', 2)
    await opened.store.flush()
    return { ...opened, jar }
  }

  it('leaves nothing readable, after writes, deletions, compaction and rekey', async () => {
    const { jar, store, set } = await filled()
    const steps = [
      () => set('hidden-name=hidden-value; Path=/hidden-path', 'https://hidden-domain.example/'),
      () => store.setState('hidden-state', { 'hidden-key': 'hidden-token' }),
      () => store.removeCookie('hidden-domain.example', '/hidden-path', 'hidden-name'),
      () => set('hidden-too=hidden-value', 'https://hidden-domain.example/'),
      () => store.prune(),
      () => store.rekey({ key: OTHER_KEY }),
    ]
    for (const step of steps) {
      await step()
      await store.flush()
      const text = await storedText(jar)
      expect(text.length).toBeGreaterThan(300)
      expect(text + inspect(store, { depth: null, showHidden: true })).not.toMatch(
        new RegExp(`hidden|${KEY}|${OTHER_KEY}`),
      )
    }
  })

  it('tells a wrong key, a missing key and a plain jar apart, even when the jar is empty', async () => {
    const { jar, store } = await filled()
    await store.removeAllCookies()
    await store.setState('s', undefined)
    await store.close()
    const before = await storedText(jar)
    const wrong = await failureOf(open(jar, { key: OTHER_KEY }))
    expect(wrong.code).toBe('JARKEEP_WRONG_KEY')
    expect(inspect(wrong)).not.toContain(OTHER_KEY)
    expect(await codeOf(open(withSecret(jar, { passphrase: 'words' })))).toBe('JARKEEP_WRONG_KEY')
    expect(await codeOf(open(withSecret(jar)))).toBe('JARKEEP_KEY_REQUIRED')
    expect(await storedText(jar)).toBe(before)

    const plain = await filled({})
    expect(await codeOf(open(plain.jar, { key: KEY }))).toBe('JARKEEP_NOT_ENCRYPTED')
    expect(await codeOf(plain.store.rekey({ key: KEY }))).toBe('JARKEEP_NOT_ENCRYPTED')
  })

  it('after rekey has everything under the new key, and a store with the old one writes nothing', async () => {
    const { jar, store, set } = await filled()
    const old = await open(jar, { onError() {} })
    expect(await old.header()).toBe('a=1')
    await store.rekey({ key: OTHER_KEY })
    await set('b=2')
    await store.flush()
    if (backend.mirror) await until(() => failureOf(old.header()))
    expect([await codeOf(old.header()), await codeOf(old.store.setState('s', 3))]).toEqual([
      'JARKEEP_WRONG_KEY',
      'JARKEEP_WRONG_KEY',
    ])
    const fresh = await open(jar, { key: OTHER_KEY })
    expect([await fresh.header(), await fresh.store.getState('s')]).toEqual(['a=1; b=2', 2])
    expect(await codeOf(store.rekey({ key: undefined }))).toBe('JARKEEP_INVALID_OPTION')
  })

  it('serves its own calls during a rekey, and close waits for it', async () => {
    const { jar, store, set, header } = await filled()
    for (const key of [OTHER_KEY, KEY, OTHER_KEY, KEY]) {
      let isDone = false
      const rekeying = store.rekey({ key }).finally(() => {
        isDone = true
      })
      for (; !isDone; await new Promise(setImmediate))
        expect((await Promise.all([header(), set('a=1'), header()]))[2]).toBe('a=1')
      await rekeying
    }
    await Promise.race([store.rekey({ passphrase: 'words' }).then(() => store.close()), store.close()])
    expect(await codeOf(open(jar))).toBe('JARKEEP_WRONG_KEY')
  })

  it('can be created by two processes at the same moment, with one passphrase', async () => {
    const jar = withSecret(newJar(backend), { passphrase: 'correct horse' })
    const body = `
      const { jar, store } = await open(${backend.redis ? '{ timeout: 60_000 }' : ''})
      await go()
      await jar.setCookie('p' + process.pid + '=1', SITE)
      await store.flush()
      while ((await store.getAllCookies()).length < 2) await sleep(10)
      await store.close()
      console.log('both')`
    expect(await release([startScript(jar, body), startScript(jar, body)])).toEqual(['both', 'both'])
  })
})

describe('the encrypted file', () => {
  async function smallJar(secret = { key: KEY }) {
    const jar = { location: newPath('jar.enc'), options: secret }
    const { set, store } = await open(jar)
    for (const header of ['a=1', 'b=2', 'c=3']) await set(header)
    await store.close()
    return { jar, path: jar.location, lines: readFileSync(jar.location, 'utf8').split('\n') }
  }

  it.each(['with cookies', 'emptied'])(
    '%s, notices a change to any byte but the last, and is left alone',
    async (kind) => {
      const { jar, path } = await smallJar()
      if (kind === 'emptied') await (await open(jar)).store.removeAllCookies()
      const whole = readFileSync(path)
      for (let at = 0; at < whole.length - 1; at++) {
        for (const byte of [whole[at] ^ 1, whole[at] ^ 0x80, 0x20, 0x0a].filter((other) => other !== whole[at])) {
          const changed = Buffer.from(whole).fill(byte, at, at + 1)
          writeFileSync(path, changed)
          const outcome = await openStore(path, jar.options).then(
            () => 'opened',
            ({ code }) => code,
          )
          expect(outcome, `byte ${at} as ${byte}`).toMatch(/^JARKEEP_(CORRUPT|NEWER_VERSION|NOT_ENCRYPTED)$/)
          expect(readFileSync(path).equals(changed)).toBe(true)
        }
      }
    },
  )

  it('refuses records that are swapped, repeated, removed, or from another jar or an earlier file', async () => {
    const { jar, path, lines } = await smallJar()
    const [header, a, b, c] = lines
    const foreign = (await smallJar()).lines
    await (await open(jar)).store.prune()
    const [laterHeader] = readFileSync(path, 'utf8').split('\n')
    const forgeries = [
      [header, a, c, b],
      [header, a, b, b, c],
      [header, a, c],
      [header, b, c],
      [header, foreign[1]],
      [header, a, foreign[2]],
      [laterHeader, a],
    ]
    for (const forged of forgeries) {
      writeFileSync(path, `${forged.join('\n')}\n`)
      expect(await codeOf(open(jar))).toBe('JARKEEP_CORRUPT')
    }
  })

  it('drops a cut-off last line, and takes new writes', async () => {
    const { jar, path, lines } = await smallJar()
    for (let cut = 2; cut < lines[3].length; cut += 7) {
      writeFileSync(path, lines.join('\n').slice(0, -cut))
      await (await open(jar)).set('d=4')
      expect(await (await open(jar)).header()).toBe('a=1; b=2; d=4')
    }
  })

  it('takes a passphrase in either Unicode normal form, and refuses absurd scrypt costs', async () => {
    const { jar, path, lines } = await smallJar({ passphrase: 'caf\u00e9' })
    expect(await (await open(jar, { passphrase: 'cafe\u0301' })).header()).toBe('a=1; b=2; c=3')
    for (const [from, to] of [
      ['"N":131072', `"N":${2 ** 40}`],
      ['"p":1', '"p":100000'],
      ['"r":8', '"r":-8'],
    ]) {
      writeFileSync(path, lines.join('\n').replace(from, to))
      await expect(open(jar)).rejects.toThrow(/scrypt costs are out of bounds/)
    }
  })

  it('takes a key as bytes or as text, and refuses any other by name', async () => {
    const key = randomBytes(32)
    const { jar } = await smallJar({ key })
    for (const text of [`${key.toString('base64url')}\n`, key.toString('base64'), key.toString('hex')]) {
      expect(await (await open(jar, { key: text })).header()).toBe('a=1; b=2; c=3')
    }
    for (const wrong of [randomBytes(31), generateKey().slice(1), '', undefined, 32])
      await expect(open(jar, { key: wrong })).rejects.toThrow(/option "key"/)
    await expect(open(jar, { passphrase: 'too' })).rejects.toThrow(/not both/)
    await expect(EncryptedFileCookieStore.open(jar.location)).rejects.toThrow(/Give a "key"/)
  })

  it("says that another tool's file is not encrypted, and that FileCookieStore needs a key", async () => {
    expect(await codeOf(EncryptedFileCookieStore.open(samplePath('curl.txt'), { key: KEY }))).toBe(
      'JARKEEP_NOT_ENCRYPTED',
    )
    const { path } = await smallJar()
    expect(() => new FileCookieStore(path)).toThrow(/needs a key/)
  })
})

it('points to open() when a constructor is given a secret', () => {
  expect(() => new FileCookieStore('jar', { key: KEY })).toThrow(/await EncryptedFileCookieStore.open/)
  for (const Store of [EncryptedFileCookieStore, SqliteCookieStore, RedisCookieStore]) {
    expect(() => new Store('jar', { passphrase: undefined })).toThrow(`await ${Store.name}.open`)
  }
})

it('loads libsodium only for a jar that is encrypted', async () => {
  const body = `
    const { Session } = await import('node:inspector')
    const [session, loaded] = [new Session(), []]
    await (await open()).jar.setCookie('a=1', SITE)
    session.connect()
    session.on('Debugger.scriptParsed', ({ params }) => loaded.push(params.url))
    session.post('Debugger.enable')
    console.log(loaded.some((url) => url.includes('libsodium')))`
  const answers = OWN_BACKENDS.slice(0, 3).map((backend) => runScript(newJar(backend), body))
  expect(await Promise.all(answers)).toEqual(['false', 'true', 'false'])
})
