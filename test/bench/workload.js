/** The jar that every contestant gets: ten cookies a site, some host-only and some for the whole domain. */
import { Cookie } from 'tough-cookie'

export const PER_SITE = 10
const EXPIRES = new Date('2094-01-01T00:00:00Z')

export const urlOf = (site) => `https://www.site${site}.com/account/orders`
export const valueFor = (serial) => String(serial).padStart(32, 'v')
const isWide = (slot) => slot % 3 === 0

/** How a cookie ends: in a header, and as a Cookie's fields. In a `mixed` jar the three take turns. */
const ENDINGS = {
  session: ['', {}],
  'Max-Age': ['; Max-Age=31536000', { maxAge: 31_536_000 }],
  Expires: [`; Expires=${EXPIRES.toUTCString()}`, { expires: EXPIRES }],
}
const endingOf = (kind, site, slot) => ENDINGS[kind] ?? Object.values(ENDINGS)[(site + slot) % 3]

export function headerFor(site, slot, serial, kind) {
  const domain = isWide(slot) ? `; Domain=site${site}.com` : ''
  return `c${slot}=${valueFor(serial)}; Path=/${endingOf(kind, site, slot)[0]}; Secure${domain}`
}

export function cookiesOf(firstSite, sites, kind = 'mixed') {
  return Array.from({ length: sites * PER_SITE }, (_, index) => {
    const [site, slot] = [firstSite + Math.floor(index / PER_SITE), index % PER_SITE]
    const domain = `${isWide(slot) ? '' : 'www.'}site${site}.com`
    const now = new Date()
    return new Cookie({
      key: `c${slot}`,
      value: valueFor(0),
      domain,
      hostOnly: !isWide(slot),
      path: '/',
      ...endingOf(kind, site, slot)[1],
      secure: true,
      creation: now,
      lastAccessed: now,
    })
  })
}

/** Reads and writes one jar, moving from site to site, and remembers what it should hold. */
export class Driver {
  #serial = 0
  #turn = 0

  constructor(jar, size) {
    this.jar = jar
    this.sites = size / PER_SITE
    this.serials = new Uint32Array(size)
  }

  #nextSite() {
    return (++this.#turn * 7919) % this.sites
  }

  /** These prepare a call, so that making its arguments is not timed. */
  read() {
    const url = urlOf(this.#nextSite())
    return () => this.jar.getCookieString(url)
  }

  write() {
    const site = this.#nextSite()
    const slot = (Math.floor(++this.#serial / this.sites) + site) % PER_SITE
    const [header, url] = [headerFor(site, slot, this.#serial), urlOf(site)]
    this.serials[site * PER_SITE + slot] = this.#serial
    return () => this.jar.setCookie(header, url)
  }

  /** This many reads or writes at once. */
  inFlight(kind, count) {
    const calls = Array.from({ length: count }, () => this[kind]())
    return () => Promise.all(calls.map((call) => call()))
  }

  /** Ten reads and a write. */
  mix() {
    const calls = [...Array.from({ length: 10 }, () => this.read()), this.write()]
    return async () => {
      for (const call of calls) await call()
    }
  }

  /** Whether each site gets its ten cookies, with their latest values. It checks every `step`th site. */
  async isRight(jar = this.jar, step = 1) {
    for (let site = 0; site < this.sites; site += step) {
      const expected = Array.from(
        { length: PER_SITE },
        (_, slot) => `c${slot}=${valueFor(this.serials[site * PER_SITE + slot])}`,
      )
      if ((await jar.getCookieString(urlOf(site))).split('; ').sort().join() !== expected.join()) return false
    }
    return true
  }
}
