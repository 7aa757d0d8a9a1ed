import { InputError, messageOf } from '../../core/input-error';

export interface Notice {
  readonly tone: 'info' | 'error';
  readonly text: string;
  /** It is about what was just tried or done, and says nothing once the planner has moved on. */
  readonly isPassing?: boolean;
  readonly action?: { readonly label: string; run(): unknown };
}

const MOST_SHOWN = 3;
const SHOWN_MS = { info: 7000, error: 15_000 };

class Notices {
  shown = $state.raw<readonly Notice[]>([]);

  add(notice: Notice): void {
    this.shown = [...this.shown.filter(({ text }) => text !== notice.text), notice].slice(-MOST_SHOWN);
    setTimeout(() => this.dismiss(notice), SHOWN_MS[notice.tone]);
  }

  dismissPassing(): void {
    this.shown = this.shown.filter(({ isPassing }) => !isPassing);
  }

  /** On another network, an error would mislead, and an action would edit the wrong one. */
  leaveNetwork(): void {
    this.shown = this.shown.filter(({ tone, action }) => tone === 'info' && !action);
  }

  dismiss(notice: Notice): void {
    this.shown = this.shown.filter((other) => other !== notice);
  }
}

export const notices = new Notices();

export function notify(text: string, action?: Notice['action']): void {
  notices.add({ tone: 'info', text, action });
}

export function report(error: unknown): void {
  notices.add({ tone: 'error', text: messageOf(error), isPassing: error instanceof InputError });
}

/** Does the work, and tells the planner if it fails. */
export async function attempt<Result>(work: () => Result | Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch (error) {
    report(error);
    return undefined;
  }
}
