/** Whole scripts, as a scheduled job runs them: start Node, import, open 30 cookies, read, write and exit. */
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { openStore } from 'jarkeep'
import { stringifyCookies } from 'jarkeep/formats'
import { KEY } from '../support/backends.js'
import { lend } from '../support/installed.js'
import { repeats } from './scale.js'
import { summarise } from './timing.js'
import { cookiesOf, headerFor, PER_SITE, urlOf } from './workload.js'

const RUNS = repeats(40)

const SCRIPTS = {
  'tough-cookie-file-store': ["import Store from 'tough-cookie-file-store'", "new Store('peer.json')"],
  'jarkeep/file': ["import { FileCookieStore } from 'jarkeep/file'", "new FileCookieStore('file.jsonl')"],
  openStore: ["import { openStore } from 'jarkeep'", "await openStore('opened.jsonl')"],
  'openStore with a key': ["import { openStore } from 'jarkeep'", `await openStore('sealed.enc', { key: '${KEY}' })`],
}

/** Median milliseconds, by the script's name. The scripts take turns. */
export async function measureScripts(folder) {
  const cwd = join(folder, 'scripts')
  mkdirSync(cwd)
  lend(cwd, 'test', 'jarkeep', 'tough-cookie', 'tough-cookie-file-store')
  writeFileSync(join(cwd, 'peer.json'), stringifyCookies(cookiesOf(0, 3), 'tough-cookie-file-store').text)
  for (const [name, options] of [['file.jsonl'], ['opened.jsonl'], ['sealed.enc', { key: KEY }]]) {
    const store = await openStore(join(cwd, name), options)
    await store.putCookies(cookiesOf(0, 3)).finally(() => store.close())
  }
  const scripts = Object.entries(SCRIPTS).map(([name, [imports, store]], index) => {
    const source = `${imports}
      import { CookieJar } from 'tough-cookie'
      const jar = new CookieJar(${store})
      if ((await jar.getCookies('${urlOf(1)}')).length !== ${PER_SITE}) process.exit(1)
      await jar.setCookie('${headerFor(1, 1, 1)}', '${urlOf(1)}')`
    writeFileSync(join(cwd, `${index}.mjs`), source)
    return { name, file: `${index}.mjs`, times: [] }
  })
  for (let run = 0; run < RUNS; run++) {
    for (const { name, file, times } of scripts) {
      const started = performance.now()
      const { status, stderr } = spawnSync(process.execPath, [file], { cwd })
      times.push(performance.now() - started)
      if (status !== 0) throw new Error(`The script on ${name} failed: ${stderr}`)
    }
  }
  return Object.fromEntries(scripts.map(({ name, times }) => [name, summarise(times).median / 1000]))
}
