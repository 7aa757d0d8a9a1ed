import { opened } from '../compare/watch.svelte';
import { browsing } from '../history/browsing.svelte';
import { view } from '../state/view.svelte';
import { whatIf } from '../what-if/what-if.svelte';

const KEY = 'place';

const part = <State extends object>(state: State, ...keys: (keyof State)[]) => ({
  state,
  read: () => Object.fromEntries(keys.map((key) => [key, state[key]])),
});

const PARTS = [
  part(view, 'screen'),
  part(whatIf, 'tab'),
  part(opened, 'id', 'tab'),
  part(browsing, 'filter', 'sort', 'descending', 'page', 'tab', 'opened'),
];

/** Brings a reloaded page back to the screen that was open, and to the place in it. A new window starts afresh. */
export function keepPlaceOverReloads(): void {
  const kept = JSON.parse(sessionStorage.getItem(KEY) ?? '[]') as object[];
  sessionStorage.removeItem(KEY);
  PARTS.forEach(({ state }, index) => Object.assign(state, kept[index]));
  window.addEventListener('pagehide', () => {
    try {
      sessionStorage.setItem(KEY, JSON.stringify(PARTS.map(({ read }) => read())));
    } catch {
      // Thousands of compared runs do not fit. The page then opens on the network.
    }
  });
}
