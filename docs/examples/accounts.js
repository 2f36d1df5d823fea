// One jar an account, in one database. A site expects a login to keep its user agent and address, so they stay with it.
import { cookie } from 'http-cookie-agent/undici'
import { ensureLogin } from 'jarkeep'
import { SqliteCookieStore } from 'jarkeep/sqlite'
import { CookieJar } from 'tough-cookie'
import { Agent, fetch, ProxyAgent } from 'undici'
import { site } from './settings.js'

for (const account of ['alice', 'bob']) {
  const store = new SqliteCookieStore('example-accounts.db', { jar: account })
  const jar = new CookieJar(store)

  let profile = await store.getState('profile')
  if (!profile) {
    profile = { userAgent: `${account}-browser/${process.pid}`, proxy: process.env.PROXY }
    await store.setState('profile', profile)
  }
  const dispatcher = (profile.proxy ? new ProxyAgent(profile.proxy) : new Agent()).compose(cookie({ jar }))
  const get = async (path) =>
    (await fetch(site + path, { dispatcher, headers: { 'user-agent': profile.userAgent } })).text()

  console.log(account, await ensureLogin(jar, { login: () => get('/login'), cookie: 'session' }), await get('/agent'))
  await dispatcher.close()
  await store.close()
}
