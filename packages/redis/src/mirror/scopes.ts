/** A scope names what a change touches: a state entry, a cookie, a path, a domain, or every cookie. */
import { type Change, identityOf, type RecordIndex, removalOf } from '@jarkeep/core'

type CookieSelector = { domain: string; path?: string; key?: string }

const EVERY_COOKIE = 'clear'

export function scopeOf(change: Change): string {
  if (change.type === 'put') return scopeAt(change.cookie)
  if (change.type === 'remove') return scopeAt(change)
  return change.type === 'state' ? `state ${change.name}` : change.type
}

/** The scope of a change to one cookie or state entry, and the wider scopes that contain it. */
export function scopesAround(change: Change): string[] {
  if (change.type !== 'put' && change.type !== 'remove') return [scopeOf(change)]
  const { domain, path } = change.type === 'put' ? change.cookie : change
  return [scopeOf(change), scopeAt({ domain, path }), scopeAt({ domain }), EVERY_COOKIE]
}

/** Whether a change removes a whole path, a domain, or every cookie. */
export function isWide(change: Change): boolean {
  return (
    change.type === 'clear' || (change.type === 'remove' && (change.path === undefined || change.key === undefined))
  )
}

/** Splits a wide removal into smaller ones with the same effect on these indexes. Any other change gives none. */
export function narrow(change: Change, indexes: RecordIndex[]): Change[] {
  if (change.type === 'clear') {
    const domains = new Set(indexes.flatMap((index) => index.readAll()).map(({ domain }) => domain))
    return Array.from(domains, (domain) => ({ type: 'remove', domain }))
  }
  if (change.type !== 'remove' || !isWide(change)) return []
  const records = indexes.flatMap((index) => index.read([change.domain]))
  return records.filter(({ path }) => path === (change.path ?? path)).map(removalOf)
}

function scopeAt({ domain, path, key }: CookieSelector): string {
  if (path === undefined) return `domain ${domain}`
  return `${key === undefined ? 'path' : 'cookie'} ${identityOf({ domain, path, key: key ?? '' })}`
}
