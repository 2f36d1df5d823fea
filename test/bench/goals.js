/** The project's own targets, which the benchmark prints and the manual leaves out. */
import { figure, table } from '../support/markdown.js'
import { plainAndEncrypted as both, inRelease, MEMORY, PEER } from './contestants.js'
import { LARGE, MEDIUM } from './scale.js'
import { OWN_STORES } from './situations.js'

const atMost = (what, values, must, aim) => ({ what, values, must, aim, sign: 1 })
const atLeast = (...goal) => ({ ...atMost(...goal), sign: -1 })

/** Sharing a jar: with Redis 20 ms away, and beside another process that writes. */
function sharingGoals({ distant, besideWriter }) {
  const { Redis: today, [inRelease('Redis', '0.1.0')]: first } = distant[20].stores
  const beside = (name, size, kind) =>
    both(name).map((each) => besideWriter[size][each].read[kind] / besideWriter[size][each].memory[kind])
  return [
    atLeast(
      '50 requests in flight on one site, Redis 20 ms away, against 0.1.0',
      first ? [today.requests / first.requests] : [],
      0.9,
      1.3,
    ),
    {
      ...atMost('100 writes and 100 lookups, alternating and not awaited, in round trips', [today.trips], 15, 4),
      isWrong: today.isOutOfOrder,
    },
    atMost(
      'Mean read on file beside a writer, against memory: 3,000 cookies',
      beside('file', MEDIUM, 'mean'),
      1.5,
      1.1,
    ),
    atMost('The same at 30,000 cookies', beside('file', LARGE, 'mean'), 1.5, 1.1),
    atMost('Median read on file beside a writer, against memory', beside('file', MEDIUM, 'median'), 1.5, 1),
    atMost('The same on SQLite', beside('SQLite', MEDIUM, 'median'), 2, 1.1),
  ]
}

function goals({ entries, scripts, maxAge, inFlight, million, parsing: [small, large] }) {
  const median = (name, kind, size = MEDIUM) =>
    entries.find((entry) => entry.name === name && entry.size === size)[kind].median
  const against = (other, kind) => (name) => median(name, kind) / median(other, kind)
  const over = (times, base) => (name) => times[name].median / times[base].median
  const read = (name) => both(name).map(against(MEMORY, 'read'))
  const maxAgeRead = (name) => both(name).map(over(maxAge, MEMORY))
  const script = (name) => [scripts[name] / scripts[PEER]]
  const faster = (name) => median(PEER, 'write') / median(name, 'write')
  const worstGrowth = (kind) => [Math.max(...OWN_STORES.map((name) => median(name, kind, LARGE) / median(name, kind)))]
  return [
    atMost(`A whole script on jarkeep/file, against ${PEER}`, script('jarkeep/file'), 1.15, 1),
    atMost('The same through openStore', script('openStore'), 1.2, 1),
    atMost('The same with a key', script('openStore with a key'), 1.6, 1.2),
    atMost('Read on file, against memory', read('file'), 1.25, 0.8),
    atMost('Read on SQLite, likewise', read('SQLite'), 1.25, 0.8),
    atMost('Read on the Redis mirror, likewise', read('Redis mirror'), 1.1, 0.7),
    atMost('Read of Max-Age cookies only, on file', maxAgeRead('file'), 1.5, 1),
    atMost('The same on SQLite', maxAgeRead('SQLite'), 1.5, 1),
    atMost('The same on the Redis mirror', maxAgeRead('Redis mirror'), 1.1, 0.7),
    atMost('Read on plain Redis with 64 in flight, against memory', [over(inFlight.read, MEMORY)('Redis')], 2, 1.2),
    atMost('Write on plain Redis with 64 in flight, in PINGs', [over(inFlight.write, 'PING')('Redis')], 5, 3),
    atLeast(`Write on file, times faster than ${PEER}`, both('file').map(faster), 200, 600),
    atLeast('Write on SQLite, likewise', both('SQLite').map(faster), 100, 300),
    atLeast('Write on .json in place, likewise', [faster('.json in place')], 1),
    atMost('Write on the encrypted file, against the plain', [against('file', 'write')('encrypted file')], 1.5),
    atMost(`Opening a journal and reading once, against ${PEER}`, both('file').map(against(PEER, 'opening')), 1, 0.5),
    atMost('Read at ten times the cookies: the worst backend', worstGrowth('read'), 1.5, 1.1),
    atMost('Write at ten times the cookies: the worst backend', worstGrowth('write'), 1.5, 1.1),
    atMost('SQLite with 1,000,000 cookies: opening and a lookup, ms', [million.first], 50),
    atMost('The same, visiting every site: peak resident memory, MB', [million.peak], 150),
    atMost('Parsing 100,000 lines of cookies.txt, ms', [large.time], 1000),
    atMost(
      'The same against 10,000 lines: time, and memory held',
      [large.time / small.time, large.held / small.held],
      12,
    ),
  ]
}

function verdict({ values, must, aim, sign, isWrong }) {
  if (values.length === 0) return 'not measured'
  if (isWrong) return '**wrong answers**'
  const meets = (limit) => values.every((value) => sign * value <= sign * limit)
  if (!meets(must)) return '**missed**'
  return aim === undefined ? 'met' : meets(aim) ? 'aim met' : 'must met'
}

export function goalsTable(results) {
  const rows = [...sharingGoals(results), ...goals(results)].map((goal) => [
    goal.what,
    goal.values.map(figure).join(' / '),
    goal.must,
    goal.aim ?? '',
    verdict(goal),
  ])
  return table(['Goal', 'Measured', 'Must', 'Aim', 'Result'], rows)
}
