import type { WorkbenchEvent } from '../../contract/events';
import type { Wire } from '../../preload/wire';

const REFRESH: WorkbenchEvent = { type: 'refresh' };
const LOST: WorkbenchEvent = { type: 'unreachable' };
export const UNREACHABLE =
  'Twopath is not answering, so nothing is being saved. Start it again, and open the address that it prints.';

/** The addresses are relative, and so carry the token in the page's own path. */
export function httpWire(): Wire {
  let listening = Promise.resolve();
  // What is saved as the page goes must outlive it. Browsers allow that only for a few small requests.
  let isLeaving = false;
  window.addEventListener('beforeunload', () => {
    isLeaving = true;
    setTimeout(() => (isLeaving = false));
  });
  return {
    async request(json) {
      // A call sent before the stream is open could lose the events that it causes.
      await listening;
      const init = { method: 'POST', headers: { 'Content-Type': 'application/json' }, body: json };
      const response = await fetch('api/call', { ...init, keepalive: isLeaving }).catch(() => null);
      if (!response) throw new Error(UNREACHABLE);
      if (!response.ok) throw new Error(await response.text());
      return response.text();
    },
    listen(listener) {
      listening = streamEvents(listener);
    },
  };
}

/** Resolves once the first connection has opened or failed. `EventSource` reconnects by itself. */
function streamEvents(listener: (json: string) => void): Promise<void> {
  return new Promise((resolve) => {
    let source: EventSource | undefined;
    let missedEvents = false;
    const lose = (): void => {
      missedEvents = true;
      resolve();
    };
    // A browser allows six connections to a host, so tabs in the background give theirs up.
    const followVisibility = (): void => {
      source?.close();
      if (document.hidden) return lose();
      source = new EventSource('api/events');
      source.onmessage = (message: MessageEvent<string>) => listener(message.data);
      source.onerror = () => {
        lose();
        listener(JSON.stringify(LOST));
      };
      source.onopen = () => {
        if (missedEvents) listener(JSON.stringify(REFRESH));
        resolve();
      };
    };
    document.addEventListener('visibilitychange', followVisibility);
    followVisibility();
  });
}
