/** Inputs under the size limit are read or refused on a small heap, and never abort the process. */
import { parseCookies } from 'jarkeep/formats'
import { expect, it, vi } from 'vitest'
import { output, startNode } from '../../../test/support/processes.js'

/** The outcome for `start`, then `middle` repeated to this many MiB, then `end`. */
function outcome(mebibytes, start, middle, end) {
  const script = `
    import { parseCookies } from 'jarkeep/formats'
    const [start, middle, end] = ${JSON.stringify([start, middle, end])}.map((text) => Buffer.from(text))
    const size = Math.floor(${mebibytes} * 2 ** 20 / middle.length) * middle.length
    try {
      const { cookies } = parseCookies(Buffer.concat([start, Buffer.alloc(size, middle), end]), { url: 'https://a.example/' })
      console.log(cookies.map((cookie) => cookie.cookieString()).join())
    } catch (error) {
      console.log(error.code)
    }`
  return output(startNode(['--max-old-space-size=512', '--input-type=module', '-e', script]))
}

const HAR = '{"log":{"entries":[{"request":{"url":"https://a.example/"},"response":{"content":{"text":"東'
const RESPONSE = 'HTTP/1.1 200 OK\nSet-Cookie: a=1\n\n'

it.each([
  ['a HAR with one wide character', 180, HAR, 'x', '"}}}]}}', 'JARKEEP_TOO_LARGE'],
  ['a response with a body', 60, RESPONSE, '<p>A line of the page</p>\n', '', 'a=1'],
  ['a response with a body of very short lines', 60, RESPONSE, 'x\n', '', 'JARKEEP_TOO_LARGE'],
  ['a log of curl -v', 50, '> GET / HTTP/1.1\n> Cookie: a=1\n', '* TLSv1.3 (IN), TLS handshake\n', '', 'a=1'],
  ['a log of requests', 50, '', '> GET / HTTP/1.1\n> Cookie: a=1; b=2; c=3\n> \n', '', 'JARKEEP_TOO_LARGE'],
  ['a list of numbers', 15, '[', '1,', '1]', 'JARKEEP_UNKNOWN_FORMAT'],
  ['a list of lists', 15, '[', '[1],', '1]', 'JARKEEP_TOO_LARGE'],
  ['an upload for cmd', 15, 'curl ^"https://a.example/^" -b a=1 --data-raw ^"', 'x', '^"', 'a=1'],
  ['an upload with escapes', 15, "curl https://a.example/ -b a=1 --data-raw $'", '\\n', "'", 'JARKEEP_TOO_LARGE'],
  ['one pair a line', 60, '', 'a=1\n', '', 'JARKEEP_TOO_LARGE'],
  ['calls of fetch', 60, '', 'fetch("https://a.example/", {"headers":{"cookie":"a=1"}})\n', '', 'JARKEEP_TOO_LARGE'],
  ['JSON lines', 33, '', '{"name":"a","value":"1"}\n', '', 'JARKEEP_TOO_LARGE'],
  ['JSON that is cut off', 33, HAR, 'x', '', 'JARKEEP_CORRUPT'],
])('%s, of %i MiB, does not abort a heap of 512 MB', { timeout: 120_000 }, async (_, ...input) => {
  expect(await outcome(...input)).toBe(input.at(-1))
})

it.each([250_000, 1_000_000])(
  'a cookies.txt of %i cookies does not abort a heap of 96 MB',
  { timeout: 60_000 },
  async (count) => {
    const script = String.raw`
    import { parseCookies } from 'jarkeep/formats'
    const content = Buffer.alloc(${count} * 32)
    for (let index = 0; index < ${count}; index++) {
      content.write('a.bc\tFALSE\t/\tFALSE\t0\t' + (1e7 + index) + '\t1\n', index * 32)
    }
    try {
      parseCookies(content)
    } catch (error) {
      console.log(error.code)
    }`
    const child = startNode(['--max-old-space-size=96', '--input-type=module', '-e', script])
    expect(await output(child)).toBe('JARKEEP_TOO_LARGE')
  },
)

const calls = vi.hoisted(() => ({ count: 0 }))
vi.mock('tough-cookie', async (original) => {
  const actual = await original()
  const domainMatch = (...args) => {
    calls.count++
    return actual.domainMatch(...args)
  }
  return { ...actual, domainMatch }
})

it("compares a HAR's request only with the settings for its own host", () => {
  const entries = Array.from({ length: 300 }, (_, index) => ({
    request: { url: `https://host${index}.example/`, headers: [{ name: 'Cookie', value: 'sid=old' }] },
    response: { headers: [{ name: 'Set-Cookie', value: `sid=${index}` }] },
  }))
  expect(parseCookies({ log: { entries } }).cookies).toHaveLength(300)
  expect(calls.count).toBe(300)
})
