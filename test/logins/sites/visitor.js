/** What a user would write to log in to those sites, with each client. Child processes import this too. */
const CLIENTS = {
  async fetch(jar) {
    const send = (await import('fetch-cookie')).default(fetch, jar)
    return {
      get: send,
      post: (url, form) => send(url, { method: 'POST', body: new URLSearchParams(form) }),
      text: (response) => response.text(),
    }
  },
  async got(jar) {
    const client = (await import('got')).default.extend({ cookieJar: jar, methodRewriting: true })
    return { get: client, post: (url, form) => client.post(url, { form }), text: ({ body }) => body }
  },
  async axios(jar) {
    const { wrapper } = await import('axios-cookiejar-support')
    const client = wrapper((await import('axios')).default.create({ jar, proxy: false }))
    return {
      get: client.get,
      post: (url, form) => client.post(url, new URLSearchParams(form)),
      text: ({ data }) => data,
    }
  },
}

export const CLIENT_NAMES = Object.keys(CLIENTS)

/** `judge` is the option that the login is judged by: 'cookie', 'verify' or 'both'. */
export async function visitorOf(withLogin, jar, pages, { client, judge = 'cookie', password = 'right' }) {
  const { url, loginPage, dataPage, cookie } = pages
  const { get, post, text } = await CLIENTS[client](jar)
  async function login() {
    const [, name = 'token', token = ''] =
      /name="(\w*token)" value="([^"]*)"/.exec(await text(await get(url + loginPage))) ?? []
    return post(url + loginPage, { username: 'ann', password, next: dataPage, [name]: token })
  }
  const asUser = withLogin(jar, {
    login,
    loginPage,
    ...(judge !== 'verify' && { cookie }),
    ...(judge !== 'cookie' && { verify: () => get(url + dataPage) }),
  })
  const visit = () => asUser(() => get(url + dataPage)).then(text, (error) => error.code ?? error.message)

  /** Keeps ten requests in flight until `isDone`, and gives the different results. */
  async function keepBusy(isDone) {
    const results = new Set()
    const loop = async () => {
      while (!isDone()) results.add(await visit())
    }
    await Promise.all(Array.from({ length: 10 }, loop))
    return [...results]
  }
  return { visit, keepBusy }
}
