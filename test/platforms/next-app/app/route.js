import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import readline from 'node:readline'
import * as jarkeep from 'jarkeep'
import { CookieJar } from 'tough-cookie'
import serve from '../serve.cjs'

export function POST() {
  // A server does not end by itself, as the other entry points do.
  serve({ fs, http, net, readline, jarkeep, CookieJar }).then(() => process.exit())
  return new Response()
}
