import { onTestFinished } from 'vitest'
import { startSite } from '../../docs/examples/site.js'

/** The examples' site, for one test. */
export async function newSite() {
  const site = await startSite()
  onTestFinished(() => site.close())
  return site
}
