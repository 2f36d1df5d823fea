/** A long `Cookie` header that a mail, a terminal or an editor has broken over several lines. */
import { trimBlanks } from '../text/input.ts'

/** What follows a header in a dump: an empty line, another header, a mark of `curl -v`, a request or a response. */
const NEXT_PART = /^($|[#<>*]( |$)|:?[\w-]+:( |$)|(set-)?cookie:|HTTP\/\d|[A-Z]+ \S+ HTTP\/)/i
/** In a panel a header's name has a line to itself. */
const LABEL = /^:?([A-Za-z][a-z]+|DNT|TE|[A-Za-z]+(-[A-Za-z\d]+){1,9})$/
const PAIR = /^[^\s=;:]+=/
/** The end of a value, and then the next pair or nothing. */
const END_OF_VALUE = /^[^\s=;:]*; ?([^\s=;]+=|$)/

export interface Continuation {
  /** What the following lines add to the header. */
  text: string
  /** How many lines that took. */
  count: number
  /** The line after those may belong to the header too, but there is no telling how. */
  isInDoubt: boolean
}

/** How the header that ends the line at `index` goes on. A break is only mended where a `;` shows what it parted. */
export function continuationOf(lines: readonly string[], index: number, isPanel: boolean): Continuation {
  const parts: string[] = []
  let count = 0
  let isBetweenPairs = trimBlanks(lines[index] ?? '').endsWith(';')
  for (let at = index + 1; at < lines.length; at++) {
    const line = trimBlanks(lines[at] ?? '')
    if (!mayContinue(line) || (isPanel && LABEL.test(line))) break
    parts.push(line)
    if (isBetweenPairs ? PAIR.test(line) : END_OF_VALUE.test(line)) count = parts.length
    // A line with no punctuation may be the middle of a long value, which a later line will show.
    else if (isBetweenPairs || /[\s=;:]/.test(line)) break
    isBetweenPairs = line.endsWith(';')
  }
  return { text: parts.slice(0, count).join(''), count, isInDoubt: parts.length > count }
}

/** Prose has spaces, and another header has a colon. Either only counts if it goes on to further pairs. */
function mayContinue(line: string): boolean {
  if (NEXT_PART.test(line)) return false
  return PAIR.test(line) || /; [^\s=;]+=/.test(line) || !/[ \t]|^:?[\w-]+:|^[^a-z\d;%]+$/i.test(line)
}
