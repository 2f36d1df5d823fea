import { copyFileSync, existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { newFolder, newPath, samplePath } from '../../../test/support/jars.js'
import { output, pathOf, startNode } from '../../../test/support/processes.js'

const jarkeep = (args, input = '') => startNode([pathOf('dist/cli.mjs'), ...args], { input })

it('makes a jar of a pasted curl command', async () => {
  const jar = newPath('cookies.jsonl')
  await output(jarkeep(['convert', '-', jar], readFileSync(samplePath('pastes/copy-as-curl-bash.txt'))))
  expect(await output(jarkeep(['header', jar, 'https://shop.larch.example/']))).toBe(
    'sid=a1-b2%3Dk; pref=dark; cart=7.q',
  )
})

it("takes a profile's folder", async () => {
  const profile = newFolder()
  copyFileSync(samplePath('chromium-Cookies.sqlite'), join(profile, 'Cookies'))
  expect(await jarkeep(['convert', profile, newPath('cookies.jsonl')]).done).toMatchObject({ code: 0 })
})

it.each([
  ['# Netscape HTTP Cookie File\n# a.example\tFALSE\t/\tFALSE\t0\ta\t1\n', 1],
  ['Set-Cookie: a=1; Domain=b.example\n', 1],
  ['# Netscape HTTP Cookie File\n', 0],
])('convert of %j, which gives no cookie, exits with %i', async (input, code) => {
  const jar = newPath('cookies.jsonl')
  const result = await jarkeep(['convert', '-', jar, '--url', 'https://a.example/'], input).done
  expect([result.code, code === 1 && existsSync(jar)]).toEqual([code, false])
})
