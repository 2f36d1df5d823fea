import { createRequire } from 'node:module'
import { type FormatEntry, generateKey, listFormats } from '@jarkeep/jarkeep'
import { Command, Option } from 'commander'
import { convert } from './convert.ts'
import { destroy, prune, rekey, remove, set } from './edit.ts'
import { UsageError } from './failure.ts'
import { explainCookies, formats, header, list, state } from './inspect.ts'
import { OWN_FORMAT, WITH_NAMED_JARS } from './jar-argument.ts'
import { jars } from './list-jars.ts'
import { run } from './run.ts'
import { salvage } from './salvage.ts'
import { print, say } from './terminal.ts'

const ABOUT = `
A JAR is a path or a redis:// URL: one of jarkeep's stores, or another tool's
file. "-" is standard input or output.

Secrets come from JARKEEP_KEY, JARKEEP_PASSPHRASE, --key-file or a prompt.

Examples:`

const EXAMPLES = {
  convert: 'jarkeep convert session.pkl cookies.jsonl',
  list: 'jarkeep list cookies.jsonl --domain example.com',
  header: 'curl -b "$(jarkeep header cookies.jsonl "$URL")" "$URL"',
  explain: 'jarkeep explain cookies.jsonl https://example.com/account',
  state: 'jarkeep state cookies.jsonl token --show-values',
  set: "jarkeep set cookies.jsonl https://example.com/ 'lang=en; Max-Age=86400'",
  delete: 'jarkeep delete cookies.jsonl --domain example.com --name lang',
  run: 'jarkeep run cookies.enc -- yt-dlp --cookies {cookies} "$URL"',
  prune: 'jarkeep prune cookies.db --jar alice',
  destroy: 'jarkeep destroy cookies.db --jar alice --yes',
  salvage: 'jarkeep salvage cookies.jsonl rescued.jsonl',
  jars: 'jarkeep jars redis://localhost:6379',
  keygen: '(umask 077; jarkeep keygen > jar.key)',
  rekey: 'JARKEEP_NEW_KEY=$(cat new.key) jarkeep rekey cookies.enc --key-file jar.key',
  formats: 'jarkeep formats',
}

function aUrl(text: string): string {
  if (URL.canParse(text) && new URL(text).hostname) return text
  throw new UsageError('A URL must be whole, such as https://example.com/.')
}

function formatOption(flag: string, description: string, fits: (format: FormatEntry) => boolean): Option {
  return new Option(`${flag} <FORMAT>`, description).argParser((name) => {
    if (listFormats().some((format) => format.name === name && fits(format))) return name
    throw new UsageError(`${flag} cannot take the format "${name}". See "jarkeep formats".`)
  })
}

const keyFile = () => new Option('--key-file <FILE>', 'read the key of an encrypted jar from this file')
const named = () => new Option('--jar <NAME>', `which jar, in ${WITH_NAMED_JARS} (default: "default")`)
const from = () =>
  formatOption('--from', 'the format to read (default: found from the content)', ({ name }) => name !== OWN_FORMAT)
const url = () => new Option('--url <URL>', 'the site, for formats that have no domains').argParser(aUrl)
const domain = () => new Option('--domain <D>', 'only this domain and its subdomains')
const showValues = () => new Option('--show-values', 'show the values, which may be credentials')

export function buildProgram(): Command {
  const program = new Command('jarkeep')
    .description('Look into, convert and repair cookie jars.')
    .version(createRequire(import.meta.url)('jarkeep/package.json').version)
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace('[options]', '').trim()}`,
    })
    .exitOverride()
    .configureOutput({
      outputError: (text) => say(text.replace(/^error: |\n$/g, '').replace(/\n(?=\(Did you mean)/, ' '), 'error'),
    })
    .addHelpText(
      'after',
      `${ABOUT}\n${Object.values(EXAMPLES)
        .map((example) => `  ${example}`)
        .join('\n')}`,
    )

  const command = (name: keyof typeof EXAMPLES, summary: string, ...options: Option[]) => {
    const added = program.command(name).description(summary).addHelpText('after', `\nExample:\n  ${EXAMPLES[name]}`)
    for (const option of options) added.addOption(option)
    return added
  }
  const onJar = (name: keyof typeof EXAMPLES, summary: string, ...options: Option[]) =>
    command(name, summary, ...options, named(), keyFile()).argument('<JAR>')

  const to = formatOption(
    '--to',
    "the format to write (default: TO's own, or by its name)",
    ({ use }) => use !== 'read',
  )
  command('convert', 'copy cookies from any jar to any other', from(), to, url(), domain())
    .arguments('<FROM> <TO>')
    .option('--encrypt', 'encrypt TO, which must be new')
    .option('--replace', 'replace the cookies in TO, in place of merging')
    .option('--from-jar <NAME>', `which jar of FROM, in ${WITH_NAMED_JARS}`)
    .option('--to-jar <NAME>', 'which jar of TO')
    .option('--jar <NAME>', 'the same, for both')
    .addOption(keyFile())
    .action(convert)
  onJar(
    'list',
    'show the cookies, with values masked',
    domain(),
    showValues(),
    new Option('--json', 'print JSON'),
    from(),
    url(),
  ).action(list)
  onJar('header', "print the Cookie header's value", from()).argument('<URL>', '', aUrl).action(header)
  const sameSite = new Option('--same-site <CONTEXT>', 'the context of the request').choices(['strict', 'lax', 'none'])
  onJar('explain', 'say why each cookie is or is not sent', showValues(), sameSite, from())
    .argument('<URL>', '', aUrl)
    .action(explainCookies)
  onJar('state', 'show the state, with values masked', showValues()).argument('[NAME]').action(state)
  onJar('set', 'store a cookie, as if the URL had set it', new Option('--encrypt', 'encrypt JAR, if it is new'))
    .argument('<URL>', '', aUrl)
    .argument('<SET_COOKIE>')
    .action(set)
  onJar(
    'delete',
    'delete some cookies, or all',
    domain(),
    new Option('--name <N>', 'only cookies of this name'),
    new Option('--all', 'every cookie'),
  ).action(remove)
  const lentFormat = formatOption(
    '--to',
    "the file's format (default: a cookies.txt for any tool)",
    ({ name, use }) => use !== 'read' && name !== OWN_FORMAT,
  )
  onJar('run', 'lend the cookies to a program, as a file', domain(), lentFormat)
    .option('--encrypt', 'encrypt JAR, if it is new')
    .argument('<PROGRAM...>', 'after "--": a program and its arguments, with {cookies} for the file')
    .usage('[options] <JAR> -- <PROGRAM>')
    .action(run)
  onJar('prune', 'delete expired cookies, wipe old values').action(prune)
  onJar('destroy', 'remove a jar for good, state and all', new Option('--yes', 'do not ask')).action(destroy)
  command('salvage', "copy a damaged journal's readable part", keyFile()).arguments('<JAR> <TO>').action(salvage)
  command('jars', `name the jars in ${WITH_NAMED_JARS}`)
    .option('--long', "show each jar's count of cookies and its login")
    .addOption(keyFile())
    .argument('<JAR>')
    .action(jars)
  command('keygen', 'print a new key').action(() => print(generateKey()))
  onJar('rekey', 're-encrypt with a new key or passphrase')
    .addHelpText('after', '\nThe new secret comes from JARKEEP_NEW_KEY, JARKEEP_NEW_PASSPHRASE or a prompt.')
    .action(rekey)
  command('formats', 'list the formats').action(formats)
  return program
}
