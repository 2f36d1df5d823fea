import { MemoryCookieStore } from 'tough-cookie'
import { same } from './checks.ts'
import { type RuleGroup, SITE, Subject } from './subject.ts'

export const matching: RuleGroup = {
  title: 'matching and order',
  rules: () => ({
    'a host-only cookie stays on its host, and a Domain cookie reaches subdomains': async (trial) => {
      let subject = await trial.open()
      await subject.set('host=1', 'https://example.com/')
      await subject.set('wide=1; Domain=example.com', 'https://example.com/')
      subject = await trial.restart(subject)
      await subject.expect('host=1; wide=1', 'on the host', 'https://example.com/')
      await subject.expect('wide=1', 'on a subdomain', 'https://a.b.example.com/')
      await subject.expect('', 'on a lookalike', 'https://notexample.com/')
    },

    'one name on several paths and hosts is several cookies': async (trial) => {
      let subject = await trial.open()
      await subject.set('a=root; Path=/')
      await subject.set('a=slash; Path=/app/')
      await subject.set('a=app; Path=/app')
      await subject.set('a=other', 'https://api.example.com/')
      subject = await trial.restart(subject)
      await subject.expect('a=slash; a=app; a=root', 'longest path first', `${SITE}app/x`)
      await subject.expect('a=app; a=root', 'without the slash', `${SITE}app`)
      await subject.expect('a=root', 'for a longer word', `${SITE}apple`)
      await subject.expect('a=other', 'on the other host', 'https://api.example.com/')
    },

    'localhost, special-use names and IP addresses work as in memory': async (trial) => {
      const urls = ['localhost:3000', 'app.test', 'a.app.test', '127.0.0.1', '[::1]'].map((host) => `http://${host}/`)
      const memory = new Subject(new MemoryCookieStore())
      let subject = await trial.open()
      for (const each of [memory, subject]) {
        for (const [index, url] of urls.entries()) await each.set(`c${index}=1`, url)
        await each.set('wide=1; Domain=app.test', 'http://app.test/')
      }
      subject = await trial.restart(subject)
      for (const url of urls) await subject.expect(await memory.jar.getCookieString(url), 'as in memory', url)
    },

    'cookies set in one millisecond keep their order, and an update keeps its place': async (trial) => {
      let subject = await trial.open()
      const now = Date.now()
      for (const header of ['z=1', '9=1', 'm=1; Domain=example.com', '1=1', 'a=1', '9=2'])
        await subject.set(header, SITE, now)
      await subject.expect('z=1; 9=2; m=1; 1=1; a=1', 'at first')
      subject = await trial.restart(subject)
      await subject.set('z=2')
      await subject.set('b=1')
      await subject.expect('z=2; 9=2; m=1; 1=1; a=1; b=1', 'later')
    },

    'getAllCookies lists cookies in the order that they were first set': async (trial) => {
      const subject = await trial.open()
      await subject.set('c=1', 'https://z.example/')
      await subject.set('a=1', 'https://a.example/')
      await subject.set('b=1', 'https://z.example/')
      await subject.set('c=2', 'https://z.example/')
      same(await (await trial.restart(subject)).keys(), ['c', 'a', 'b'], 'The order')
    },
  }),
}
