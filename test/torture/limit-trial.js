import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { output, program, startNode } from '../support/processes.js'

export const HEAP_CAP_MIB = 192

const pickle = (bytes) => `parseCookies(Buffer.from('\\x80\\x02' + ${bytes} + '.', 'latin1'))`
// The first cookie puts a value of 1 MB in the memo, and each of the others refers to it.
const sharing = String.raw`'X\x40\x42\x0f\x00' + 'v'.repeat(1e6) + 'q\x00(' + '}(U\x04nameU\x01aU\x06domainU\x01dU\x05valueh\x00u'.repeat(1e5) + 'l'`

const CASES = {
  'A cookie of 1 MiB and a byte': "(await open()).jar.setCookie('a=' + 'x'.repeat(2 ** 20), SITE)",
  'A state entry of 20 MiB': "(await open()).store.setState('a', 'x'.repeat(20 * 2 ** 20))",
  'A file of 256 MiB and a byte, to convert': "jarkeep.readCookies('large.txt')",
  'The same, to use in place': "jarkeep.openStore('large.txt')",
  'A pickle nested 201 deep': pickle(String.raw`']' + '\x85'.repeat(200)`),
  'A pickle nested 10,000,000 deep': pickle(String.raw`']' + '\x85'.repeat(1e7)`),
  'A pickle of 10,000,000 dictionaries': pickle("'}'.repeat(1e7)"),
  'A pickle of 30,000,000 instructions': pickle("'N'.repeat(3e7)"),
  'A pickle whose 100,000 cookies share a value of 1 MB': pickle(sharing),
}

/** Tries each input that is past a limit in a process with a small heap. Throws unless all are refused. */
export async function limitTrial(folder) {
  const large = join(folder, 'large.txt')
  writeFileSync(large, '# Netscape HTTP Cookie File\n')
  truncateSync(large, 256 * 2 ** 20 + 1)
  const results = []
  for (const [name, attempt] of Object.entries(CASES)) {
    const body = `
      import { parseCookies } from 'jarkeep/formats'
      process.chdir(${JSON.stringify(folder)})
      const started = performance.now()
      const code = await (async () => ${attempt})().then(() => 'accepted', (error) => error.code ?? String(error))
      console.log(JSON.stringify({ code, time: performance.now() - started }))`
    const script = program({ location: join(folder, 'jar.jsonl') }, body)
    const { code, time } = JSON.parse(
      await output(startNode([`--max-old-space-size=${HEAP_CAP_MIB}`, '--input-type=module', '-e', script])),
    )
    if (code !== 'JARKEEP_TOO_LARGE') throw new Error(`${name}: ${code}`)
    results.push({ name, time })
  }
  return results
}
