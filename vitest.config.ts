import { defineConfig } from 'vitest/config';
import { assemblyScript } from './scripts/wasm-plugin.ts';
import { troubleReporter } from './tests/support/trouble-reporter.ts';

export default defineConfig({
  plugins: [assemblyScript()],
  test: {
    include: ['tests/**/*.test.ts'],
    globalSetup: 'tests/support/global-setup.ts',
    reporters: ['default', troubleReporter],
    // Many tests race real processes. One that needs its second try is named at the end of `npm test`.
    retry: process.env.CI ? 1 : 0,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
