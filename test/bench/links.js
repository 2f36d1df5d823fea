/** What `sync()` costs on a link where nothing has changed. */

import { statSync } from 'node:fs'
import { join } from 'node:path'
import { linkCookies, openStore } from 'jarkeep'
import { stringifyCookies } from 'jarkeep/formats'
import { chromium } from 'playwright-core'
import { LAUNCH } from '../support/browser.js'
import { lacks } from '../support/tools.js'
import { MEDIUM, repeats, SMALL } from './scale.js'
import { summarise } from './timing.js'
import { cookiesOf, PER_SITE } from './workload.js'

export const LINK_SIZES = [SMALL, MEDIUM]

/** A library that keeps its cookies as a list of plain objects. */
function library() {
  let held = []
  return {
    get: () => held,
    set(cookies) {
      held = JSON.parse(stringifyCookies(cookies, 'playwright').text).cookies
    },
  }
}

/** Gives the times at each size, by the kind of holder. */
export async function measureLinks(folder) {
  const results = { '`{ get, set }`': [] }
  for (const size of LINK_SIZES) {
    const holder = library()
    results['`{ get, set }`'].push(await timeSyncs(join(folder, `link-${size}.jsonl`), size, holder, holder.get))
  }
  if (lacks('chromium')) return results

  const browser = await chromium.launch(LAUNCH)
  try {
    const times = []
    for (const size of LINK_SIZES) {
      const context = await browser.newContext()
      times.push(await timeSyncs(join(folder, `browser-${size}.jsonl`), size, context, () => context.cookies()))
      await context.close()
    }
    return { ...results, 'Chromium under Playwright': times }
  } finally {
    await browser.close()
  }
}

async function timeSyncs(path, size, holder, heldCookies) {
  const store = await openStore(path)
  await store.putCookies(cookiesOf(0, size / PER_SITE))
  const link = await linkCookies(store, holder, { interval: 0 })
  try {
    for (let count = 0; count < repeats(5); count++) await link.sync()
    const { length } = await heldCookies()
    if (length !== size) throw new Error(`The link lent ${length} of ${size} cookies`)
    const before = statSync(path).ctimeMs
    const times = []
    for (let count = 0; count < repeats(30); count++) {
      const started = performance.now()
      await link.sync()
      times.push(performance.now() - started)
    }
    if (statSync(path).ctimeMs !== before) throw new Error('An idle link wrote to its jar')
    return summarise(times)
  } finally {
    await link.close().finally(() => store.close())
  }
}
