import { setTimeout as sleep } from 'node:timers/promises'
import { loginStatus, withLogin } from 'jarkeep'
import { beforeAll, describe, expect, it } from 'vitest'
import { OWN_BACKENDS } from '../support/backends.js'
import { available, newJar, open } from '../support/jars.js'
import { output, startScript } from '../support/processes.js'
import { until } from '../support/wait.js'
import { FRAMEWORKS, startFramework } from './sites/index.js'
import { CLIENT_NAMES, visitorOf } from './sites/visitor.js'

const DATA = 'the data'
const JUDGES = ['cookie', 'verify', 'both']
// axios needs a synchronous store.
const SET_UPS = available(OWN_BACKENDS.filter(({ encrypted }) => !encrypted)).flatMap((backend, row) =>
  CLIENT_NAMES.filter((client) => client !== 'axios' || backend.name !== 'Redis').map((client, column) => ({
    backend,
    client,
    judge: JUDGES[(row + column) % 3],
    row,
    column,
  })),
)

for (const [at, framework] of FRAMEWORKS.entries()) {
  describe.skipIf(framework.isMissing)(framework.name, () => {
    let site
    beforeAll(async () => {
      site = await startFramework(framework)
      return site.stop
    })
    const visitor = async (place, how) => {
      const { jar, store } = await open(place)
      return { jar, store, ...(await visitorOf(withLogin, jar, site.pages, how)) }
    }

    describe.each(SET_UPS)('with $client on $backend.name, judged by $judge', ({ backend, row, column, ...how }) => {
      it('logs in once across a restart, and once for each expiry, with ten requests in flight too', async () => {
        const [place, counts] = [newJar(backend), await site.counter()]
        const seen = []
        for (const hasExpired of [false, false, true, false]) {
          if (hasExpired) await site.expire()
          const { visit, store } = await visitor(place, how)
          seen.push([await visit(), (await counts()).logins])
          await store.close()
        }
        expect(seen).toEqual([1, 1, 2, 2].map((logins) => [DATA, logins]))

        const { visit, keepBusy } = await visitor(place, how)
        let isDone = false
        const results = keepBusy(() => isDone)
        await visit()
        await site.expire()
        await until(async () => (await counts()).logins > 2).finally(() => sleep(50).then(() => (isDone = true)))
        expect([await results, await counts()]).toEqual([[DATA], { attempts: 3, logins: 3 }])
      })

      it('tries a wrong password three times in 100 requests, and a corrected one at once', async () => {
        const [place, counts] = [newJar(backend), await site.counter()]
        const { visit, jar } = await visitor(place, { ...how, password: 'wrong' })
        const results = new Set()
        for (let request = 0; request < 100; request++) results.add(await visit())
        expect([[...results], await counts()]).toEqual([['JARKEEP_LOGIN_FAILED'], { attempts: 3, logins: 0 }])
        expect(await loginStatus(jar)).toMatchObject({ state: 'failed', failures: 3, retryAt: expect.any(Number) })

        const corrected = await visitor(place, how)
        expect(await corrected.visit()).toBe(DATA)
        expect(await loginStatus(corrected.jar)).toMatchObject({ state: 'good', failures: 0, retryAt: undefined })
      })

      // Each framework has every backend and every client. `EVERY_SET_UP=1` runs all their pairs.
      const isChosen = process.env.EVERY_SET_UP || column === (row + at) % (backend.name === 'Redis' ? 2 : 3)
      it.runIf(isChosen)('fails no request of three busy processes, which log in three times at most', async () => {
        const place = newJar(backend)
        const body = `
          const { jar, store } = await open()
          const { visitorOf } = await import('./logins/sites/visitor.js')
          const { visit, keepBusy } = await visitorOf(jarkeep.withLogin, jar, ${JSON.stringify(site.pages)}, ${JSON.stringify(how)})
          const first = await visit()
          let isDone = false
          const results = keepBusy(() => isDone)
          await go()
          isDone = true
          console.log(String([first, ...(await results)]))
          await store.close()`
        const workers = Array.from({ length: 3 }, () => startScript(place, body))
        await Promise.all(workers.map((worker) => worker.line()))
        const counts = await site.counter()
        await site.expire()
        await until(async () => (await counts()).logins > 0).finally(async () => {
          await sleep(300)
          for (const { child } of workers) child.stdin.end()
        })
        expect(await Promise.all(workers.map(output))).toEqual(Array(3).fill(`ready\n${DATA},${DATA}`))
        expect((await counts()).logins).toBeLessThanOrEqual(3)
      })
    })
  })
}
