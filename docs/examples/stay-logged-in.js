// `npm start`: one process logs in and exits, and a second finds the login in the jar's file.
import { execFile } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { startSite } from './site.js'

const site = await startSite()
const folder = mkdtempSync(join(tmpdir(), 'jarkeep-'))
const env = { ...process.env, SITE: site.url, JAR: join(folder, 'cookies.jsonl') }
const visitor = fileURLToPath(new URL('visit.js', import.meta.url))

try {
  for (const label of ['First process: ', 'Second process:']) {
    const { stdout } = await promisify(execFile)(process.execPath, [visitor], { env })
    console.log(label, stdout.trim())
  }
  console.log(`Logins at the server: ${site.logins}\n\nThe jar's file:\n${readFileSync(env.JAR, 'utf8')}`)
} finally {
  rmSync(folder, { recursive: true })
}
