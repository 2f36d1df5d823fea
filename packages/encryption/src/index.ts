export { loadKeyring, loadKeyringIfAsked } from './keyring.ts'
export { generateKey, SECRET_RULES } from './secret.ts'
