/** What people paste and save, one input of each kind. */
import { isUtf8 } from 'node:buffer'
import { isDeepStrictEqual } from 'node:util'
import { parseCookies } from 'jarkeep/formats'
import { describe, expect, it } from 'vitest'
import { outcomesOfMutants } from './mutants.js'
import { inOrder, isBinary, outline, PASTES, pasteOf } from './paste-samples.js'

const isRefused = ([, { orElse }]) => /encrypt|Safari/.test(orElse?.refused)

it.each(Object.entries(PASTES).filter(isRefused))('%s is refused by name', (name, { orElse }) => {
  const refusal = { code: 'JARKEEP_UNKNOWN_FORMAT', message: expect.stringMatching(orElse.refused) }
  expect(() => parseCookies(pasteOf(name))).toThrow(expect.objectContaining(refusal))
})

describe.each(Object.entries(PASTES).filter((paste) => !isRefused(paste)))('%s', (name, { url, cookies, orElse }) => {
  const bytes = pasteOf(name)
  const read = (content) => {
    const { format, cookies, warnings } = parseCookies(content, { url })
    return { format, cookies: outline(cookies), warnings }
  }

  it('gives the right cookies, or the warning that may stand for them', () => {
    const result = read(bytes)
    if (orElse?.warned && !isDeepStrictEqual(result.cookies, inOrder(cookies))) {
      expect(result.warnings.map(({ code }) => code)).toContain(orElse.warned)
    } else expect(result.cookies).toEqual(inOrder(cookies))
    expect(result.warnings.some(({ code }) => code === 'skipped')).toBe(name === 'devtools-first-name-missed.txt')
    expect(JSON.stringify(result.warnings)).not.toMatch(/a1-b2|dark|7\.q/)
  })

  it('reads the same when its format is named', () => {
    const { format, cookies } = read(bytes)
    expect(outline(parseCookies(bytes, { url, format }).cookies)).toEqual(cookies)
  })

  it.skipIf(isBinary(name) || !isUtf8(bytes))('reads the same with a BOM, in UTF-16, with CRLF or in a fence', () => {
    const text = bytes.toString()
    const utf16 = () => Buffer.from(`\ufeff${text}`, 'utf16le')
    const fenced = `\`\`\`text\n${text.replace(/\n$/, '')}\n\`\`\`\n`
    const variants = [`\ufeff${text}`, utf16(), utf16().swap16(), text.replaceAll('\n', '\r\n'), fenced]
    for (const variant of [...variants, `\ufeff${fenced.replaceAll('\n', '\r\n')}`]) {
      expect(read(variant)).toMatchObject({
        ...read(bytes),
        warnings: read(bytes).warnings.map(({ code }) => ({ code })),
      })
    }
  })

  it('reads the same in base64', () => {
    expect(read(bytes.toString('base64').replace(/.{76}/g, '$&\n')).cookies).toEqual(read(bytes).cookies)
  })

  it('gives cookies or a JarkeepError after seeded mutation', () => {
    const options = { url: 'https://shop.larch.example/', format: read(bytes).format }
    expect(outcomesOfMutants(bytes, options, name.length, 200)).toEqual([true])
  })
})
