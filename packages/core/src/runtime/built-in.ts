import { requireInstalled } from './driver.ts'

interface BuiltIns {
  'node:crypto': typeof import('node:crypto')
  'node:net': typeof import('node:net')
  'node:os': typeof import('node:os')
  'node:v8': typeof import('node:v8')
  'node:zlib': typeof import('node:zlib')
}

/** One of Node's own modules, loaded when it is first needed. These take milliseconds that most scripts can do without. */
export function builtIn<Name extends keyof BuiltIns>(name: Name): BuiltIns[Name] {
  // Node 21, and 22 before 22.3, do not have `getBuiltinModule`.
  return (process.getBuiltinModule?.(name) ?? requireInstalled(name)) as BuiltIns[Name]
}

/** The first 16 hexadecimal digits of a text's SHA-256. */
export function shortHash(text: string): string {
  return builtIn('node:crypto').createHash('sha256').update(text).digest('hex').slice(0, 16)
}

export function randomText(bytes: number, encoding: 'hex' | 'base64url'): string {
  return builtIn('node:crypto').randomBytes(bytes).toString(encoding)
}
