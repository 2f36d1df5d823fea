/** Every sample that the last release read rightly reads the same. */
import { readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parseCookies } from 'jarkeep/formats'
import { beforeAll, describe, expect, it } from 'vitest'
import { samplePath } from '../../../test/support/jars.js'
import { buildReleases, hasHistory, RELEASES } from '../../../test/support/releases.js'
import { PASTES } from './paste-samples.js'

const MISREAD = /bruno|curl-not-ascii|first-name-missed|-decoded|two-files|windows-double|xh-session/
const names = [...readdirSync(samplePath('')), ...Object.keys(PASTES).map((name) => `pastes/${name}`)]

function outcome(parse, name) {
  const url = PASTES[name.replace('pastes/', '')]?.url
  const format = name.endsWith('file-store.txt') ? 'tough-cookie-file-store-txt' : undefined
  try {
    const result = parse(readFileSync(samplePath(name)), { url, format, values: 'wire' })
    const cookies = result.cookies.map((cookie) => `${cookie.domain} ${cookie.hostOnly} ${cookie}`)
    return { format: result.format, cookies, codes: result.warnings.map(({ code }) => code) }
  } catch (error) {
    return error.code
  }
}

describe.skipIf(!hasHistory)('as in 0.2.0', () => {
  let earlier
  beforeAll(async () => {
    await buildReleases()
    const { folder } = RELEASES.find(({ version }) => version === '0.2.0')
    earlier = createRequire(join(folder, 'package.json'))('jarkeep/formats').parseCookies
  }, 120_000)

  it.each(names.filter((name) => name !== 'pastes' && !MISREAD.test(name)))('reads %s', (name) => {
    expect(outcome(parseCookies, name)).toEqual(outcome(earlier, name))
  })
})
