export { loadKeyring, loadKeyringIfAsked, withoutSecret } from './keyring.ts'
export { generateKey, SECRET_RULES } from './secret.ts'
