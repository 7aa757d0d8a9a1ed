import type { RequirementKey } from '../../core/network/attributes';
import type { Pair } from '../../core/network/network';

export type Screen = 'network' | 'what-if' | 'compare' | 'history';
export type Panel = 'result' | 'requirements' | 'sites' | 'links' | 'demands';
export type DialogId =
  | 'generate'
  | 'rename'
  | 'deleted'
  | 'link-rules'
  | 'demand-rules'
  | 'add-link'
  | 'add-demand'
  | 'price-links'
  | 'risk-group'
  | 'tariff'
  | 'solve'
  | 'keep-scenario'
  | 'shortcuts';

const WIDTH_OF_ALL_COLUMNS = 540;

class View {
  screen = $state<Screen>('network');
  panel = $state<Panel>('result');
  dialog = $state<DialogId | null>(null);
  /** The new links that the dialog 'price-links' asks about. */
  linksToPrice: readonly Pair[] = [];
  /** The requirement whose price the What if screen should chart when it is next shown. It resets this to `null`. */
  requirementToPrice = $state<RequirementKey | null>(null);
  /** Whether the tables have a column for every requirement, and not only for those that some row has. */
  showsAllColumns = $state(false);
  panelWidth = $state(window.innerWidth < 1500 ? 400 : 480);

  showAllColumns(): void {
    this.showsAllColumns = true;
    this.panelWidth = Math.max(this.panelWidth, WIDTH_OF_ALL_COLUMNS);
  }
}

export const view = new View();
