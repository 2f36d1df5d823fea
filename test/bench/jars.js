import { CookieJar } from 'tough-cookie'
import { contestantNamed } from './contestants.js'
import { MEDIUM } from './scale.js'
import { interleave } from './timing.js'
import { cookiesOf, Driver, PER_SITE } from './workload.js'

/** The lowest numbers are for the jars of measure.js. */
let jars = 100

/** Fills and opens a jar for each store, runs `use` on them, and checks their answers on about 300 sites. */
export async function withJars(where, names, { kind, size = MEDIUM }, use) {
  const entries = []
  try {
    for (const name of names) {
      const contestant = contestantNamed(name)
      const place = { ...where, id: jars++ }
      await contestant.fill(place, cookiesOf(0, size / PER_SITE, kind))
      const opened = await contestant.open(place)
      entries.push({ name, place, opened, driver: new Driver(new CookieJar(opened.store), size) })
    }
    const result = await use(entries)
    for (const { name, driver } of entries) {
      if (!(await driver.isRight(driver.jar, Math.ceil(size / 3000)))) throw new Error(`${name} gave a wrong answer`)
    }
    return result
  } finally {
    for (const { opened } of entries) await opened.close()
  }
}

/** Times the call that `prepare(entry)` gives, side by side. Gives the summaries by the store's name. */
export async function timesOf(entries, prepare, options) {
  const runners = entries.map((entry) => ({ prepare: () => prepare(entry), rest: entry.opened?.flush }))
  const times = await interleave(runners, options)
  return Object.fromEntries(entries.map(({ name }, index) => [name, times[index]]))
}
