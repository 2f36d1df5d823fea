/** A cookies.txt or LWP file whose line breaks became `\n` or spaces, as they do in a variable or a CI secret. */

const GAP = String.raw`(?:[ \t]+|\\t)`
const FLAG = '(?:TRUE|FALSE)'
const COLUMNS = String.raw`${GAP}${FLAG}${GAP}/\S{0,999}?${GAP}${FLAG}${GAP}`
const LINE_START = String.raw`(?:#HttpOnly_)?[\w.:[\]-]{1,260}${COLUMNS}|Set-Cookie3:`

/** Text copied from a web page can have non-breaking spaces. This takes text of one character a byte. */
export const withPlainSpaces = (text: string): string => text.replace(/\xc2?\xa0/g, ' ')

/** Whether the first line holds a cookie after its header, or after another cookie. */
export function hasLostLineBreaks(head: string): boolean {
  const first = withPlainSpaces(/^.*/.exec(head)?.[0] ?? '').replace(/[ \t]+/g, ' ')
  const hasHeader = /^# ?((Netscape )?HTTP Cookie File|LWP-Cookies-)/i.test(first)
  if (!hasHeader && !new RegExp(`^(?:${LINE_START})`, 'i').test(first)) return false
  const cookies = first.match(new RegExp(`${COLUMNS}|Set-Cookie3:`, 'gi'))?.length ?? 0
  return cookies > (hasHeader ? 0 : 1)
}

/** A break is only put back where a line can start, since a value may hold a backslash or a space. */
export function withLineBreaks(text: string): string {
  const escaped = new RegExp(String.raw`(?:\\r)?\\n(?=${LINE_START}|#|\\[rn]|$)`, 'gim')
  const spaced = new RegExp(`(?<!HTTP Cookie) (?=${LINE_START})`, 'gi')
  const lines = text.replace(escaped, '\n').replace(spaced, '\n')
  return lines.includes('\t') || !/\\t(TRUE|FALSE)\\t/i.test(lines) ? lines : lines.replaceAll('\\t', '\t')
}
