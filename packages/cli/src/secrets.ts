import { readFileSync } from 'node:fs'
import { codeOf, type Secret, toUtf8 } from '@jarkeep/jarkeep'
import { canPrompt, promptHidden } from './terminal.ts'

const KEY_TEXT = /^([\w+/-]{43}=?|[\da-f]{64})$/i

export interface SecretFlags {
  keyFile?: string
  /** Fail with `SecretMissing` where a prompt would otherwise ask. */
  neverPrompt?: boolean
}

/** The jar is encrypted, and no secret was supplied. */
export class SecretMissing extends Error {}

/** The secrets that were supplied, best first. */
function supplied(prefix: 'JARKEEP' | 'JARKEEP_NEW', keyFile?: string): Secret[] {
  if (keyFile !== undefined) return [{ key: readKeyFile(keyFile) }]
  const [key, passphrase] = [process.env[`${prefix}_KEY`], process.env[`${prefix}_PASSPHRASE`]]
  return [...(key ? [{ key }] : []), ...(passphrase ? [{ passphrase }] : [])]
}

/** Where a secret would come from, if any has been supplied. */
export function nameOfSuppliedSecret({ keyFile }: SecretFlags): string | undefined {
  return keyFile === undefined ? ['JARKEEP_KEY', 'JARKEEP_PASSPHRASE'].find((name) => process.env[name]) : '--key-file'
}

function readKeyFile(path: string): Uint8Array | string {
  try {
    const bytes = readFileSync(path)
    return bytes.length === 32 ? bytes : toUtf8(bytes).toString()
  } catch (error) {
    // The path is not repeated, in case the key itself was given by mistake.
    throw new Error(`Could not read the file of --key-file (${codeOf(error)}). Check the path.`)
  }
}

/** Runs `open` with each secret for an encrypted jar in turn, until one fits. */
export async function withSecret<T>(
  name: string,
  flags: SecretFlags,
  open: (secret: Secret) => Promise<T>,
): Promise<T> {
  const [first, second] = supplied('JARKEEP', flags.keyFile)
  if (first) return open(first).catch((error) => (second && isWrongKey(error) ? open(second) : Promise.reject(error)))
  if (flags.neverPrompt || !canPrompt())
    throw new SecretMissing(`${name} is encrypted. Set JARKEEP_KEY or JARKEEP_PASSPHRASE, or give --key-file.`)
  const text = await ask(`Passphrase or key for ${name}: `)

  return open({ passphrase: text }).catch((error) =>
    KEY_TEXT.test(text) && isWrongKey(error) ? open({ key: text }) : Promise.reject(error),
  )
}

/** The secret to encrypt with. A typed one is asked for twice, since a slip would lose the jar. */
export async function chooseSecret(prefix: 'JARKEEP' | 'JARKEEP_NEW', keyFile?: string): Promise<Secret> {
  const [secret] = supplied(prefix, keyFile)
  if (secret) return secret
  if (!canPrompt())
    throw new Error(
      `There is nothing to encrypt with. Set ${prefix}_KEY, from "jarkeep keygen", or ${prefix}_PASSPHRASE.`,
    )
  const passphrase = await ask('New passphrase or key: ')
  if (passphrase !== (await promptHidden('Once more: ')))
    throw new Error('The passphrases differ. Nothing was changed.')
  return KEY_TEXT.test(passphrase) ? { key: passphrase } : { passphrase }
}

async function ask(question: string): Promise<string> {
  // A paste is often ended with one key too many. If that ended the command, the shell would get the passphrase.
  const answer = (await promptHidden(question)) || (await promptHidden(`It cannot be empty. ${question}`))
  if (answer === '') throw new Error('No passphrase was given. Nothing was changed.')
  return answer
}

export function isWrongKey(error: unknown): boolean {
  return codeOf(error) === 'JARKEEP_WRONG_KEY'
}
