/** Whatever jarkeep does to a database's files, the process must keep SQLite's locks on them. */
import { describe, expect, it, onTestFinished } from 'vitest'
import { newPath, open } from '../../../test/support/jars.js'
import { output, run, runScript, startScript } from '../../../test/support/processes.js'
import { lacks } from '../../../test/support/tools.js'

/** A program that finds no lock on the database takes itself for the last user, and deletes the log as it closes. */
const QUERY =
  'import sqlite3, sys; c = sqlite3.connect(sys.argv[1], timeout=30); c.execute("SELECT * FROM jarkeep_jars").fetchall(); c.close()'
const queryFromOutside = (path) => run('python3', ['-c', QUERY, path])
const headerIn = (location) => runScript({ location }, 'console.log(await (await open()).jar.getCookieString(SITE))')

async function closedJar(name = 'jar.db') {
  const location = newPath(name)
  const { set, store } = await open({ location })
  await set('a=1')
  await store.close()
  return location
}

/** `inWorker(work, data)` runs `work(jarkeep, data, threads)` in a thread of its own. */
const IN_WORKER = `
  import { Worker } from 'node:worker_threads'
  const inWorker = (work, workerData) => new Worker(
    \`import * as jarkeep from 'jarkeep'; import * as threads from 'node:worker_threads'
     await (\${work})(jarkeep, threads.workerData, threads)\`,
    { eval: true, workerData },
  )`

describe.skipIf(lacks('python3') || process.platform === 'win32')('with worker threads', () => {
  it.each(['existing', 'new'])(
    'keeps a write after two of three workers that opened one %s database end',
    async (age) => {
      const paths = []
      for (let round = 0; round < 5; round++) paths.push(age === 'new' ? newPath('jar.db') : await closedJar())
      const script = startScript(
        {},
        `${IN_WORKER}
      const work = async ({ openStore }, { paths, arrived, stays }, { parentPort }) => {
        const stores = []
        for (const [round, path] of paths.entries()) {
          Atomics.add(arrived, round, 1)
          while (Atomics.load(arrived, round) < 3);
          stores.push(await openStore(path, { lockTimeout: 30000 }))
          await stores[round].setState('opened', true)
        }
        if (!stays) return
        parentPort.postMessage('opened')
        await new Promise((resolve) => parentPort.on('message', resolve))
        for (const store of stores) await store.setState('last', 'kept')
        parentPort.postMessage('written')
      }
      const data = { paths: ${JSON.stringify(paths)}, arrived: new Int32Array(new SharedArrayBuffer(64)) }
      const [last, ...others] = [true, false, false].map((stays) => inWorker(work, { ...data, stays }))
      await Promise.all([once(last, 'message'), ...others.map((worker) => once(worker, 'exit'))])
      await go()
      last.postMessage('write')
      await once(last, 'message')
      console.log('written')`,
      )
      onTestFinished(() => script.kill())
      await script.line()
      for (const path of paths) await queryFromOutside(path)
      script.child.stdin.end()
      await script.line()
      await script.kill()
      for (const location of paths) expect(await (await open({ location })).store.getState('last')).toBe('kept')
    },
  )

  it.each([
    ['readCookies', 'jarkeep.readCookies(path)'],
    ['a readOnly store', 'jarkeep.openStore(path, { readOnly: true })'],
    ['a file store', "import('jarkeep/file').then(({ FileCookieStore }) => new FileCookieStore(path))"],
    [
      'an export',
      "jarkeep.openStore(path + '.jsonl').then((store) => jarkeep.exportCookies(store, path, { format: 'netscape' }))",
    ],
  ])('keeps a write after a worker that tried %s on the open database ends', async (_, attempt) => {
    const location = await closedJar()
    const script = startScript(
      { location },
      `${IN_WORKER}
      const { jar } = await open()
      await once(inWorker((jarkeep, path) => ${attempt}.catch(() => {}), ${JSON.stringify(location)}), 'exit')
      await go()
      await jar.setCookie('b=2', SITE)
      process.kill(process.pid, 'SIGKILL')`,
    )
    await script.line()
    await queryFromOutside(location)
    script.child.stdin.end()
    await script.done
    expect(await headerIn(location)).toBe('a=1; b=2')
  })
})

it.skipIf(process.platform === 'win32')('keeps the write lock when it is given the -shm file', async () => {
  const location = await closedJar()
  const script = startScript(
    { location },
    `import Database from 'better-sqlite3'
    const path = ${JSON.stringify(location)}
    const database = new Database(path).exec('BEGIN IMMEDIATE')
    for (const attempt of [jarkeep.readCookies, jarkeep.openStore])
      await attempt(path + '-shm').catch(({ message }) => console.error(message))
    await go()
    database.close()`,
  )
  await script.line()
  const { set } = await open({ location }, { lockTimeout: 20 })
  const refusal = await set('b=2').catch(({ code }) => code)
  script.child.stdin.end()
  await output(script)
  expect(refusal).toBe('JARKEEP_LOCK_TIMEOUT')
  expect((await script.done).stderr.match(/is a side file of a SQLite database/g)).toHaveLength(2)
})
