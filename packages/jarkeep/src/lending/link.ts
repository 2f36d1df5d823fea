import { clearTimeout, setTimeout } from 'node:timers'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf, JarkeepError, LONGEST_TIMER } from '@jarkeep/core'
import { registrableDomain } from '@jarkeep/formats'
import type { Holder } from './holders.ts'
import type { Holdings } from './holdings.ts'
import type { LentJar } from './lent-jar.ts'
import { type BorrowerChange, Loan } from './loan.ts'
import type { LocalStorageLoan } from './local-storage.ts'

/** A holder whose cookies never stop changing is given the jar's after this many rounds of taking its own. */
const MOST_ROUNDS = 3
/** Chromium evicts all but 150 of a site's cookies once it has over 180, and all but 3,000 once it has over 3,300 in all. */
const LEFT_OF_SITE = 150
const LEFT_IN_ALL = 3000
const FEWEST_EVICTED = 10

/** Keeps a jar and one holder in step. Its rounds run one at a time. */
export class Link {
  readonly #jar: LentJar
  readonly #holder: Holder
  readonly #loan: Loan
  readonly #localStorage: LocalStorageLoan | undefined
  #latest: Promise<unknown> = Promise.resolve()
  #timer: NodeJS.Timeout | undefined
  #closing: Promise<void> | undefined

  constructor(jar: LentJar, holder: Holder, localStorage: LocalStorageLoan | undefined) {
    this.#jar = jar
    this.#holder = holder
    this.#loan = new Loan(jar)
    this.#localStorage = localStorage
  }

  async start(interval: number): Promise<void> {
    await this.#jar.catchUp()
    await this.#localStorage?.restore()
    await this.#exchange()
    if (interval > 0 && interval <= LONGEST_TIMER) this.#repeat(interval, false)
  }

  sync(): Promise<void> {
    if (this.#closing) return Promise.reject(new JarkeepError('JARKEEP_CLOSED', 'The link is closed. Make a new one.'))
    return this.#inTurn(async () => {
      await this.#jar.catchUp()
      await this.#exchange()
      await this.#localStorage?.save()
    })
  }

  close(): Promise<void> {
    clearTimeout(this.#timer)
    // A browser or a store that was closed first has nothing more to give or to take.
    this.#closing ??= this.sync().catch((error) => (isClosed(error) ? undefined : Promise.reject(error)))
    return this.#closing
  }

  /** A failure is reported once, until a round has succeeded again. */
  #repeat(interval: number, isFailing: boolean): void {
    if (this.#closing) return
    const round = () =>
      this.#inTurn(() => this.#exchange()).then(
        () => this.#repeat(interval, false),
        (error) => {
          if (isClosed(error)) return
          if (!isFailing) this.#jar.report(error)
          this.#repeat(interval, true)
        },
      )
    this.#timer = setTimeout(round, interval).unref()
  }

  #inTurn(work: () => Promise<void>): Promise<void> {
    const running = this.#latest.then(work)
    this.#latest = running.catch(() => {})
    return running
  }

  /** The holder is read last, so that nothing comes between that and a `set` which replaces all its cookies. */
  async #exchange(): Promise<void> {
    const [loan, holder] = [this.#loan, this.#holder]
    let stored = await this.#jar.read()
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { records, hasUnread } = await holder.read()
      const holdings = loan.holdingsOf(records, stored)
      const changes = [...loan.setIn(holdings), ...(hasUnread ? [] : await this.#deletedFrom(holdings, records.length))]
      if (changes.length === 0) break
      await loan.takeBack(changes, holdings)
      stored = await this.#jar.read()
    }

    const update = loan.updateFor(stored)
    if (update.identities.length === 0) return
    try {
      await holder.write(update, stored)
      const holdings = loan.holdingsOnceGiven((await holder.read()).records, stored)
      loan.noteLent(update.identities, stored, holdings)
      // `set` was given every cookie, and may have refused any of them.
      if (holder.kind === 'get-and-set')
        loan.noteHeld(
          loan.goneFrom(holdings).map(({ identity }) => identity),
          holdings,
        )
    } catch (error) {
      loan.noteFailure()
      throw error
    }
  }

  /** The cookies that the holder has lost, but for those that it has evicted. `total` counts other domains' cookies too. */
  async #deletedFrom(holdings: Holdings, total: number): Promise<BorrowerChange[]> {
    const gone = this.#loan.goneFrom(holdings)
    if (gone.length === 0 || this.#holder.kind === 'get-and-set') return gone
    // A browser that is closing may show no cookies, a moment before it starts to throw.
    if (holdings.size === 0) await sleep(100).then(() => this.#holder.read())
    if (gone.length < FEWEST_EVICTED) return gone

    const siteOf = (domain = '') => registrableDomain(domain) ?? domain
    const counts = new Map<string, number>()
    for (const [record] of holdings.values())
      counts.set(siteOf(record?.domain), (counts.get(siteOf(record?.domain)) ?? 0) + 1)
    const wasEvicted = ({ before }: BorrowerChange) =>
      total >= LEFT_IN_ALL || (counts.get(siteOf(before?.domain)) ?? 0) >= LEFT_OF_SITE
    this.#loan.noteHeld(
      gone.filter(wasEvicted).map(({ identity }) => identity),
      holdings,
    )
    return gone.filter((change) => !wasEvicted(change))
  }
}

const isClosed = (error: unknown) => codeOf(error) === 'JARKEEP_CLOSED'
