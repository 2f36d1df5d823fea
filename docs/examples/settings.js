// What a real program would get from its configuration. With nothing set, an example runs against a site of its own.
import { startSite } from './site.js'

export const site = process.env.SITE ?? (await startSite()).url
export const location = process.env.JAR ?? 'example-cookies.jsonl'
export const options = JSON.parse(process.env.JAR_OPTIONS ?? '{}')
