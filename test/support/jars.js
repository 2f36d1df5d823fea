/** Folders, jars and stores that last for one test. */
import { randomBytes } from 'node:crypto'
import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openStore } from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import { inject, onTestFinished } from 'vitest'
import { pathOf } from './processes.js'

export const SITE = 'https://example.com/'
export const redisUrl = inject('redisUrl')

export const available = (backends) => backends.filter(({ redis }) => !redis || redisUrl)

export const makeFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'jarkeep-test-')))
export const removeFolder = (folder) => rmSync(folder, { recursive: true, force: true })

export function newFolder() {
  const folder = makeFolder()
  onTestFinished(() => removeFolder(folder))
  return folder
}

export const newPath = (name) => join(newFolder(), name)
export const newName = () => `jar${randomBytes(6).toString('hex')}`
export const newJar = (backend) => backend.jarIn({ folder: newFolder(), redisUrl }, newName())

export function use(store) {
  onTestFinished(() => store.close().catch(() => {}))
  const jar = new CookieJar(store)
  return {
    store,
    jar,
    set: (header, url = SITE) => jar.setCookie(header, url),
    header: (url = SITE) => jar.getCookieString(url),
  }
}

export const open = async ({ location, options }, more) => use(await openStore(location, { ...options, ...more }))

/** The error that `work` throws or rejects with. */
export async function failureOf(work) {
  try {
    await (typeof work === 'function' ? work() : work)
  } catch (error) {
    return error
  }
  throw new Error('It should have failed')
}

/** The bytes of each file in a folder, one character a byte, by name. */
export function filesIn(folder) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile())
  return Object.fromEntries(files.map(({ name }) => [name, readFileSync(join(folder, name), 'latin1')]))
}

export const samplePath = (name) => pathOf(`test/samples/${name}`)
