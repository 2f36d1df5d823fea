/** `jarkeep run`: lends a jar to a program, as a file. */
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { codeOf, quote, type WritableFormatName, withCookieFile } from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import { isNew, resolveJar } from './jar-argument.ts'
import { closing, type JarFlags, openJar } from './jars.ts'
import { warnOfPlainText } from './new-jar.ts'
import { handlingSignals } from './signals.ts'
import { say } from './terminal.ts'

const PLACEHOLDER = '{cookies}'
/** As a shell has them. */
const EXIT_CODES = { notRunnable: 126, notFound: 127, signal: 128 }

interface RunFlags extends JarFlags {
  domain?: string
  to?: WritableFormatName
}

export async function run(argument: string, [program = '', ...args]: string[], flags: RunFlags): Promise<void> {
  if (!args.some((each) => each.includes(PLACEHOLDER))) {
    throw new UsageError(`No argument of the program has ${PLACEHOLDER}, which stands for the file's path.`)
  }
  domainFilter(flags.domain)
  const location = resolveJar(argument)
  const wasNew = await isNew(location, flags.jar)
  const jar = await openJar(location, flags)
  if (wasNew) {
    say(`${location.name} is a new jar, so the program starts with no cookies.`, 'warning')
    warnOfPlainText(location, flags)
  }

  let child: ChildProcess | undefined
  let earlySignal: NodeJS.Signals | undefined
  const passOn = (signal: NodeJS.Signals) => {
    // A terminal sends these to the program too, and a second one would cut short its saving of the file.
    const isFromKeyboard =
      (signal === 'SIGINT' || signal === 'SIGQUIT') && [process.stdin, process.stderr].some(({ isTTY }) => isTTY)
    if (!child) earlySignal = signal
    else if (!isFromKeyboard) child.kill(signal)
  }
  const start = (path: string) => {
    if (earlySignal) return EXIT_CODES.signal + constants.signals[earlySignal]
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^JARKEEP_/i.test(name)))
    child = spawn(
      program,
      args.map((each) => each.split(PLACEHOLDER).join(path)),
      { stdio: 'inherit', env },
    )
    return exitCodeOf(child, program)
  }
  const options = { domain: flags.domain, format: flags.to }
  process.exitCode = await handlingSignals(passOn, () =>
    closing(jar, ({ store }) => withCookieFile(store, start, options)),
  )
}

async function exitCodeOf(child: ChildProcess, program: string): Promise<number> {
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? EXIT_CODES.signal + constants.signals[signal]
  } catch (error) {
    const isMissing = codeOf(error) === 'ENOENT'
    say(
      `The program ${quote(program)} ${isMissing ? 'was not found' : `could not be run (${codeOf(error)})`}.`,
      'error',
    )
    return isMissing ? EXIT_CODES.notFound : EXIT_CODES.notRunnable
  }
}
