export { RedisCookieStore, type RedisCookieStoreOptions, type RedisOpenOptions } from './store.ts'
