/** curl's command line: which word is an option's argument, and which is an address. */
import type { Word } from './shell-words.ts'

const SHORT_WITH_ARGUMENT = /^-[^-AbcCdDeEFHKmoPQrtTuUwxXyYz]*([AbcCdDeEFHKmoPQrtTuUwxXyYz])(.*)$/s
const LONG_NAMES: Record<string, string> = { b: 'cookie', H: 'header' }
/** The long options whose argument could be mistaken for an address, or for another option. */
const LONG_WITH_ARGUMENT = new RegExp(
  `^--(${[
    'url|url-query|cookie|cookie-jar|header|data(?:-\\w+)?|json|form|form-string|referer|request(?:-target)?|user-agent',
    'user|pass|oauth2-bearer|aws-sigv4|netrc-file|config|variable|expand-[\\w-]+|range|time-cond|continue-at',
    'output(?:-dir)?|dump-header|upload-file|write-out|stderr|trace(?:-ascii)?|libcurl|alt-svc|hsts|etag-(?:save|compare)',
    '(?:pre|no)?proxy|proxy1\\.0|proxy-(?:user|header|pass)|socks(?:4a?|5|5-hostname)|(?:abstract-)?unix-socket',
    'doh-url|dns-[\\w-]+|resolve|connect-to|interface|local-port|haproxy-clientip|ipfs-gateway|proto(?:-default|-redir)?',
    '(?:proxy-)?(?:cacert|capath|(?:cert|key)(?:-type)?|crlfile|pinnedpubkey|(?:tls13-)?ciphers|service-name)|tls-max',
    'max-(?:time|redirs|filesize)|(?:connect|expect100)-timeout|retry(?:-delay|-max-time)?|limit-rate|(?:speed|keepalive)-time',
  ].join('|')})(?:=(.*))?$`,
  's',
)

/** Each argument with the long name of its option, or with `''` if it has none. The shell's redirections are left out. */
export function* optionsIn(words: readonly Word[]): Generator<[string, Word]> {
  for (let at = 0; at < words.length; at++) {
    const word = words[at] as Word
    const [, name, attached] = SHORT_WITH_ARGUMENT.exec(word.text) ?? LONG_WITH_ARGUMENT.exec(word.text) ?? []
    if (name) yield [LONG_NAMES[name] ?? name, attached ? { ...word, text: attached } : (words[++at] ?? { text: '' })]
    else if (/^(--next|-:)$/.test(word.text)) yield ['next', word]
    else {
      const text = word.text.replace(/^\d?[<>].*|>.*/s, '')
      if (text && !text.startsWith('-')) yield ['', { ...word, text }]
      if (/^\d?<+$|^[^<]*>$/.test(word.text)) at++
    }
  }
}
