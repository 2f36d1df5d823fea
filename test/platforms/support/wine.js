/** Windows builds of Node, under a Wine prefix and server that last for one test file. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, existsSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll } from 'vitest'
import { makeFolder, removeFolder } from '../../support/jars.js'
import { output, pathOf } from '../../support/processes.js'
import { until } from '../../support/wait.js'

export const windowsPath = (path) => `Z:${path.replaceAll('/', '\\')}`
export const onWindows = (jar) => ({ ...jar, location: windowsPath(jar.location) })

/** Gives `startWindowsNode(binary, args, { cwd, env })`, which is like `start` of support/processes.js. */
export function useWine() {
  let folder
  let server
  const wineEnv = () => ({
    WINEPREFIX: join(folder, 'prefix'),
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mscoree,mshtml,winemenubuilder.exe=',
  })
  const start = (command, args, { cwd, env } = {}) =>
    startWithFiles(command, args, mkdtempSync(join(folder, 'process-')), { cwd, env: { ...wineEnv(), ...env } })

  beforeAll(async () => {
    folder = makeFolder()
    mkdirSync(wineEnv().WINEPREFIX)
    server = start('wineserver', ['--foreground', '--persistent'])
    await output(start('wine', ['winecfg', '-v', 'win10']))
  })

  afterAll(async () => {
    // This reaches only the server of our own prefix, which ends its programs as it goes.
    await start('wineserver', ['--kill']).done
    await server.done
    removeFolder(folder)
  })

  const preload = ['stdin-from-file', 'append-only'].flatMap((name) => [
    '--require',
    windowsPath(pathOf(`test/platforms/wine-preloads/${name}.cjs`)),
  ])
  return (binary, args, options) => start('wine', [binary, ...preload, ...args], options)
}

/** Node cannot use Wine's pipes, so files in `folder` stand in for them. */
function startWithFiles(command, args, folder, { cwd, env }) {
  const [out, err, end] = ['out', 'err', 'end'].map((name) => join(folder, name))
  const files = [out, err].map((path) => openSync(path, 'w'))
  const child = spawn(command, args, {
    cwd,
    env: { ...process.env, ...env, STDIN_END: windowsPath(end) },
    stdio: ['ignore', ...files],
  })
  for (const file of files) closeSync(file)
  const text = (path) => (existsSync(path) ? readFileSync(path, 'utf8') : '')
  const done = once(child, 'exit').then(([code, signal]) => ({ code, signal, stdout: text(out), stderr: text(err) }))
  let linesRead = 0
  const nextLine = () => text(out).split('\n').slice(0, -1)[linesRead]
  return {
    child: { stdin: { end: () => writeFileSync(end, '') } },
    done,
    async line() {
      await until(() => nextLine() || child.exitCode !== null || child.signalCode, 240_000)
      const line = nextLine()
      if (!line) throw new Error(`The process ended early: ${text(err)}`)
      linesRead++
      return line
    },
    kill() {
      child.kill('SIGKILL')
      return done
    },
  }
}
