export { type Database, sqliteDriver, translate } from './driver.ts'
export * from './public.ts'
export { tableNames } from './schema.ts'
