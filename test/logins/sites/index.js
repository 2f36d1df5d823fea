/** Real frameworks on loopback, each with the user ann, whose password is "right". */
import { spawnSync } from 'node:child_process'
import { makeFolder, removeFolder } from '../../support/jars.js'
import { pathOf, start } from '../../support/processes.js'
import { freePort } from '../../support/redis.js'
import { lacks } from '../../support/tools.js'
import { until } from '../../support/wait.js'

const here = (name) => pathOf(`test/logins/sites/${name}`)
const python = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', 'import django']).status === 0)
const PAGES = { loginPage: '/login', dataPage: '/data' }

export const express = (name, mode) => ({
  name,
  ...PAGES,
  cookie: 'connect.sid',
  command: (port) => [process.execPath, here('express.js'), port, mode],
})

export const FRAMEWORKS = [
  {
    name: 'PHP',
    ...PAGES,
    cookie: 'PHPSESSID',
    isMissing: lacks('php'),
    command: (port) => ['php', '-q', '-S', `127.0.0.1:${port}`, here('router.php')],
  },
  {
    name: "Django's admin",
    loginPage: '/admin/login/',
    dataPage: '/admin/data',
    cookie: 'sessionid',
    isMissing: !python,
    command: (port) => [python, '-B', here('django_admin.py'), port],
  },
  express('express-session', 'keep'),
  express('express-session with regenerate', 'regenerate'),
]

export async function startFramework({ command, loginPage, dataPage, cookie }) {
  const [port, folder] = [await freePort(), makeFolder()]
  const [program, ...args] = command(String(port))
  // PHP's workers are processes of their own, so the whole group is ended.
  const server = start(program, args, { detached: true, env: { SITE_FOLDER: folder, PHP_CLI_SERVER_WORKERS: '4' } })
  const url = `http://127.0.0.1:${port}`
  const counts = async () => (await fetch(`${url}/counts`)).json()
  await until(counts, 120_000)
  return {
    pages: { url, loginPage, dataPage, cookie },
    expire: async () => (await fetch(`${url}/expire`)).text(),
    /** Gives a function that says how many attempts and logins there have been since this call. */
    async counter() {
      const before = await counts()
      return async () => {
        const { attempts, logins } = await counts()
        return { attempts: attempts - before.attempts, logins: logins - before.logins }
      }
    },
    async stop() {
      process.kill(-server.child.pid, 'SIGKILL')
      await server.done
      removeFolder(folder)
    },
  }
}
