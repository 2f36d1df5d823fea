/** What the command says, and what it must not. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { newFolder, samplePath } from '../../../test/support/jars.js'
import { pathOf, start, startNode } from '../../../test/support/processes.js'
import { lacks } from '../../../test/support/tools.js'
import { until } from '../../../test/support/wait.js'

const CLI = pathOf('dist/cli.mjs')
const SITE = 'https://a.example/'
const CLEAN = { JARKEEP_KEY: undefined, JARKEEP_PASSPHRASE: undefined }
const line = (prefix, expiry) => `${prefix}a.example\tFALSE\t/\tFALSE\t${expiry}\tsid\t1\n`

function folder() {
  const cwd = newFolder()
  const files = { 'in.txt': line('', 0), 'header.txt': 'a=1', 'notes.md': 'Some notes.' }
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text)
  const jarkeep = (args, input = '', env = {}) =>
    startNode([CLI, ...args], { cwd, input, env: { ...CLEAN, ...env } }).done
  return { cwd, jarkeep }
}

it.each([
  [['convert', 'redis://:s3cret@127.0.0.1:1', 'out.txt', '--from', 'netscape'], /--from is for files/],
  [['redis://:s3cret x@127.0.0.1:1'], /unknown command 'redis:\/\/127/],
  [['list', 'in.txt', '--from', 'redis://:s3cret@127.0.0.1:1'], /cannot take the format/],
  [['list', 'in.txt', `--domain=https://me:s3cret${'x'.repeat(99)}@a.example/`], /takes a host name/],
  [['explain', 'in.txt', SITE, '--same-site', 'sid=s3cret'], /Allowed choices/],
  [['list', 'in.txt', '-ps3cret'], /unknown option '-p\*\*\*'/],
  [['\x1b[2J\nx'], /unknown command '\\x1b/],
  [['convert', 'Cookie: sid=s3cret; b=s3cret', 'out.jsonl'], /sid=\*\*\* does not exist.*paste/],
  [['convert', `sid=s3cret//${'x'.repeat(300)}`, 'out.jsonl'], /sid=\*\*\*/],
  [['convert', 'Cookie: user=me@s3cret', 'out.jsonl'], /user=\*\*\* does not exist/],
  [['list', ':s3cret@localhost'], /does not exist/],
  [['list', 'redis//:s3cret@localhost'], /does not exist/],
  [['list', 'me:x/s3cret@localhost'], /does not exist/],
  [['convert', '{"sid":"s3cret"}', 'out.jsonl'], /does not exist/],
  [['convert', `curl '${SITE}' -b 'sid=s3cret'`, 'out.jsonl'], /needs a file's path/],
  [['list', 's3cret words'], /\*\*\* does not exist/],
])('%j repeats no secret and no escape', async (args, message) => {
  const { code, stderr } = await folder().jarkeep(args, '', { JARKEEP_PASSPHRASE: 's3cret words' })
  expect([code > 0, stderr]).toEqual([true, expect.stringMatching(message)])
  expect(stderr).toMatch(/^error: [ -~]*\n$/)
  expect(stderr).not.toContain('s3cret')
})

it.each([
  [line('#HttpOnly_', 4e9), [], /written for curl\. Wget and aria2 .*netscape-wget\)\.\nCopied/],
  [line('', 0), [], /written for curl\. Python .*netscape-python\)\.\nCopied/],
  [line('', 4e9), [], /^Copied/],
  [line('#HttpOnly_', 0), ['--to', 'netscape'], /^Copied/],
])('says which tools would lose %j from a cookies.txt, given %j', async (input, flags, message) => {
  expect((await folder().jarkeep(['convert', '-', 'out.txt', ...flags], input)).stderr).toMatch(message)
})

it.each([
  [
    'convert in.txt notes.md',
    /notes.md exists, and is not a file of cookies\. Give another path, or --to and --replace\.\n$/,
  ],
  ['convert in.txt sub', /sub is a folder/],
  [`set notes.md ${SITE} a=1`, /^(?!.*cURL).*text of another kind/],
  ['list header.txt', /no domain\. Give the site with --url\.\n$/],
  ['state header.txt', /^No state/],
  ['convert in.txt - --to selenium', /ChromeDriver .* Give the site with --url\./],
  ['convert in.txt /dev/stdout', /needs --to/],
  ['list -', /found a jarkeep journal\. Give the path of the file itself/],
])('%s gives advice that the command can follow', async (command, message) => {
  const { cwd, jarkeep } = folder()
  mkdirSync(join(cwd, 'sub'))
  const { stderr } = await jarkeep(command.split(' '), '{"format":"jarkeep-journal","version":1}\n')
  expect(stderr).toMatch(message)
})

it('names a file in full, though its path has "="', async () => {
  expect((await folder().jarkeep(['convert', 'in.txt', 'day=1.jsonl'])).stderr).toContain('to day=1.jsonl')
})

it.skipIf(process.platform === 'win32')('repeats no password from an address that became a file', async () => {
  const { stderr } = await folder().jarkeep(['convert', 'in.txt', ':s3cret@localhost:6379'])
  expect(stderr).toContain('to :***@localhost:6379')
})

it.skipIf(process.platform === 'win32')('takes /dev/stdout for standard output when that is a file', async () => {
  const { cwd } = folder()
  const script = '"$0" "$1" convert in.txt /dev/stdout --to header >> notes.md'
  await start('sh', ['-c', script, process.execPath, CLI], { cwd, input: '' }).done
  expect(readFileSync(join(cwd, 'notes.md'), 'utf8')).toBe('Some notes.Cookie: sid=1\n')
})

it.skipIf(process.platform === 'win32')('writes straight to standard output or a pipe, by its path', async () => {
  const { cwd, jarkeep } = folder()
  expect((await jarkeep(['convert', 'in.txt', '/dev/stdout', '--to', 'header'])).stdout).toBe('Cookie: sid=1\n')
  const script = 'mkfifo pipe; "$0" "$1" convert in.txt pipe --to header & cat pipe; wait $!'
  const piped = await start('sh', ['-c', script, process.execPath, CLI], { cwd, input: '' }).done
  expect(piped).toMatchObject({ code: 0, stdout: 'Cookie: sid=1\n' })
})

describe.skipIf(lacks('script') || process.platform !== 'linux')('a paste at a terminal', () => {
  /** Types each text when its prompt has appeared. The terminal's settings are shown at the end. */
  async function session(cwd, command, ...steps) {
    const shell = `trap : INT; "${process.execPath}" "${CLI}" ${command}; echo "exit $?"; stty -a`
    const env = { ...CLEAN, SHELL: '/bin/sh', TERM: 'xterm' }
    const { child, done } = start('script', ['-qec', shell, '/dev/null'], { cwd, env })
    let screen = ''
    child.stdout.on('data', (text) => {
      screen += text
    })
    for (const [prompt, text] of steps) await until(() => screen.includes(prompt)).then(() => child.stdin.write(text))
    await done
    expect(screen).toMatch(/ icanon .* echo /)
    expect(screen).not.toContain('s3cret')
    return screen
  }

  it('may be of any length, and is not shown', async () => {
    const { cwd, jarkeep } = folder()
    const header = Array.from({ length: 40 }, (_, index) => `c${index}=${'s3cret'.repeat(25)}`).join('; ')
    const paste = `curl '${SITE}' \\\r  -b '${header}'\r\x04`
    expect(await session(cwd, 'convert - out.jsonl', ['Ctrl-D', paste])).toMatch(/Copied 40 cookies.*exit 0/s)
    expect((await jarkeep(['header', 'out.jsonl', SITE])).stdout).toBe(`${header}\n`)
  })

  it('can be followed by a passphrase', async () => {
    const { cwd, jarkeep } = folder()
    const paste = readFileSync(samplePath('pastes/copy-as-curl-bash.txt'), 'utf8')
    const answers = ['New passphrase', 'Once more'].map((prompt) => [prompt, 's3cret words\r'])
    expect(await session(cwd, 'convert - out.enc --encrypt', ['Ctrl-D', `${paste}\x04`], ...answers)).toContain(
      'exit 0',
    )
    const { stdout } = await jarkeep(['list', 'out.enc'], '', { JARKEEP_PASSPHRASE: 's3cret words' })
    expect(stdout).toContain('shop.larch.example')
  })

  it('outlasts a second Ctrl-D, and a Ctrl-Z, at the prompt for a passphrase', async () => {
    const { cwd, jarkeep } = folder()
    const steps = [
      ['Ctrl-D', 'a=1\x04'],
      ['New passphrase', '\x04'],
      ['It cannot be empty', 's3cret\x1a words\r'],
      ['Once more', 's3cret words\r'],
    ]
    expect(await session(cwd, `convert - out.enc --encrypt --url ${SITE}`, ...steps)).toContain('exit 0')
    expect((await jarkeep(['header', 'out.enc', SITE], '', { JARKEEP_PASSPHRASE: 's3cret words' })).stdout).toBe(
      'a=1\n',
    )
  })

  it('shows how much has come, and can be erased', async () => {
    const steps = [
      ['Ctrl-D', 'x=wrong'],
      ['7 bytes', '\x15a=1é\x7f\x04'],
    ]
    expect(await session(folder().cwd, `header - ${SITE}`, ...steps)).toMatch(/a=1\s+exit 0/)
  })

  it.each(['', '\r'])('is refused if it came before the prompt and was cut, when it ends in %j', async (end) => {
    const { cwd } = folder()
    const steps = [
      ['', `a=${'x'.repeat(5000)}${end}`],
      ['Ctrl-D', '\x04'],
    ]
    expect(await session(cwd, `convert - out.jsonl --url ${SITE}`, ...steps)).toMatch(/before the prompt.*exit 1/s)
    expect(existsSync(join(cwd, 'out.jsonl'))).toBe(false)
  })

  it('is dropped by Ctrl-C', async () => {
    const { cwd } = folder()
    expect(await session(cwd, `convert - out.jsonl --url ${SITE}`, ['Ctrl-D', 'a=s3cret\x03'])).toContain('exit 130')
    expect(existsSync(join(cwd, 'out.jsonl'))).toBe(false)
  })
})
