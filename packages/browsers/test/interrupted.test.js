import { copyFileSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { newFolder, samplePath } from '../../../test/support/jars.js'
import { pathOf, run, startNode } from '../../../test/support/processes.js'

/** Sends the signal as soon as the copy has been written. */
const preload = (signal) => `data:text/javascript,
  import fs from 'node:fs/promises'; import { syncBuiltinESMExports } from 'node:module';
  const { writeFile } = fs;
  fs.writeFile = (...given) => writeFile(...given).then(() => process.kill(process.pid, '${signal}'));
  syncBuiltinESMExports()`

it.each(['SIGINT', 'SIGTERM', 'SIGKILL'])("leaves no copy of a browser's database after %s", async (signal) => {
  const [env, path] = [{ TMPDIR: newFolder() }, join(newFolder(), 'cookies.sqlite')]
  copyFileSync(samplePath('firefox-cookies.sqlite'), path)
  const list = [pathOf('dist/cli.mjs'), 'list', path]
  expect((await startNode(['--import', preload(signal), ...list], { env }).done).signal).toBe(signal)
  if (signal === 'SIGKILL') {
    expect(readdirSync(env.TMPDIR)).toHaveLength(1)
    await run(process.execPath, list, { env })
  }
  expect(readdirSync(env.TMPDIR)).toEqual([])
})
