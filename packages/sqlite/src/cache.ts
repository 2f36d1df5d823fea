import { type CookieRecord, weightOf } from '@jarkeep/core'

/** Room for about 40,000 ordinary cookies, among all the jars of a connection. */
const MAX_WEIGHT = 10 * 1024 * 1024
/** What it costs to remember a domain, even one that has no cookies. */
const DOMAIN_WEIGHT = 100

/** The cookies of the domains that were looked up lately. When it is full it starts again, which needs no bookkeeping. */
export class DomainCache {
  readonly #jars = new Map<string, Map<string, readonly CookieRecord[]>>()
  #weight = 0

  get(jar: string, domain: string): readonly CookieRecord[] | undefined {
    return this.#jars.get(jar)?.get(domain)
  }

  set(jar: string, domain: string, records: readonly CookieRecord[]): void {
    const weight = weightOfDomain(records)
    if (weight > MAX_WEIGHT) return
    if (this.#weight + weight > MAX_WEIGHT) this.clear()
    this.#weight += weight
    this.#jars.set(jar, (this.#jars.get(jar) ?? new Map()).set(domain, records))
  }

  delete(jar: string, domain: string): void {
    const records = this.get(jar, domain)
    if (!records) return
    this.#jars.get(jar)?.delete(domain)
    this.#weight -= weightOfDomain(records)
  }

  clear(): void {
    this.#jars.clear()
    this.#weight = 0
  }
}

function weightOfDomain(records: readonly CookieRecord[]): number {
  return records.reduce((sum, record) => sum + weightOf(record), DOMAIN_WEIGHT)
}
