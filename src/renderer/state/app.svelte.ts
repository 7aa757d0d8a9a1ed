import type { AppInfo } from '../../contract/app';

class App {
  /** Set before the first screen is shown. */
  info = $state.raw<AppInfo>({ version: '', host: 'desktop', cores: 1, dataFolder: '', storageFault: null });
  /** False once the browser host has stopped answering. Nothing is then known to be running. */
  isReachable = $state(true);
}

export const app = new App();
