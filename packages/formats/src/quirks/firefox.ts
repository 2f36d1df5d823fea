import type { Entry, ReadContext } from '../pipeline/format.ts'

/** Firefox percent-decodes the values in its "Copy All" and "Copy as PowerShell", and that cannot be undone. */
export function warnIfDecoded({ value }: Entry, { warn }: ReadContext): void {
  // No server codes these characters, and what is still coded was not decoded.
  if (!/[^\w.~%-]|%(?![\dA-F]{2})/.test(value)) return
  warn('encoding', 'Firefox percent-decodes values in this kind of copy, so some may be wrong. Use "Copy as cURL".')
}
