/** The inputs in test/samples/pastes, and what each may give. */
import { readFileSync } from 'node:fs'
import { samplePath } from '../../../test/support/jars.js'

export const pasteOf = (name) => readFileSync(samplePath(`pastes/${name}`))
export const PASTES = JSON.parse(pasteOf('expected.json'))
export const isBinary = (name) => /\.(pkl|binarycookies)$/.test(name)

/** Cookies as expected.json has them. */
export function outline(cookies) {
  return inOrder(
    cookies.map((cookie) => {
      const { domain, hostOnly, path, key: name, value, secure, httpOnly } = cookie
      const expires = cookie.isPersistent() ? Math.floor(cookie.expiryTime() / 1000) : null
      return { domain, hostOnly, path, name, value, secure, httpOnly, expires }
    }),
  )
}

export const inOrder = (cookies) => cookies.toSorted((a, b) => a.name.localeCompare(b.name))
