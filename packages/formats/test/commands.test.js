/** Requests that were copied as code: cURL, fetch and PowerShell. */
import { existsSync, writeFileSync } from 'node:fs'
import { importCookies } from 'jarkeep'
import { FileCookieStore } from 'jarkeep/file'
import { parseCookies } from 'jarkeep/formats'
import { describe, expect, it } from 'vitest'
import { startEcho } from '../../../test/support/echo-server.js'
import { failureOf, newPath, use } from '../../../test/support/jars.js'
import { run } from '../../../test/support/processes.js'
import { lacks } from '../../../test/support/tools.js'

const URL = 'https://a.example/x'
const read = (text, options) =>
  parseCookies(text, options).cookies.map((cookie) => `${cookie.domain} ${cookie.cookieString()}`)

describe('curl', () => {
  it
    .skipIf(lacks('curl'))
    .each([
      `curl 'URL' \\\n  -H 'accept: */*' \\\n  -b 'a=1; b=x%3Dy; c="q r"'`,
      `curl --url URL -H 'cOOkie: a=1;b=2' --compressed`,
      String.raw`curl 'URL' -b $'a=it\'s\u0021; b=x\\y; c=Z\u00fcrich; d=\x41\101'`,
      String.raw`curl "URL" --cookie "a=\"q\"; b=\$5; c=x\y"`,
      `curl -sSb 'a=1' -e http://other.invalid/ URL`,
      `curl -b'a=1' -b b=2 URL`,
      `curl URL -b 'lost=1' -H 'Cookie: a=1'`,
      `curl URL -b 'a=x'"'"'y; b=東京'`,
      `curl URL --data-raw $'-b z=1\\ncurl -H "Cookie: y=1"' -d '-b' -b a=1`,
      `curl URL --data-raw 'one\nCookie: y=1\n' -b a=1 # -b z=1`,
      String.raw`curl 'URL?f\[0\]=\{1\}' -b a=1`,
    ])('a jar that imports %j sends what curl sends', async (command) => {
    const { url } = await startEcho()
    const path = newPath('paste.txt')
    writeFileSync(path, command.replace('URL', url))
    const { store, header } = use(new FileCookieStore(newPath('jar.jsonl')))
    expect(await importCookies(store, path)).toMatchObject({ format: 'curl', warnings: [] })
    const sent = await run('bash', [path], { env: { LC_ALL: 'C.UTF-8' } })
    expect(Buffer.from(await header(url), 'latin1').toString()).toBe(sent.replace(/; */g, '; '))
  })

  it.each([
    [
      String.raw`curl ^"${URL}^" ^${'\r\n'} -b ^"a=^\^"q^\^"; b=x^\^\y^&z; c=it's^%^3D^"`,
      ['a="q"', 'b=x\\y&z', "c=it's%3D"],
    ],
    [`curl.exe "${URL}" ^\n -H "Cookie: a=x^y; b=1"`, ['a=x^y', 'b=1']],
    [`curl ^"${URL}^" --data-raw ^"one^\n\ncurl -b z=1^" -b ^"a=1^"`, ['a=1']],
    [`$ curl "${URL}" \`\n -b "a=1"`, ['a=1']],
    [`curl '${URL}' \\   -H 'accept: */*' \\ -b 'a=^"1'`, ['a=^"1']],
    [String.raw`curl a.example -b $'a=\ud83c\udf6a'`, ['a=🍪']],
    [`curl ^"${URL}^" ^  \n -b ^"a=1^"  \n`, ['a=1']],
    [`#!/bin/sh\ncurl ${URL} -b a=1 | jq .`, ['a=1']],
  ])('reads %j', (command, pairs) => {
    expect(read(command)).toEqual(pairs.map((pair) => `a.example ${pair}`))
  })

  it.each([
    ["'", ' ;\n'],
    ['^"', ' &\r\n'],
  ])('gives each cookie of "Copy all" to its own host, whatever "url" says (%s)', (quote, joint) => {
    const commands = [
      `'${URL}' -b 'a=1; b=1'`,
      `'https://cdn.example/'`,
      `'https://b.example/' -b 'a=2'`,
      `'${URL}' -b 'a=3'`,
    ]
    const text = commands.map((command) => `curl ${command.replaceAll("'", quote)}`).join(joint)
    expect(read(text, { url: 'https://c.example/' })).toEqual(['a.example a=3', 'a.example b=1', 'b.example a=2'])
  })

  it('keeps the first of two cookies with one name, and says so', () => {
    const { cookies, warnings } = parseCookies(`curl ${URL} -b 'a=1; a=2'`)
    expect([cookies, warnings]).toMatchObject([[{ value: '1' }], [{ code: 'duplicate' }]])
  })

  it('runs nothing, and opens no file', async () => {
    const [made, jar] = [newPath('made'), newPath('cookies.txt')]
    writeFileSync(jar, 'a.example\tFALSE\t/\tFALSE\t0\ta\t1\n')
    expect(() => read(`curl ${URL} -b "a=$(touch ${made})"`)).toThrow(/never run/)
    expect(read(`curl ${URL} -b a=1; touch ${made}`)).toEqual(['a.example a=1'])
    expect(() => read(`curl ${URL} -b ${jar}`)).toThrow(/never opened/)
    expect(parseCookies(`curl ${URL} -b ${jar} -b b=1`).warnings).toMatchObject([{ code: 'skipped' }])
    expect(existsSync(made)).toBe(false)
  })

  it('reads a command with its output as a dump of headers', () => {
    const text = `$ curl -i ${URL}\nHTTP/1.1 200 OK\nSet-Cookie: a=1\n`
    expect(parseCookies(text, { url: URL }).format).toBe('set-cookie')
  })
})

it('reads several calls of fetch, whatever their bodies hold', () => {
  const call = (url, cookie) => `fetch("${url}", ${JSON.stringify({ headers: { cookie }, body: ') fetch("x", {' })})`
  const text = `${call(URL, 'a="q"; b=Zürich')}; ;\nawait ${call('https://b.example/', 'a=2')};`
  expect(read(text)).toEqual(['a.example a="q"', 'a.example b=Zürich', 'b.example a=2'])
})

it("undoes PowerShell's escapes, and skips a cookie that it would have to compute", () => {
  const line = (name, value) =>
    `$session.Cookies.Add((New-Object System.Net.Cookie("${name}", "${value}", "/", "a.example")))`
  const text = [line('a', '`"x`", `$y``'), line('b', 'Z$([char]252)rich'), line('c', '$env:S3CRET')].join('\n')
  expect(read(text)).toEqual(['a.example a="x", $y`', 'a.example b=Zürich'])
  expect(parseCookies(text).warnings).toMatchObject([{ code: 'skipped', line: 3 }])
})

it.each([
  [`curl '${URL}' -H 'authorization: s3cret'`, /has no cookies.*after logging in/],
  [`curl '${URL}' -b 'a=s3cret`, /cut off/],
  [`curl '${URL}' -b "a=$S3CRET"`, /variable/],
  [`curl ‘${URL}’ -b ‘a=s3cret’`, /curly quotes/],
  [`curl ${URL} https://b.example/ -b a=s3cret`, /several hosts/],
  ['curl "$SITE" -b a=s3cret', /"url"/],
  [`fetch("${URL}", {"headers": {"x": "s3cret"}, "credentials": "include"});`, /Copy as fetch \(Node\.js\)/],
  [`fetch("${URL}", {"headers": {"cookie": "a=s3cret`, /cut off/],
  [`Invoke-WebRequest -Uri "${URL}?s3cret"`, /has no cookies/],
])('refuses %j, and says why without quoting it', async (text, reason) => {
  const { message } = await failureOf(() => parseCookies(text))
  expect(message).toMatch(reason)
  expect(message).not.toMatch(/s3cret/i)
})
