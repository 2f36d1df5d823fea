import { type Keyring, notEncrypted, type Secret } from '@jarkeep/core'
import { FileBackend, type FileSettings, isJournal, Journal } from '@jarkeep/file'
import { detectFormat, Input } from '@jarkeep/formats'

/** The file store's own backend and journal, with a keyring that has a secret. */
export class EncryptedFileBackend extends FileBackend {
  /** In an object, because the base class reads the file, and so needs the keyring, before this class has fields. */
  readonly #keys: { keyring: Keyring }

  constructor(path: string, keyring: Keyring, settings: FileSettings) {
    const keys = { keyring }
    super(
      path,
      (file, bytes) => {
        if (!isJournal(bytes) && detectFormat(new Input(bytes))) throw notEncrypted(path)
        return new Journal(file, bytes, keys.keyring, settings)
      },
      settings,
    )
    this.#keys = keys
  }

  async rekey(secret: Secret): Promise<void> {
    const keyring = await this.#keys.keyring.successor(secret, this.location)
    const cipher = await keyring.prepare(undefined, this.location)
    this.locked((journal) => (journal as Journal).rewrite(cipher))
    this.#keys.keyring = keyring
  }
}
