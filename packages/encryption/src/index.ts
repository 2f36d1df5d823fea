export { loadKeyring, loadKeyringIfAsked } from './keyring.ts'
export { refuseSealed, SealedBackend } from './sealed-backend.ts'
export { generateKey, SECRET_RULES } from './secret.ts'
