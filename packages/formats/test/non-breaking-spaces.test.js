/** Text that is copied from a web page or a chat can have non-breaking spaces in place of plain ones. */
import { parseCookies } from 'jarkeep/formats'
import { expect, it } from 'vitest'

const HEADER = '# Netscape HTTP Cookie File'.replaceAll(' ', '\u00a0')
const [A, B] = ['a.example\tFALSE\t/\tFALSE\t0\ta\t1', 'a.example\tFALSE\t/\tFALSE\t0\tb\t2']
const read = (content) =>
  parseCookies(content, { url: 'https://a.example/' }).cookies.map((cookie) => cookie.cookieString())

it.each([
  ['a Cookie header', 'Cookie:\u00a0a=1;\u00a0b=2;\u00a0'],
  ['a Cookie header in Windows-1252', Buffer.from('Cookie: a=1;\u00a0b=2', 'latin1')],
  ['a Cookie header that repeats a name', 'a=1;\u00a0b=2;\u00a0a=3'],
  ['a curl command', "curl https://a.example/ -b 'a=1; \u00a0b=2'"],
  ['an object of headers', '{"Cookie":"a=1;\u00a0b=2"}'],
  ['two cookies.txt files that were joined', `${HEADER}\n${A}${HEADER}\n${B}\n`],
  ['a cookies.txt without its line breaks', `${HEADER} ${A} ${B}`],
])('reads non-breaking spaces as spaces in %s', (_, content) => {
  expect(read(content).sort()).toEqual(['a=1', 'b=2'])
})

it('knows an empty cookies.txt by a header with non-breaking spaces', () => {
  expect(read(`${HEADER}\n`)).toEqual([])
})

it('keeps a non-breaking space inside a value', () => {
  expect(read('Cookie: a=1\u00a02')).toEqual(['a=1\u00a02'])
})
