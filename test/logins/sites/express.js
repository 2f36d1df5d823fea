// express-session, which gives every stranger a session. Each view of the form makes a new CSRF token.
// In the mode "guests", a user who is logged in is sent on from the form.
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import express from 'express'
import session from 'express-session'

const [port, mode] = process.argv.slice(2)
const store = new session.MemoryStore()
const counts = { attempts: 0, logins: 0 }

express()
  .get('/counts', (_, response) => response.json(counts))
  .get('/expire', (_, response) => store.clear(() => response.end()))
  .use(session({ store, secret: 'for tests', resave: false, saveUninitialized: true }), express.urlencoded())
  .get('/login', (request, response) => {
    if (mode === 'guests' && request.session.user) return response.redirect('/data')
    request.session.token = randomUUID()
    response.send(`<form method="post"><input name="token" value="${request.session.token}"></form>`)
  })
  .post('/login', async (request, response) => {
    if (request.body.token !== request.session.token) return response.sendStatus(403)
    counts.attempts++
    if (request.body.password !== 'right') return response.redirect('/login')
    if (mode === 'regenerate') await promisify((done) => request.session.regenerate(done))()
    counts.logins++
    request.session.user = request.body.username
    response.redirect('/data')
  })
  .get('/data', async (request, response) => {
    await sleep(Math.random() * 60)
    if (request.session.user) response.send('the data')
    else response.redirect('/login')
  })
  .listen(port, '127.0.0.1')
