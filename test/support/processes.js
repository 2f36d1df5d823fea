import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'

export const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url))

/** Starts a program. `done` gives its exit and output, and `line()` its next line of output. */
export function start(command, args, { env, input, cwd = pathOf('test'), ...options } = {}) {
  const child = spawn(command, args, { cwd, ...options, env: { ...process.env, NO_PROXY: '*', no_proxy: '*', ...env } })
  const [out, err] = [[], []]
  child.stdout.on('data', (chunk) => out.push(chunk))
  child.stderr.on('data', (chunk) => err.push(chunk))
  child.stdin.on('error', () => {})
  if (input !== undefined) child.stdin.end(input)
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const done = once(child, 'close').then(([code, signal]) => ({
    code,
    signal,
    stdout: Buffer.concat(out).toString(),
    stderr: Buffer.concat(err).toString(),
  }))
  return {
    child,
    done,
    async line() {
      const { value } = await lines.next()
      if (value === undefined) throw new Error(`The process ended early: ${(await done).stderr}`)
      return value
    },
    kill() {
      child.kill('SIGKILL')
      return done
    },
  }
}

/** Gives the output of a program that must succeed. */
export async function output(started) {
  const { code, signal, stdout, stderr } = await started.done
  if (code !== 0) throw new Error(`The process ended with ${code ?? signal}:\n${stderr}\n${stdout}`)
  return stdout.trim()
}

export const run = (command, args, options) => output(start(command, args, { input: '', ...options }))

export function startNode(args, { without = [], env, ...options } = {}) {
  const preload = without.length > 0 ? ['--require', pathOf('test/support/without.cjs')] : []
  return start(process.execPath, [...preload, ...args], { ...options, env: { ...env, WITHOUT: without.join() } })
}

/** A program around `body`, which has `open()` for the jar, `go()` to wait for `release`, and `SITE`. */
export function program({ location, options }, body) {
  return `
    import { once } from 'node:events'
    import { setTimeout as sleep } from 'node:timers/promises'
    import * as jarkeep from 'jarkeep'
    import { CookieJar } from 'tough-cookie'
    const SITE = 'https://example.com/'
    const open = async (more) => {
      const store = await jarkeep.openStore(${JSON.stringify(location)}, { ...${JSON.stringify(options)}, ...more })
      return { store, jar: new CookieJar(store) }
    }
    const go = () => (console.log('ready'), once(process.stdin.resume(), 'end'))
    ${body}`
}

export const startScript = (jar, body, options) => startNode(['--input-type=module', '-e', program(jar, body)], options)

export const runScript = (jar, body, options) => output(startScript(jar, body, options))

/** Lets scripts that are waiting in `go()` all go on at once, and gives what each then prints. */
export async function release(scripts) {
  await Promise.all(scripts.map((script) => script.line()))
  for (const { child } of scripts) child.stdin.end()
  return (await Promise.all(scripts.map(output))).map((text) => text.replace(/^ready\s*/, ''))
}
