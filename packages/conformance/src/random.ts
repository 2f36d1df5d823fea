import { Cookie, MemoryCookieStore } from 'tough-cookie'
import { same } from './checks.ts'
import { called, FUTURE, PAST, type RuleGroup, Subject, type Trial } from './subject.ts'

const SEEDS = [1, 2, 3]
const STEPS = 120

const HOSTS = ['example.com', 'www.example.com', 'a.www.example.com', 'example.org']
/** A jar stores these as they are written and never sends them, so a store must not make them live by tidying them. */
const ODD_DOMAINS = ['.example.com', 'EXAMPLE.com', '[::1]', 'bücher.example']
const ALL_HOSTS = [...HOSTS, '[::1]', 'xn--bcher-kva.example']
const PATHS = ['/', '/a', '/a/', '/a/b', '/ab']
const NAMES = ['a', 'b', 'c', '1']

type Pick = <T>(choices: readonly T[]) => T

/** Park and Miller's generator: a seed gives the same sequence on every machine. */
function picker(seed: number): Pick {
  let state = seed * 7919
  return <T>(choices: readonly T[]) => {
    state = (state * 48271) % 0x7fffffff
    return choices[state % choices.length] as T
  }
}

function nextStep(pick: Pick, step: number): [description: string, run: (subject: Subject) => Promise<unknown>] {
  const [host, path, name] = [pick(HOSTS), pick(PATHS), pick(NAMES)]
  const kind =
    step % 53 === 52 ? 'clear' : pick(['set', 'set', 'set', 'set', 'set', 'set', 'remove', 'remove', 'removeMany'])
  if (step % 7 === 6) {
    const domain = pick(ODD_DOMAINS)
    const put = (subject: Subject) => subject.put(new Cookie({ key: name, value: `odd${step}`, domain, path }))
    return [`putCookie ${domain} ${path} ${name}`, put]
  }
  if (kind === 'clear') return ['removeAllCookies', (subject) => subject.jar.removeAllCookies()]
  if (kind === 'remove') return [`removeCookie ${host} ${path} ${name}`, (subject) => subject.remove(name, host, path)]
  if (kind === 'removeMany') {
    const scope = pick([path, path, null])
    return [`removeCookies ${host} ${scope}`, ({ store }) => called((done) => store.removeCookies(host, scope, done))]
  }
  const domain = pick(['', '', `Domain=${host}`, `Domain=${host.split('.').slice(-2).join('.')}`])
  const attributes = [`Path=${path}`, domain, pick(['', '', FUTURE, FUTURE, PAST]), pick(['', '', 'Secure'])]
  const header = [`${name}=${step}`, ...attributes.filter(Boolean)].join('; ')
  const set = async (subject: Subject) => {
    await subject.set(header, `https://${host}/`)
    // MemoryCookieStore keeps an expired cookie until a request meets it.
    await subject.jar.getCookies(`https://${host}${path}`)
  }
  return [`${header} from ${host}`, set]
}

async function compareWithMemory(trial: Trial, seed: number): Promise<void> {
  const pick = picker(seed)
  const memory = new Subject(new MemoryCookieStore())
  let subject = await trial.open()
  const outline = (cookies: Cookie[]) =>
    // Not every format has a way to write an odd domain, and nothing is lost by leaving such a cookie out.
    cookies
      .filter(({ domain }) => !ODD_DOMAINS.includes(domain ?? ''))
      .map(({ domain, path, key, value }) => `${domain} ${path} ${key}=${value}`)
  for (let step = 0; step < STEPS; step++) {
    const [description, run] = nextStep(pick, step)
    await run(memory)
    await run(subject)
    if (step % 25 === 24) subject = await trial.restart(subject)
    const url = `${pick(['https', 'https', 'http'])}://${pick(ALL_HOSTS)}${pick(PATHS)}`
    const after = `after step ${step} (${description})`
    await subject.expect(await memory.jar.getCookieString(url), after, url)
    same(outline(await subject.all()), outline(await memory.all()), `getAllCookies ${after}`)
  }
}

export const random: RuleGroup = {
  title: 'random operations',
  rules: () =>
    Object.fromEntries(
      SEEDS.map((seed) => [
        `a jar answers as one on MemoryCookieStore does (seed ${seed})`,
        (trial: Trial) => compareWithMemory(trial, seed),
      ]),
    ),
}
