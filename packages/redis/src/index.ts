export * from './public.ts'
export { destroyRedisJar } from './store.ts'
