// ts-node refuses to run this unless it finds the types of every subpath.
import { openStore } from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'
import { EncryptedFileCookieStore } from 'jarkeep/encrypted-file'
import { FileCookieStore } from 'jarkeep/file'
import { parseCookies } from 'jarkeep/formats'
import { RedisCookieStore } from 'jarkeep/redis'
import { SqliteCookieStore } from 'jarkeep/sqlite'
import { FileCookieStore as DropIn } from 'jarkeep/tough-cookie-file-store'
import { CookieJar } from 'tough-cookie'

// @ts-expect-error The types are real ones, which know the options.
export const misspelt = () => new FileCookieStore('unused', { fsnyc: true })

const jar = new CookieJar(new FileCookieStore(process.argv[2]))
jar.setCookieSync('a=1', 'https://example.com/')
const others = [
  openStore,
  describeCookieStore,
  EncryptedFileCookieStore,
  parseCookies,
  RedisCookieStore,
  SqliteCookieStore,
  DropIn,
]
console.log(others.map((each) => typeof each).join())
