import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import readline from 'node:readline'
import * as jarkeep from 'jarkeep'
import { describeCookieStore } from 'jarkeep/conformance'
import { SqliteCookieStore } from 'jarkeep/sqlite'
import { CookieJar } from 'tough-cookie'
import serve from './serve.cjs'

serve({ fs, http, net, readline, jarkeep, describeCookieStore, SqliteCookieStore, CookieJar })
