/** Every name here is promised for good. Add to these lists; never take from them. */
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { PersistentCookieStore } from 'jarkeep'
import { expect, it } from 'vitest'
import { pathOf } from '../support/processes.js'

const require = createRequire(import.meta.url)
const { exports } = JSON.parse(readFileSync(pathOf('package.json')))

const NAMES = {
  '.': [
    'JarkeepError PersistentCookieStore attachStore copyJar ensureLogin explain exportCookies generateKey importCookies linkCookies loginStatus openStore readCookies withCookieFile withLogin',
    'Change CookieBackend CookieFileOptions CookieHolder CookieLink LinkOptions CookieRecord CookieWarning CopyOptions ExplainOptions Explanation ExportOptions ImportOptions JarkeepErrorCode Json LoginOptions LoginStatus OpenStoreOptions OperationEvent ReadOptions ReadResult Secret StoreOptions TransferResult WithLoginOptions',
  ],
  './file': ['FileCookieStore', 'FileCookieStoreOptions FileFormat'],
  './encrypted-file': ['EncryptedFileCookieStore generateKey', 'EncryptedFileCookieStoreOptions'],
  './sqlite': ['SqliteCookieStore', 'SqliteCookieStoreOptions'],
  './redis': ['RedisCookieStore', 'RedisCookieStoreOptions RedisOpenOptions'],
  './formats': [
    'parseCookies stringifyCookies',
    'CookieWarning FormatName ParseOptions ParseResult StringifyOptions StringifyResult WritableFormatName',
  ],
  './conformance': ['describeCookieStore', 'SuiteOptions Supports'],
  './tough-cookie-file-store': ['DefaultFileFormat FileCookieStore FileFormat default', 'FileCookieStoreOptions'],
}

it('has these entry points', () => {
  expect(Object.keys(exports)).toEqual([...Object.keys(NAMES), './package.json'])
})

it.each(Object.entries(NAMES))('%s exports these values and types', (subpath, [values, types]) => {
  expect(
    Object.keys(require(`jarkeep${subpath.slice(1)}`))
      .filter((name) => name !== '__esModule')
      .sort()
      .join(' '),
  ).toBe(values)
  const [, declared] = /^export \{(.*)\}/m.exec(readFileSync(pathOf(exports[subpath].import.types), 'utf8'))
  expect(
    declared
      .replaceAll(/\w+ as /g, '')
      .match(/\b(?!type\b)\w+/g)
      .sort(),
  ).toEqual(`${values} ${types}`.split(' ').sort())
})

it('has these methods on every store', () => {
  const contract =
    'findCookie findCookies getAllCookies putCookie updateCookie removeCookie removeCookies removeAllCookies'
  const own = 'putCookies prune getState setState listState withLock rekey flush close destroy'
  expect(Object.getOwnPropertyNames(PersistentCookieStore.prototype).join(' ')).toBe(`constructor ${contract} ${own}`)
})

it('has these error codes, and the reference explains each', () => {
  const codes =
    'INVALID_OPTION MISSING_DEPENDENCY CORRUPT NEWER_VERSION KEY_REQUIRED WRONG_KEY NOT_ENCRYPTED LOCK_TIMEOUT UNAVAILABLE IO TOO_LARGE CLOSED UNKNOWN_FORMAT URL_REQUIRED LOGIN_FAILED'
  for (const path of ['packages/core/src/errors.ts', 'docs/api.md']) {
    expect(
      readFileSync(pathOf(path), 'utf8')
        .match(/(?<=\| ['`]JARKEEP_)\w+/g)
        .join(' '),
    ).toBe(codes)
  }
})
