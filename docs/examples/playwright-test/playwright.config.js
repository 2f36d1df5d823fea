import { site } from '../settings.js'

// The workers load this file again, and must all use the one site.
process.env.SITE = site

export default {
  workers: 3,
  fullyParallel: true,
  timeout: 120_000,
  use: { baseURL: site, launchOptions: { executablePath: process.env.CHROMIUM } },
}
