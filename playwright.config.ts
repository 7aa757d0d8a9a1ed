import { defineConfig } from '@playwright/test';
import { availableHosts, type HostName } from './e2e/support/runtimes.ts';

export default defineConfig<{ host: HostName }>({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  // The windows share one display, and solvers use every core.
  workers: 1,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  // A test that needs its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  reporter: 'list',
  projects: availableHosts().map((host) => ({ name: host, outputDir: `test-results/${host}`, use: { host } })),
});
