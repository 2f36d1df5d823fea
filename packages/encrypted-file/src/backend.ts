import { type Keyring, notEncrypted, type Secret } from '@jarkeep/core'
import { FileBackend, type FileSettings, isJournal, type JarLoader, Journal, peekHeader } from '@jarkeep/file'
import { detectFormat, Input } from '@jarkeep/formats'

/** The file store's own backend and journal, with a keyring that has a secret. */
export class EncryptedFileBackend extends FileBackend {
  #keyring: Keyring

  constructor(path: string, keyring: Keyring, settings: FileSettings) {
    const load: JarLoader = (file, bytes) => {
      if (!isJournal(bytes) && detectFormat(new Input(bytes))) throw notEncrypted(path)
      return new Journal(file, bytes, this.#keyring, settings)
    }
    super(path, load, settings)
    this.#keyring = keyring
  }

  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.#keyring.successor(secret, this.location)
    const cipher = await keyring.prepare(undefined, this.location)
    // Where there is no jar, none is created. Closing drops the empty journal, which has the old cipher.
    if (peekHeader(this.location) === undefined) this.close()
    else this.locked((journal) => (journal as Journal).rewrite(cipher))
    this.#keyring = keyring
  }
}
