// An ordinary got program. Only the line that makes the jar knows of jarkeep.
import got from 'got'
import { FileCookieStore } from 'jarkeep/file'
import { CookieJar } from 'tough-cookie'
import { location, site } from './settings.js'

const cookieJar = new CookieJar(new FileCookieStore(location))

const account = await got(`${site}/account`, { cookieJar, throwHttpErrors: false })
if (account.ok) console.log(`still logged in ("${account.body}")`)
else console.log(`had to log in ("${await got(`${site}/login`, { cookieJar }).text()}")`)
