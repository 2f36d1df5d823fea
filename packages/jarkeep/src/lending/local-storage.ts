import { isObject, type PersistentCookieStore } from '@jarkeep/core'
import { browserFailure } from './holders.ts'
import type { LentJar } from './lent-jar.ts'

/** Each origin has a state entry of its own, with the list that Playwright gives. */
const PREFIX = 'jarkeep:localStorage:'

type Item = { name: string; value: string }
type Items = Map<string, string>

export interface StorageContext {
  storageState(): Promise<{ cookies: object[]; origins: { origin: string; localStorage: Item[] }[] }>
  setStorageState(state: object): Promise<void>
}

const itemsOf = (list: unknown): Items =>
  new Map((Array.isArray(list) ? list : []).filter(isObject).map(({ name, value }) => [String(name), String(value)]))
const listOf = (items: Items): Item[] => Array.from(items, ([name, value]) => ({ name, value }))

/** Lends a jar's saved local storage to a Playwright context, by the rule for cookies: only its changes are taken back. */
export class LocalStorageLoan {
  readonly #jar: LentJar
  readonly #store: PersistentCookieStore
  readonly #context: StorageContext
  /** By origin: the items as the context had them, and as the jar had them, when they were last lent or saved. */
  #held = new Map<string, Items>()
  readonly #lent = new Map<string, Items>()

  constructor(jar: LentJar, context: StorageContext) {
    this.#jar = jar
    this.#store = jar.store as PersistentCookieStore
    this.#context = context
  }

  async restore(): Promise<void> {
    const saved = (await this.#store.listState()).filter((name) => name.startsWith(PREFIX))
    for (const origin of saved.map((name) => name.slice(PREFIX.length)).filter((each) => this.#covers(each))) {
      this.#lent.set(origin, itemsOf(await this.#store.getState(PREFIX + origin)))
    }
    if (this.#lent.size === 0) return
    // Playwright can only replace the whole state, so what the context already has is given back to it.
    const { cookies, origins } = await this.#read()
    for (const [origin, items] of this.#lent) origins.set(origin, new Map([...(origins.get(origin) ?? []), ...items]))
    const state = {
      cookies,
      origins: Array.from(origins, ([origin, items]) => ({ origin, localStorage: listOf(items) })),
    }
    await this.#context.setStorageState(state).catch((error) => Promise.reject(browserFailure(error)))

    const restored = (await this.#read()).origins
    for (const [origin, items] of this.#lent) {
      this.#held.set(origin, new Map([...(restored.get(origin) ?? [])].filter(([name]) => items.has(name))))
    }
  }

  /** An origin that cannot be saved, such as one that is too large, does not keep the others from being saved. */
  async save(): Promise<void> {
    const { origins } = await this.#read()
    const failures: unknown[] = []
    for (const origin of [...new Set([...origins.keys(), ...this.#held.keys()])].filter((each) => this.#covers(each)))
      await this.#takeBack(origin, origins.get(origin) ?? new Map()).catch((error) => failures.push(error))
    if (failures.length > 0) throw failures[0]
  }

  async #takeBack(origin: string, after: Items): Promise<void> {
    const before: Items = this.#held.get(origin) ?? new Map()
    const changed = [...new Set([...before.keys(), ...after.keys()])].filter(
      (name) => before.get(name) !== after.get(name),
    )
    if (changed.length === 0) return
    await this.#jar.locked(async () => {
      const stored = itemsOf(await this.#store.getState(PREFIX + origin))
      const lent = new Map(this.#lent.get(origin))
      for (const name of changed) {
        // After a conflict the context keeps its own value. Deleting that value must not delete the jar's.
        const expected = after.has(name) ? lent.get(name) : before.get(name)
        const value = stored.get(name) === expected ? after.get(name) : stored.get(name)
        for (const items of [stored, lent]) {
          if (value === undefined) items.delete(name)
          else items.set(name, value)
        }
      }
      await this.#store.setState(PREFIX + origin, stored.size > 0 ? listOf(stored) : undefined)
      this.#lent.set(origin, lent)
    })
    this.#held.set(origin, after)
  }

  async #read(): Promise<{ cookies: object[]; origins: Map<string, Items> }> {
    const { cookies, origins } = await this.#context
      .storageState()
      .catch((error) => Promise.reject(browserFailure(error)))
    return { cookies, origins: new Map(origins.map(({ origin, localStorage }) => [origin, itemsOf(localStorage)])) }
  }

  #covers(origin: string): boolean {
    return URL.canParse(origin) && this.#jar.covers(new URL(origin).hostname.replace(/^\[|\]$/g, ''))
  }
}
