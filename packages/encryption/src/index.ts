export { loadKeyring, loadKeyringIfAsked } from './keyring.ts'
export { plainBackend } from './plain-backend.ts'
export { SealedBackend } from './sealed-backend.ts'
export { generateKey, SECRET_RULES } from './secret.ts'
