import { figure, table } from '../support/markdown.js'
import { SIZES } from './measure.js'

const PEER = 'tough-cookie-file-store'

/** Each goal: what it is, the worst figure among the stores that it covers, and what that must be and aims to be. */
function goals({ entries, ping, million, parsing: [small, large] }) {
  const at = (name, size = 3000) => entries.find((entry) => entry.name === name && entry.size === size)
  const median = (name, kind, size) => at(name, size)[kind].median
  const both = (name) => [name, `encrypted ${name}`]
  const atMost = (what, names, ratio, must, aim) => ({ what, values: names.map(ratio), must, aim, sign: 1 })
  const atLeast = (...goal) => ({ ...atMost(...goal), sign: -1 })
  const against = (other, kind) => (name) => median(name, kind) / median(other, kind)
  const faster = (name) => median(PEER, 'write') / median(name, 'write')
  const inPings = (kind) => (name) => median(name, kind) / ping[kind].median
  const growth = (kind) => (name) => median(name, kind, 30_000) / median(name, kind)
  const own = ['file', 'SQLite', 'Redis', 'Redis mirror']
  const worstOfBoth = (ratio) => (name) => Math.max(...both(name).map(ratio))
  return [
    atMost('Read on file, against memory', both('file'), against('MemoryCookieStore', 'read'), 1.5, 1),
    atMost('Read on SQLite, against memory', both('SQLite'), against('MemoryCookieStore', 'read'), 1.5, 1),
    atMost(
      'Read on the Redis mirror, against memory',
      both('Redis mirror'),
      against('MemoryCookieStore', 'read'),
      1.1,
      0.7,
    ),
    atLeast(`Write on file, times faster than ${PEER}`, both('file'), faster, 200, 600),
    atLeast('Write on SQLite, likewise', both('SQLite'), faster, 100, 300),
    atLeast('Write on .json in place, likewise', ['.json in place'], faster, 1),
    atMost('Write on the encrypted file, against the plain', ['encrypted file'], against('file', 'write'), 1.5),
    atMost('Redis read, in PINGs', both('Redis'), inPings('read'), 2.5, 1.3),
    atMost("The store's `findCookies` alone, likewise", both('Redis'), inPings('lookup'), 2.5, 1.3),
    atMost('Redis write, in PINGs', both('Redis'), inPings('write'), 4, 2),
    atMost("The store's `putCookie` alone, likewise", both('Redis'), inPings('put'), 4, 2),
    atMost(`Opening a journal and reading once, against ${PEER}`, both('file'), against(PEER, 'opening'), 1, 0.5),
    atMost(
      'Read at ten times the cookies: the worst backend',
      [own],
      (names) => Math.max(...names.map(worstOfBoth(growth('read')))),
      1.5,
      1.1,
    ),
    atMost(
      'Write at ten times the cookies: the worst backend',
      [own],
      (names) => Math.max(...names.map(worstOfBoth(growth('write')))),
      1.5,
      1.1,
    ),
    atMost('SQLite with 1,000,000 cookies: opening and a lookup, ms', [million], ({ first }) => first, 50),
    atMost('The same, visiting every site: peak resident memory, MB', [million], ({ peak }) => peak, 150),
    atMost('Parsing 100,000 lines of cookies.txt, ms', [large], ({ time }) => time, 1000),
    atMost(
      'The same against 10,000 lines: time, and memory held',
      ['time', 'held'],
      (field) => large[field] / small[field],
      12,
    ),
  ]
}

function verdict({ values, must, aim, sign }) {
  const meets = (limit) => values.map((value) => sign * value <= sign * limit)
  if (meets(must).includes(false)) return meets(must).includes(true) ? '**missed when encrypted**' : '**missed**'
  return aim === undefined ? 'met' : meets(aim).includes(false) ? 'must met' : 'aim met'
}

export function report(results) {
  const timed = (time, scale = 1) => (time ? `${figure(time.median / scale)} / ${figure(time.slowest / scale)}` : '')
  const sharing = ({ shared, isVolatile }) =>
    shared
      ? figure(shared.perSecond) + (shared.lost ? `, **${Math.round(shared.lost * 100)}% lost**` : '')
      : isVolatile
        ? ''
        : '**failed**'
  const sections = SIZES.map((size) => {
    const rows = results.entries
      .filter((entry) => entry.size === size)
      .map((entry) => [
        entry.name + (entry.isRight ? '' : ' (**wrong answers**)'),
        ...['read', 'write', 'mix'].map((kind) => timed(entry[kind])),
        timed(entry.opening, 1000),
        Math.max(entry.memory, 0).toFixed(1),
        sharing(entry),
      ])
    const titles = [
      'Store',
      'Read, µs',
      'Write, µs',
      '10 reads and a write, µs',
      'Open, ms',
      'MiB',
      'Four processes, writes/s',
    ]
    return `### ${size.toLocaleString('en')} cookies\n\n${table(titles, rows)}`
  })
  const goalRows = goals(results).map((goal) => [
    goal.what,
    goal.values.map(figure).join(' / '),
    goal.must,
    goal.aim ?? '',
    verdict(goal),
  ])
  return [
    `Measured on ${results.machine}. A bare PING took ${figure(results.ping.read.median)} µs among the reads, and ${figure(results.ping.write.median)} µs among the writes.`,
    '### Goals\n\nAt 3,000 cookies, by medians. Two figures for a store are plain / encrypted.',
    table(['Goal', 'Measured', 'Must', 'Aim', 'Result'], goalRows),
    'In the tables below, a time is the median / where the slowest 1% begins.',
    ...sections,
  ].join('\n\n')
}
