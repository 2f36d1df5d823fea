/** One jar in each released format. These files are never changed: a new version gets a new folder. */
import { createHash, createHmac, hkdfSync, scryptSync } from 'node:crypto'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import { ensureLogin, withLogin } from 'jarkeep'
import sodium from 'libsodium-wrappers'
import { describe, expect, it } from 'vitest'
import { KEY } from '../support/backends.js'
import { newFolder, open, redisUrl } from '../support/jars.js'
import { mapBackend, newStorage } from '../support/map-backend.js'
import { ownRedis } from '../support/own-redis.js'
import { pathOf } from '../support/processes.js'

const textOf = (name) => readFileSync(pathOf(`test/fixtures/v1/${name}`), 'utf8')
const contents = JSON.parse(textOf('contents.json'))
const hashes = JSON.parse(textOf('redis.json'))
const SECRETS = { plain: {}, key: { key: KEY }, passphrase: { passphrase: 'café au lait' } }

function copyOf(name) {
  const folder = newFolder()
  cpSync(pathOf('test/fixtures/v1'), folder, { recursive: true })
  return join(folder, name)
}

async function expectWhole(location, options) {
  const { store, jar, set } = await open({ location, options })
  expect((await store.getAllCookies()).map((cookie) => cookie.toJSON())).toEqual(contents.cookies)
  expect(await store.getState('profile')).toEqual(contents.state.profile)
  expect(await ensureLogin(jar, { login() {} })).toBe('reused')
  await set('session=new', 'https://www.example.com/')
  await store.close()
  expect(await (await open({ location, options })).header('https://www.example.com/app')).toBe(
    '1=; session=new; city=ZÃ¼rich',
  )
}

describe.each(Object.entries(SECRETS))('version 1, %s, opens whole and takes writes', (jar, secret) => {
  it('as a journal', () => expectWhole(copyOf(`journal-${jar}.jsonl`), secret))
  it('in SQLite', () => expectWhole(copyOf('sqlite.db'), { ...secret, jar }))
  it.skipIf(!redisUrl)('in Redis', async () => {
    const server = await ownRedis()
    await server.call('hset', `jarkeep:{${jar}}`, ...Object.entries(hashes[`jarkeep:{${jar}}`]).flat())
    await expectWhole(server.url, { ...secret, jar })
  })
})

describe.each(['key', 'passphrase'])("version 1 on a user's backend, with a %s", (jar) => {
  it('opens whole and takes writes', () => {
    const backend = mapBackend(newStorage())
    const { cookies, state } = JSON.parse(textOf('own-backend.json'))[jar]
    backend.write(cookies.map((cookie) => ({ type: 'put', cookie })))
    backend.write(Object.entries(state).map(([name, value]) => ({ type: 'state', name, value })))
    return expectWhole(backend, SECRETS[jar])
  })
})

it('a marked login is reused, and a pasted cookie is tried and then replaced', async () => {
  const { jar, set, header } = await open({ location: copyOf('journal-marks.jsonl') })
  const login = () => expect.unreachable()
  expect(await ensureLogin(jar, { cookie: 'session', login })).toBe('reused')
  expect(await withLogin(jar, { name: 'other', cookie: 'sid', login })(() => header('https://www.example.org/'))).toBe(
    'sid=pasted',
  )
  await set('sid=; Domain=example.org; Max-Age=0', 'https://www.example.org/')
  expect(await header('https://www.example.org/')).toBe('')
})

it('version 1 of a journal opens whole if a kill cut its rewrite in place short', () =>
  expectWhole(copyOf('journal-mid-rewrite.jsonl')))

it('a named login is reused for as long as the cookie that it set is there', async () => {
  const { store, jar, set } = await open({ location: copyOf('journal-named-login.jsonl') })
  const options = { name: 'shop', cookie: 'session', login: () => set('session=new') }
  expect(await ensureLogin(jar, options)).toBe('reused')
  await store.removeCookie('example.com', '/', 'session')
  expect(await ensureLogin(jar, options)).toBe('logged-in')
})

it('version 1 of a cookies.txt opens with the state in its side file', async () => {
  const { store, header } = await open({ location: copyOf('cookies.txt') })
  expect([await header('https://www.example.com/app'), await store.getState('profile')]).toEqual([
    '1=; session=abc; city=ZÃ¼rich',
    contents.state.profile,
  ])
})

describe.each(['key', 'passphrase'])(
  'docs/internals/storage-formats.md is enough to decrypt, without our code, a jar that has a %s',
  (jar) => {
    async function cipherOf({ scrypt, salt, check, checksum }) {
      await sodium.ready
      const { key, passphrase } = SECRETS[jar]
      const saltBytes = Buffer.from(salt, 'base64url')
      const master = scrypt
        ? scryptSync(passphrase.normalize('NFC'), saltBytes, 32, { ...scrypt, maxmem: 2 ** 28 })
        : Buffer.from(key, 'base64url')
      const subkey = (purpose) => Buffer.from(hkdfSync('sha256', master, saltBytes, `jarkeep ${purpose}`, 32))
      expect(subkey('check').toString('base64url')).toBe(check)
      const summed = `${scrypt ? `${scrypt.N}:${scrypt.r}:${scrypt.p}:` : ''}${salt}:${check}`
      expect(createHash('sha256').update(summed).digest('hex').slice(0, 16)).toBe(checksum)
      return {
        tag: (...names) =>
          createHmac('sha256', subkey('tag'))
            .update(JSON.stringify(names))
            .digest()
            .subarray(0, 16)
            .toString('base64url'),
        unseal(text, place) {
          const bytes = Buffer.from(text, 'base64')
          return JSON.parse(
            sodium.crypto_aead_xchacha20poly1305_ietf_decrypt(
              null,
              bytes.subarray(24),
              place,
              bytes.subarray(0, 24),
              subkey('seal'),
              'text',
            ),
          )
        },
      }
    }

    it('in a journal', async () => {
      const linesOf = (name) => textOf(`journal-${name}.jsonl`).trim().split('\n')
      const [header, ...lines] = linesOf(jar)
      const { unseal } = await cipherOf(JSON.parse(header).encryption)
      const changes = lines.map((line, index) => unseal(line, index === 0 ? header : lines[index - 1].slice(0, 32)))
      const withoutOrder = (list) => JSON.stringify(list, (name, value) => (name === 'order' ? undefined : value))
      expect(withoutOrder(changes)).toBe(
        withoutOrder(
          linesOf('plain')
            .slice(1)
            .map((line) => JSON.parse(line)),
        ),
      )
    })

    it('in SQLite', async () => {
      const database = new Database(copyOf('sqlite.db'))
      const { tag, unseal } = await cipherOf(
        JSON.parse(database.prepare('SELECT encryption FROM jarkeep_jars WHERE name = ?').pluck().get(jar)),
      )
      const row = database
        .prepare('SELECT * FROM jarkeep_cookies WHERE name = ?')
        .get(tag('name', 'example.com', '/', 'city'))
      const state = database.prepare('SELECT * FROM jarkeep_state WHERE name = ?').get(tag('state', 'profile'))
      database.close()
      expect(unseal(row.value, JSON.stringify([row.jar, row.domain, row.path, row.name, row.expires_at])).value).toBe(
        'ZÃ¼rich',
      )
      expect(unseal(state.value, JSON.stringify([state.jar, state.name]))).toEqual(['profile', contents.state.profile])
    })

    it("on a user's backend", async () => {
      const { cookies, state } = JSON.parse(textOf('own-backend.json'))[jar]
      const { tag, unseal } = await cipherOf(
        JSON.parse(cookies.find(({ domain }) => domain === 'jarkeep.invalid').value).encryption,
      )
      const { domain, path, key, expiresAt, value } = cookies.find(
        (each) => each.key === tag('name', 'example.com', '/', 'city'),
      )
      expect(unseal(value, JSON.stringify([domain, path, key, expiresAt])).value).toBe('ZÃ¼rich')
      const name = tag('state', 'profile')
      expect(unseal(state[name], JSON.stringify([name]))).toEqual(['profile', contents.state.profile])
    })

    it('in Redis', async () => {
      const hash = hashes[`jarkeep:{${jar}}`]
      const { tag, unseal } = await cipherOf(JSON.parse(hash.jar).encryption)
      const field = `cookies:"${tag('domain', 'example.com')}"`
      const [slot, expiry, payload] = hash[field].split('\n')[1].split('\t')
      expect(slot).toBe(`"${tag('path', 'example.com', '/')}""${tag('name', 'example.com', '/', 'city')}"`)
      expect(unseal(payload, [`"${jar}"`, field, slot, expiry].join('\t')).value).toBe('ZÃ¼rich')
    })
  },
)
