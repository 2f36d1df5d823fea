/** `jarkeep run`: lends a jar to a program, as a file. */
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { codeOf, quote, type WritableFormatName, withCookieFile } from '@jarkeep/jarkeep'
import { domainFilter } from './domain-filter.ts'
import { UsageError } from './failure.ts'
import { isNew, resolveJar } from './jar-argument.ts'
import { closing } from './jars.ts'
import { type NewJarFlags, openOrCreate, warnOfPlainText } from './new-jar.ts'
import { handlingSignals } from './signals.ts'
import { say } from './terminal.ts'

const PLACEHOLDER = '{cookies}'
/** As a shell has them. */
const EXIT_CODES = { notRunnable: 126, notFound: 127, signal: 128 }

/** `withCookieFile` has to know that the program failed, since it may have left half a line. */
class ProgramFailure extends Error {}

interface RunFlags extends NewJarFlags {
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
  const jar = await openOrCreate(location, flags)
  if (wasNew) {
    say(`${location.name} is a new jar, so the program starts with no cookies.`, 'warning')
    if (!jar.isEncrypted) warnOfPlainText(location, flags)
  }

  let child: ChildProcess | undefined
  let lastSignal: NodeJS.Signals | undefined
  const passOn = (signal: NodeJS.Signals) => {
    lastSignal = signal
    if (!isFromKeyboard(signal)) child?.kill(signal)
  }
  const start = async (path: string) => {
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^JARKEEP_/i.test(name)))
    if (lastSignal) process.exitCode = EXIT_CODES.signal + constants.signals[lastSignal]
    else {
      child = spawn(
        program,
        args.map((each) => each.split(PLACEHOLDER).join(path)),
        { stdio: 'inherit', env },
      )
      process.exitCode = await exitCodeOf(child, program)
    }
    if (process.exitCode !== 0) throw new ProgramFailure()
  }
  const lend = () =>
    closing(jar, ({ store }) => withCookieFile(store, start, { domain: flags.domain, format: flags.to }))
  await handlingSignals(passOn, lend).catch((error) => {
    if (!(error instanceof ProgramFailure)) throw error
  })
  // A shell goes on with its loop unless the command has died of the Ctrl-C, as the program did.
  if (child?.signalCode === 'SIGINT' && lastSignal === 'SIGINT' && isFromKeyboard(lastSignal))
    process.kill(process.pid, 'SIGINT')
}

/** A terminal sends these to the program too, and a second one would cut short its saving of the file. */
function isFromKeyboard(signal: NodeJS.Signals): boolean {
  return (signal === 'SIGINT' || signal === 'SIGQUIT') && [process.stdin, process.stderr].some(({ isTTY }) => isTTY)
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
