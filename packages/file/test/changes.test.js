import { spawnSync } from 'node:child_process'
import { mkdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs'
import { Cookie } from 'tough-cookie'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { IN_PLACE_BACKENDS, KEY } from '../../../test/support/backends.js'
import { newJar, newPath, open, SITE } from '../../../test/support/jars.js'
import { program, run } from '../../../test/support/processes.js'
import { TrackedFile } from '../../disk/src/index.ts'
import { holding } from '../../disk/test/support.js'

const cookies = (count) =>
  Array.from(
    { length: count },
    (_, at) => new Cookie({ key: 'k', value: 'old', domain: `site${at}.example`, path: '/' }),
  )

function spyOnFile(method) {
  const spy = vi.spyOn(TrackedFile.prototype, method)
  onTestFinished(() => spy.mockRestore())
  return spy
}

describe("another process's appends", () => {
  it.each([
    ['a plain', {}],
    ['an encrypted', { key: KEY }],
  ])('never make a reader load %s journal again', async (_, options) => {
    const jar = { location: newPath('jar'), options }
    const reader = await open(jar)
    await reader.store.putCookies(cookies(1000))
    const append = `const { jar } = await open()
      await go()
      for (let count = 1; count <= 300; count++, await sleep(1)) await jar.setCookie('n' + count + '=1', 'https://w.example/')
      await jar.setCookie('done=1', SITE)`
    const writer = await holding(jar, {}, append)
    const load = spyOnFile('load')
    await new Promise((resolve) => writer.child.stdin.end(resolve))
    const deadline = performance.now() + 30_000
    while (reader.jar.getCookieStringSync(SITE) === '' && performance.now() < deadline);
    expect([(await reader.store.getAllCookies()).length, load.mock.calls.length]).toEqual([1301, 0])
  })

  it('do not when a line is seen before its line break', async () => {
    const jar = { location: newPath('jar') }
    const [writer, reader] = [await open(jar), await open(jar)]
    await writer.set('a=1')
    await reader.header()
    await writer.set('b=2')
    const load = spyOnFile('load')
    truncateSync(jar.location, statSync(jar.location).size - 1)
    expect(await reader.header()).toBe('a=1; b=2')
    writeFileSync(jar.location, '\n', { flag: 'a' })
    expect([await reader.header(), load.mock.calls.length]).toEqual(['a=1; b=2', 0])
  })

  it('are told from an edit of the same length, far from the end', async () => {
    const jar = { location: newPath('jar') }
    const { store } = await open(jar)
    await store.putCookies(cookies(1000))
    await new Promise((resolve) => setTimeout(resolve, 30))
    writeFileSync(jar.location, readFileSync(jar.location, 'utf8').replace('old', 'new'))
    expect((await store.findCookie('site0.example', '/', 'k')).value).toBe('new')
  })
})

it.each(IN_PLACE_BACKENDS)('a write that changes no byte leaves the file alone: $name', async (backend) => {
  const jar = newJar(backend)
  const { store, set } = await open(jar)
  await set('a=1')
  const cookie = await store.findCookie('example.com', '/', 'a')
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => vi.useRealTimers())
  await store.putCookie(cookie)
  const replace = spyOnFile('replace')
  await store.putCookie(cookie)
  await (await open(jar)).store.putCookie(cookie)
  expect(replace).not.toHaveBeenCalled()
  await set('a=2')
  expect(await (await open(jar)).header()).toBe('a=2')
})

/** ext4 with inodes of 128 bytes has no room for fractions of a second. */
const IN_IMAGE =
  'truncate -s 8M "$1.img"; mkfs.ext4 -q -I 128 "$1.img" >/dev/null 2>&1; mount -o loop "$1.img" "$1"; shift; exec "$@"'

it.for(['cookies.txt', 'jar.jsonl'])(
  'sees and keeps an edit to %s where times are in whole seconds',
  async (name, { skip }) => {
    const inImage = () => {
      const folder = newPath('mounted')
      mkdirSync(folder)
      return { folder, command: ['-m', 'sh', '-ec', IN_IMAGE, 'sh', folder] }
    }
    if (spawnSync('unshare', [...inImage().command, 'true']).status !== 0) skip()
    const { folder, command } = inImage()
    const location = `${folder}/${name}`
    const script = `const fs = await import('node:fs')
    const { Cookie } = await import('tough-cookie')
    const path = ${JSON.stringify(location)}
    const { jar, store } = await open()
    await jar.setCookie('a=v0', SITE)
    await store.putCookies(Array.from({ length: 1000 }, (_, at) => new Cookie({ key: 'k', domain: at + '.example', path: '/' })))
    for (let round = 1; round <= 3; round++) {
      await jar.setCookie('b=' + round, 'https://other.example/')
      await sleep(30)
      await jar.getCookieString(SITE)
      fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replace('v' + (round - 1), 'v' + round))
      await store.prune()
    }
    console.log(fs.statSync(path).mtimeMs % 1000, await (await open()).jar.getCookieString(SITE))`
    const node = [process.execPath, '--input-type=module', '-e', program({ location }, script)]
    expect(await run('unshare', [...command, ...node])).toBe('0 a=v3')
  },
)

it('tells onError that the file of a readOnly store does not exist', async () => {
  const jar = { location: newPath('cookies.txt') }
  const errors = []
  const openReadOnly = (options) => open(jar, { ...options, readOnly: true, onError: (error) => errors.push(error) })
  for (const options of [{}, { key: KEY }]) expect(await (await openReadOnly(options)).header()).toBe('')
  await (await open(jar)).set('a=1')
  await openReadOnly()
  const missing = { code: 'JARKEEP_IO', message: expect.stringContaining('cookies.txt does not exist') }
  expect(errors).toMatchObject([missing, missing])
})
