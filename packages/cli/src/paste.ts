/** Reads what is pasted at a terminal. Left to itself, a terminal would show the paste, and cut each line at its limit. */
import { say } from './terminal.ts'

/** Ctrl-D; Ctrl-Z, as on Windows; and NUL, which is how Linux hands over a Ctrl-D that was typed ahead. */
const END = [0x04, 0x1a, 0x00]
const CTRL_C = 0x03
const ERASE = [0x08, 0x7f]
/** What Linux keeps of a line that was pasted before the terminal was ours. */
const CUT_LINE_BYTES = 4095

/** Standard input stays open afterwards, so that a passphrase can still be asked for. */
export async function readPaste(): Promise<Buffer> {
  process.stdin.setRawMode(true)
  say('Paste, then press Ctrl-D. Nothing is shown.')
  const bytes = await typedBytes().finally(() => process.stdin.pause().setRawMode(false))
  if (!bytes) {
    process.kill(process.pid, 'SIGINT')
    throw new Error('Interrupted.')
  }
  const text = Buffer.from(bytes).toString('latin1')
  if (
    text
      .split('\n')
      .slice(0, -1)
      .some((line) => line.length === CUT_LINE_BYTES && !line.includes('\r'))
  ) {
    say('The paste came before the prompt, and the terminal may have cut it short. Paste it again.', 'warning')
  }
  // A terminal sends a line break as CR, and may put marks around a paste.
  const plain = text.replace(/\r\n?/g, '\n').replaceAll('\x1b[200~', '').replaceAll('\x1b[201~', '')
  return Buffer.from(plain, 'latin1')
}

/** `undefined` after Ctrl-C. */
function typedBytes(): Promise<number[] | undefined> {
  const { stdin } = process
  const bytes: number[] = []
  return new Promise((resolve, reject) => {
    const hangUp = () => reject(new Error('The terminal closed before Ctrl-D.'))
    const take = (chunk: Buffer) => {
      for (const byte of chunk) {
        if (byte === CTRL_C || END.includes(byte)) {
          stdin.off('data', take).off('end', hangUp).off('error', reject)
          return resolve(byte === CTRL_C ? undefined : bytes)
        }
        if (ERASE.includes(byte)) bytes.pop()
        else bytes.push(byte)
      }
    }
    stdin.on('data', take).on('end', hangUp).on('error', reject).resume()
  })
}
