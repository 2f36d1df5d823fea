/** Each has `fill(place, cookies)` to make a jar, and `open(place)` to give `{ store, flush, close }` on it. */
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import amraly from '@amraly/tough-cookie-store-redis'
import RootFileStore from '@root/file-cookie-store'
import { openStore } from 'jarkeep'
import { stringifyCookies } from 'jarkeep/formats'
import { createClient } from 'redis'
import { MemoryCookieStore } from 'tough-cookie'
import OtherFileStore from 'tough-cookie-file-store'
import { IN_PLACE_BACKENDS, OWN_BACKENDS } from '../support/backends.js'
import { hasHistory, RELEASES } from '../support/releases.js'

export const MEMORY = 'MemoryCookieStore'
export const PEER = 'tough-cookie-file-store'

/** The earlier releases, newest first. Without the git history there are none to build. */
export const EARLIER = hasHistory ? RELEASES.toReversed() : []
export const inRelease = (name, version) => `${name}, ${version}`
export const inEveryRelease = (name) => [name, ...EARLIER.map(({ version }) => inRelease(name, version))]
export const plainAndEncrypted = (...names) => names.flatMap((name) => [name, `encrypted ${name}`])

const nothing = async () => {}
const put = (store, cookie) =>
  new Promise((resolve, reject) => store.putCookie(cookie, (error) => (error ? reject(error) : resolve())))

function ours(backend, name = backend.name, openAt = openStore) {
  const open = async (place) => {
    const { location, options } = backend.jarIn(place, `${name.replaceAll(/\W/g, '-')}-${place.id}`)
    const store = await openAt(location, options)
    return { store, flush: () => store.flush(), close: () => store.close() }
  }
  return {
    name,
    isOurs: true,
    open,
    async fill(place, cookies) {
      const { store, close } = await open(place)
      await store.putCookies(cookies)
      await close()
    },
  }
}

function ofRelease(backend, { version, folder }) {
  let loaded
  const load = () => {
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json')))
    return import(pathToFileURL(join(folder, exports['.'].import.default)))
  }
  return ours(backend, inRelease(backend.name, version), async (location, options) => {
    loaded ??= await load()
    return loaded.openStore(location, options)
  })
}

function fileOfPeer(name, Store, format, suffix) {
  const pathIn = ({ folder, id }) => join(folder, `peer-${id}${suffix}`)
  return {
    name,
    fill: (place, cookies) => writeFileSync(pathIn(place), stringifyCookies(cookies, format).text),
    open: async (place) => ({ store: new Store(pathIn(place)), flush: nothing, close: nothing }),
  }
}

const memories = new Map()
const memory = {
  name: MEMORY,
  isVolatile: true,
  async fill({ id }, cookies) {
    memories.set(id, new MemoryCookieStore())
    for (const cookie of cookies) await put(memories.get(id), cookie)
  },
  open: async ({ id }) => ({ store: memories.get(id), flush: nothing, close: nothing }),
}

const redisPeer = {
  name: '@amraly/tough-cookie-store-redis',
  // Its lookups search the whole server's keys, so it has a database to itself for each size of jar.
  async open({ redisUrl, id }) {
    const client = await createClient({ url: redisUrl, database: id }).connect()
    return { store: new amraly.RedisCookieStore(client), flush: nothing, close: () => client.quit() }
  },
  async fill(place, cookies) {
    const { store, close } = await redisPeer.open(place)
    for (const cookie of cookies) await put(store, cookie)
    await close()
  },
}

export const CONTESTANTS = [
  memory,
  ...OWN_BACKENDS.map((backend) => ours(backend)),
  ours(
    IN_PLACE_BACKENDS.find(({ name }) => name === 'tough-cookie in place'),
    '.json in place',
  ),
  fileOfPeer(PEER, OtherFileStore, 'tough-cookie-file-store', '.json'),
  fileOfPeer('@root/file-cookie-store', RootFileStore, 'netscape', '.txt'),
  redisPeer,
]

const OF_RELEASES = EARLIER.flatMap((release) => OWN_BACKENDS.map((backend) => ofRelease(backend, release)))

export const contestantNamed = (name) => [...CONTESTANTS, ...OF_RELEASES].find((each) => each.name === name)
