import { AxeBuilder } from '@axe-core/playwright';
import { expect, type ElectronApplication, type Page } from '@playwright/test';
import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Method, ParamsOf, ResultOf } from '../../src/contract/index.ts';
import { WIRE_GLOBAL } from '../../src/preload/wire.ts';
import type { ElectronSession } from './electron-session.ts';
import { ROOT } from './runtimes.ts';
import { end, type Launch, type Session } from './session.ts';

type Launcher = (launch: Launch) => Promise<Session>;

export interface Exported {
  readonly name: string;
  readonly path: string;
  readonly bytes: Buffer;
  readonly text: string;
}

/** The workbench as a test drives it, the same in both hosts. */
export class App {
  /** Uncaught exceptions and console errors. Any that is left here fails the test. */
  readonly errors: string[] = [];
  readonly dataFolder: string;
  readonly #scratch: string;
  readonly #launch: Launcher;
  #session!: Session;
  #size: [number, number] = [1280, 720];
  #theme: 'light' | 'dark' = 'light';

  constructor(scratch: string, launch: Launcher) {
    this.#scratch = scratch;
    this.#launch = launch;
    this.dataFolder = join(scratch, 'data');
  }

  /** A restart makes a new one. */
  get page(): Page {
    return this.#session.page;
  }

  get pid(): number | undefined {
    return this.#session.process.pid;
  }

  get electron(): ElectronApplication {
    return (this.#session as ElectronSession).electron;
  }

  async start(files: readonly string[] = []): Promise<Page> {
    this.#session = await this.#launch({ dataFolder: this.dataFolder, files, watch: (page) => this.#watch(page) });
    this.page.setDefaultTimeout(30_000);
    // Keys and drops are lost until the workbench has mounted.
    await this.page.locator('#app > *').first().waitFor({ state: 'attached' });
    await this.resize(...this.#size);
    await this.setTheme(this.#theme);
    return this.page;
  }

  async quit({ kill = false } = {}): Promise<void> {
    this.page.removeAllListeners('console').removeAllListeners('pageerror');
    if (kill) await end(this.#session.process, 'SIGKILL');
    await this.#session.close();
  }

  /** Quits, or is killed, and starts again on the same data folder, with `files` on its command line. */
  async restart({ kill = false, files = [] as readonly string[] } = {}): Promise<Page> {
    await this.quit({ kill });
    return this.start(files);
  }

  async resize(width: number, height: number): Promise<void> {
    this.#size = [width, height];
    await this.#session.resize(width, height);
  }

  async setTheme(colorScheme: 'light' | 'dark'): Promise<void> {
    this.#theme = colorScheme;
    await this.page.emulateMedia({ colorScheme });
  }

  /** Writes a file that lasts as long as the test, and gives its path. */
  file(name: string, content: string | Uint8Array): string {
    writeFileSync(join(this.#scratch, name), content);
    return join(this.#scratch, name);
  }

  /** Answers the file chooser that `action` opens. */
  async chooseFiles(action: () => Promise<unknown>, ...paths: string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForEvent('filechooser'), action()]);
    await chooser.setFiles(paths);
  }

  async dropFiles(...paths: string[]): Promise<void> {
    const files = paths.map((path) => ({ name: basename(path), base64: readFileSync(path, 'base64') }));
    await this.page.evaluate((contents) => {
      const dataTransfer = new DataTransfer();
      for (const { name, base64 } of contents) {
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      }
      const target = document.elementFromPoint(innerWidth / 2, innerHeight / 2);
      for (const type of ['dragenter', 'dragover', 'drop']) {
        target?.dispatchEvent(new DragEvent(type, { dataTransfer, bubbles: true, cancelable: true }));
      }
    }, files);
  }

  /** The one file that an entry of the Network screen's Export menu gives, be it under More. */
  async exportAs(label: string): Promise<Exported> {
    const entry = this.page.getByRole('menuitem', { name: label });
    const more = this.page.getByRole('menuitem', { name: 'More', exact: true });
    const [file] = await this.catchExport(async () => {
      await this.page.getByRole('button', { name: 'Export' }).click();
      await expect(more).toBeVisible();
      if ((await entry.count()) === 0) await more.click();
      await entry.click();
    });
    return file;
  }

  /** The `count` files that `action` exports, in the order of their names. */
  async catchExport(action: () => Promise<unknown>, count = 1): Promise<Exported[]> {
    const folder = mkdtempSync(join(this.#scratch, 'export-'));
    const names = (): string[] => readdirSync(folder).filter((name) => !name.startsWith('.'));
    await this.#session.exportInto(folder);
    await action();
    await expect.poll(names, 'the exported files').toHaveLength(count);
    return names()
      .sort()
      .map((name) => {
        const bytes = readFileSync(join(folder, name));
        return { name, path: join(folder, name), bytes, text: bytes.toString() };
      });
  }

  /** A call of the contract, from the page: for setting a scene, or for seeing what was stored. */
  async call<M extends Method>(method: M, params: ParamsOf<M>): Promise<ResultOf<M>> {
    const json = await this.page.evaluate(
      async ([global, body]) =>
        Reflect.get(window, global)?.request(body) ?? (await fetch('api/call', { method: 'POST', body })).text(),
      [WIRE_GLOBAL, JSON.stringify({ method, params })],
    );
    const reply = JSON.parse(json);
    if (!reply.ok) throw new Error(reply.fault.message);
    return reply.result;
  }

  async expectAccessible(): Promise<void> {
    // A fading dialog has too little contrast.
    await this.page.waitForFunction(() =>
      document.getAnimations().every((one) => one.playState !== 'running' || one.effect?.getTiming().iterations !== 1),
    );
    // Otherwise axe opens a second page, which Electron does not have.
    const { violations } = await new AxeBuilder({ page: this.page }).setLegacyMode().analyze();
    const faults = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map(({ html, failureSummary }) => `${id}: ${html}\n${failureSummary}`));
    expect(faults, 'serious accessibility faults').toEqual([]);
  }

  /** Saves `screenshots/<name>.png`. */
  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: join(ROOT, 'screenshots', `${name}.png`), animations: 'disabled' });
  }

  #watch(page: Page): void {
    page.on('pageerror', (error) => this.errors.push(error.stack || error.message));
    page.on('console', (message) => {
      if (message.type() === 'error') this.errors.push(`${message.text()} (${message.location().url})`);
    });
  }
}
