/** The site that a curl command is for. */
import type { Word } from '../syntax/shell-words.ts'
import { wireToText } from '../text/spelling.ts'
import { Mentions, type Site, siteOf } from './site.ts'

interface Address {
  /** `undefined` unless the command names one host for certain. */
  site: Site | undefined
  /** Its `Host` header, and whatever else may be its address. */
  mentions: Mentions
  hasSeveral: boolean
}

/** Browsers put a backslash before brackets and braces, which curl would expand. */
const unescaped = (word: string) => wireToText(word).replace(/\\([[\]{}])/g, '$1')
const siteInWord = (word: string) => siteOf(unescaped(word), 'url')
const isVariable = (text: string) => /[$`%{]/.test(text) && !siteInWord(text)

export function addressIn(options: readonly [string, Word][]): Address {
  const given = (...names: string[]) => options.filter(([name]) => names.includes(name)).map(([, { text }]) => text)
  const words = given('', 'url')
  const withScheme = words.filter((word) => /^(https?|wss?):\/\//i.test(word))
  // If a variable may be the address, a word such as `out.html` is more likely the argument of an unknown option.
  const candidates =
    withScheme.length > 0 || words.some(isVariable) ? withScheme : words.filter((word) => !word.startsWith('.'))
  const sites = candidates.flatMap((word) => siteInWord(word) ?? [])
  const hasSeveral = new Set(sites.map(({ url }) => url.hostname)).size > 1
  const site = hasSeveral ? undefined : sites[0]

  const mentions = new Mentions()
  // Every command has an address, so one that was not found may be any site's.
  if (!site) mentions.add('')
  // The word that was taken may itself be the argument of an unknown option.
  for (const word of words)
    if (site?.kind !== 'page' || isVariable(word) || siteInWord(word)) mentions.add(unescaped(word))
  for (const header of given('header')) if (/^host:/i.test(header)) mentions.add(header.slice('host:'.length).trim())
  return { site, mentions, hasSeveral }
}
