/** A file that is read in a way that no writer undoes must never be written back as something else. */
import { readFileSync, writeFileSync } from 'node:fs'
import { readCookies } from 'jarkeep'
import { FileCookieStore } from 'jarkeep/file'
import { FileCookieStore as DropInStore } from 'jarkeep/tough-cookie-file-store'
import { Cookie } from 'tough-cookie'
import { expect, it } from 'vitest'
import { newPath, samplePath, use } from '../../../test/support/jars.js'
import { formatFor, look, writeForeign } from '../src/index.ts'

const url = 'https://shop.larch.example/'
const pasted = (name) => readFileSync(samplePath(`pastes/${name}`))
const added = () => new Cookie({ key: 'added', value: '1', domain: 'shop.larch.example', path: '/', hostOnly: true })
const scopesIn = async (path) =>
  (await readCookies(path, { url })).cookies.map(({ key, domain, hostOnly }) => `${key} ${domain} ${hostOnly}`)

function fileWith(content) {
  const path = newPath('cookies.txt')
  writeFileSync(path, content)
  return path
}

it.each([
  'base64.txt',
  'escaped-newlines.txt',
  'one-line.txt',
  'double-encoded.json',
  'json-lines.json',
  'trailing-comma.json',
  'python-repr.txt',
  'env-line.txt',
  'document-cookie-quoted.txt',
  'headers-two-line.txt',
  'request-and-response.txt',
  'headers-object.json',
  'crawlee-pool.json',
  'bidi.json',
  'postman-cookies.json',
  'superagent-cookiejar.json',
  'copy-as-curl-bash.txt',
  'joblib-compressed.pkl',
])('neither a store nor a merge takes %s', async (name) => {
  const path = fileWith(pasted(name))
  expect(() => new FileCookieStore(path)).toThrow(/Convert it first/)
  const merge = async () =>
    writeForeign([added()], look(path), await formatFor(look(path), undefined, { url }), { url })
  await expect(merge()).rejects.toThrow(/Convert it first|Give another path/)
  expect(readFileSync(path)).toEqual(pasted(name))
})

it.each([
  ['inverted flags', pasted('cqm-netscape.txt')],
  ['an eighth column', pasted('size-column.txt')],
  ["Guzzle's list", pasted('guzzle.json')],
  ['a code fence', `\`\`\`\n${pasted('cqm-resaved.txt')}\`\`\`\n`],
])('a store in a file with %s leaves the scope of the other cookies as it was', async (_, content) => {
  const path = fileWith(content)
  const before = await scopesIn(path)
  const { store } = use(new FileCookieStore(path, { onError: () => {} }))
  await store.putCookie(added())
  await store.removeCookie('larch.example', '/', 'pref')
  expect(await scopesIn(path)).toEqual([before[0], before[2], 'added shop.larch.example true'])
})

it('a store reads back a name that a pasted header could not have', async () => {
  const path = newPath('cookies.txt')
  const key = `https://${'x'.repeat(300)}`
  await use(new FileCookieStore(path)).set(`${key}=1`)
  expect(await use(new FileCookieStore(path)).header()).toBe(`${key}=1`)
  expect((await readCookies(path)).cookies).toMatchObject([{ key }])
})

it.each(['null', 'undefined', ''])(
  'a file of tough-cookie-file-store opens when its only cookie has no path, and is under "%s"',
  async (key) => {
    const cookie = { key: 'a', value: '1', domain: 'other.example' }
    const path = fileWith(JSON.stringify({ 'other.example': { [key]: { a: cookie } } }))
    expect((await readCookies(path)).format).toBe('tough-cookie-file-store')
    for (const Store of [FileCookieStore, DropInStore]) {
      const { set, header } = use(new Store(path, { onError: () => {} }))
      await set('b=2')
      expect(await header()).toBe('b=2')
    }
    expect(JSON.parse(readFileSync(path))['other.example'][key].a).toMatchObject(cookie)
  },
)
