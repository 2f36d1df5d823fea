/** Reads what is pasted at a terminal. Left to itself, a terminal would show the paste, and cut each line at its limit. */
import { countOf } from '@jarkeep/jarkeep'
import { afterPendingEvents } from './signals.ts'
import { progress, say } from './terminal.ts'

/** Ctrl-D; Ctrl-Z, as on Windows; and NUL, which is how Linux hands over a Ctrl-D that was typed ahead. */
const END = [0x04, 0x1a, 0x00]
const CTRL_C = 0x03
const CTRL_U = 0x15
const ERASE = [0x08, 0x7f]
/** What the system keeps of a line that was pasted before the terminal was ours. */
const CUT_LINE_BYTES = process.platform === 'linux' ? 4095 : 1023

/** Standard input stays open afterwards, so that a passphrase can still be asked for. */
export async function readPaste(): Promise<Buffer> {
  const bytes: number[] = []
  const prompt = async () => {
    await afterPendingEvents()
    const early = Buffer.from(bytes).toString('latin1')
    say('Paste, then press Ctrl-D. Nothing is shown.')
    return early.split('\n').some((line) => line.length >= CUT_LINE_BYTES)
  }
  process.stdin.setRawMode(true)
  const [isEnded, isCut] = await Promise.all([readInto(bytes), prompt()]).finally(() =>
    process.stdin.pause().setRawMode(false),
  )
  if (!isEnded) {
    process.kill(process.pid, 'SIGINT')
    throw new Error('Interrupted.')
  }
  if (isCut) throw new Error('The paste came before the prompt, so the terminal cut it short. Try again, and wait.')
  // A terminal sends a line break as CR, and may put marks around a paste.
  const text = Buffer.from(bytes).toString('latin1')
  const plain = text.replace(/\r\n?/g, '\n').replaceAll('\x1b[200~', '').replaceAll('\x1b[201~', '')
  return Buffer.from(plain, 'latin1')
}

/** Gives false after Ctrl-C. */
function readInto(bytes: number[]): Promise<boolean> {
  const { stdin } = process
  return new Promise((resolve, reject) => {
    const hangUp = () => reject(new Error('The terminal closed before Ctrl-D.'))
    const take = (chunk: Buffer) => {
      for (const byte of chunk) {
        if (byte === CTRL_C || END.includes(byte)) {
          stdin.off('data', take).off('end', hangUp).off('error', reject)
          return resolve(byte !== CTRL_C)
        }
        if (byte === CTRL_U) bytes.length = 0
        else if (ERASE.includes(byte)) bytes.length = Math.max(bytes.findLastIndex(startsCharacter), 0)
        else bytes.push(byte)
      }
      // With no sign that a paste has come, people paste it again, onto its last value.
      progress(`Got ${countOf(bytes.length, 'byte')}`)
    }
    stdin.on('data', take).on('end', hangUp).on('error', reject).resume()
  })
}

const startsCharacter = (byte: number) => byte < 0x80 || byte > 0xbf
