/** Drives app/serve.cjs in a process of any runtime. They talk over loopback, which unlike a pipe works everywhere. */
import { once } from 'node:events'
import { createServer } from 'node:net'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { SITE } from '../../support/jars.js'
import { output } from '../../support/processes.js'

/**
 * `runtime(env)` starts the process. `run(fn, ...args)` calls `fn(scope, ...args)` in it, so `fn` can use nothing from
 * around it in the test. A scope starts with the modules that the entry point imported, and keeps what is put on it.
 */
export async function startApp(runtime) {
  const server = createServer({ noDelay: true })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const connected = once(server.unref(), 'connection')
  const started = await runtime({ TEST_PORT: String(server.address().port) })
  onTestFinished(() => started.kill())
  const ended = async () => {
    throw new Error(`The process ended early: ${await output(started)}`)
  }
  const [socket] = await Promise.race([connected, ended()]).finally(() => server.close())
  const answers = createInterface({ input: socket })[Symbol.asyncIterator]()
  socket.on('error', () => {})

  let scopes = 0
  function newScope() {
    const scope = scopes++
    return async (fn, ...args) => {
      socket.write(`${JSON.stringify({ scope, source: String(fn), args })}\n`)
      const { value: line } = await answers.next().catch(ended)
      const { value, error } = line === undefined ? await ended() : JSON.parse(line)
      if (error) throw Object.assign(new Error(), error)
      return value
    }
  }

  return {
    run: newScope(),
    open: (jar, more) => openIn(newScope(), jar, more),
    kill: started.kill,
    /** Fails unless the process then ends by itself, and well. */
    exit() {
      socket.end()
      return output(started)
    },
  }
}

/** A store in a process of its own. */
export async function openApp(runtime, jar, more) {
  const app = await startApp(runtime)
  return { ...app, ...(await app.open(jar, more)) }
}

/** The scope gains `store`, `jar`, and `errors`, which has what `onError` was told. */
async function openIn(run, { location, options }, more) {
  await run(
    async (scope, location, options) => {
      scope.errors = []
      const onError = ({ code, message }) => scope.errors.push({ code, message })
      scope.store = await scope.jarkeep.openStore(location, { onError, ...options })
      scope.jar = new scope.CookieJar(scope.store)
    },
    location,
    { ...options, ...more },
  )
  return {
    run,
    set: (header) => run(({ jar }, ...args) => jar.setCookie(...args).then(String), header, SITE),
    header: () => run(({ jar }, url) => jar.getCookieString(url), SITE),
    call: (method, ...args) => run(({ store }, method, args) => store[method](...args), method, args),
    errors: () => run(({ errors }) => errors),
  }
}

/** Whether the process has loaded a package's native addon. */
export function hasAddon(app, name) {
  return app.run((_, name) => {
    process.report.excludeNetwork = true
    return process.report.getReport().sharedObjects.some((path) => path.includes(name))
  }, name)
}
