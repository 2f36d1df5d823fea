import { readdirSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { samplePath } from '../support/jars.js'
import { output, startNode } from '../support/processes.js'
import { FIRST_RELEASE, hasHistory } from '../support/releases.js'

const SAMPLES = readdirSync(samplePath('')).filter((name) => !/^(pastes|expected\.json|sent\.json)$/.test(name))

const SCRIPT = `
  import { readCookies } from 'jarkeep'
  const results = {}
  for (const path of ${JSON.stringify(SAMPLES.map(samplePath))}) {
    const { format, cookies, warnings } = await readCookies(path, { url: 'https://shop.example.test/', values: 'wire' })
    const fields = cookies.map((cookie) => ({ ...cookie.toJSON(), creation: undefined }))
    results[path] = { format, fields, codes: warnings.map(({ code }) => code) }
  }
  console.log(JSON.stringify(results))`

const readWith = async (options) => JSON.parse(await output(startNode(['--input-type=module', '-e', SCRIPT], options)))

describe.skipIf(!hasHistory)('the first release', () => {
  it("reads each tool's own file as today's does: the format, the cookies in their order, and the warnings", async () => {
    expect(await readWith({})).toEqual(await readWith({ cwd: FIRST_RELEASE }))
  })
})
