import { codeOf, type Keyring, type Secret } from '@jarkeep/core'
import { headerIn, Layout } from './layout.ts'

/** Keeps a store's layout fitted to its jar, which anyone may rekey, or delete and make anew, at any time. */
export class Fitting {
  /** A jar that has vanished is made anew with the first of a list of keys, so not with a layout of an older one. */
  mayCreate = true
  readonly #jar: string
  readonly #location: string
  #keyring: Keyring
  #layout: Layout | undefined
  /** What our own `rekey` changes to. Another call's answer may bring the new meta field, or that one's may be lost. */
  #successor: { keyring: Keyring; layout: Layout } | undefined
  /** Why the jar last did not fit. If it then expires, a revoked key, or none, must not be the one to make it anew. */
  #refusal: unknown

  constructor(keyring: Keyring, jar: string, location: string) {
    this.#keyring = keyring
    this.#jar = jar
    this.#location = location
  }

  get layout(): Layout {
    this.#layout ??= new Layout(this.#keyring.cipherFor(undefined, this.#location), this.#jar, this.#location)
    return this.#layout
  }

  get isRefused(): boolean {
    return this.#refusal !== undefined
  }

  /** Takes up the layout that a meta field calls for, or throws if the key does not fit it. */
  async adopt(meta: string | null): Promise<Layout> {
    if (meta === null && this.#refusal) throw this.#refusal
    this.#refusal = undefined
    if (this.#successor?.layout.meta === meta) {
      this.#keyring = this.#successor.keyring
      this.#layout = this.#successor.layout
      this.mayCreate = true
    }
    if (this.#layout && (meta === null ? this.mayCreate : meta === this.#layout.meta)) return this.#layout
    try {
      const header = meta === null ? undefined : headerIn(meta, this.#location)
      const cipher = await this.#keyring.prepare(header, this.#location)
      const forNewJar = await this.#keyring.prepare(undefined, this.#location)
      this.#layout = new Layout(cipher, this.#jar, this.#location, meta ?? undefined)
      this.mayCreate = cipher.header === forNewJar.header
      return this.#layout
    } catch (error) {
      // Deleting a damaged jar is a fair way to mend it.
      if (codeOf(error) !== 'JARKEEP_CORRUPT') this.#refusal = error
      throw error
    }
  }

  /** The layout for a new secret. It is adopted, with that secret, once the jar has its meta field. */
  async prepareSuccessor(secret: Secret): Promise<Layout> {
    const keyring = await this.#keyring.successor(secret, this.#location)
    const layout = new Layout(await keyring.prepare(undefined, this.#location), this.#jar, this.#location)
    this.#successor = { keyring, layout }
    return layout
  }
}
