import { defineConfig } from 'tsdown'

export default defineConfig({
  entry: [
    'packages/{jarkeep,file,sqlite,formats}/src/public.ts',
    'packages/{encrypted-file,redis,conformance,cli}/src/index.ts',
  ],
  // tough-cookie has a Cookie class for each module system, and a jar refuses cookies of the other.
  format: ['esm', 'cjs'],
  // One output file for each source file. In shared chunks, one backend's code would drag in another's.
  unbundle: true,
  tsconfig: 'tsconfig.base.json',
  treeshake: { moduleSideEffects: false },
  dts: true,
  logLevel: 'warn',
})
