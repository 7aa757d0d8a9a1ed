import type { CommandId } from '../../contract/commands';
import { InputError } from '../../core/input-error';
import { createNetwork } from '../../core/network/network';
import { exportAs } from '../network/exporting';
import { solveWith } from '../network/solve';
import { onCommand } from '../state/commands';
import { editor } from '../state/editor.svelte';
import { library } from '../state/library.svelte';
import { selection } from '../state/selection.svelte';
import { solving } from '../state/solving.svelte';
import { view, type DialogId } from '../state/view.svelte';

type Handlers = Partial<Record<CommandId, () => unknown>>;

const dialog = (id: DialogId) => (): void => void (view.dialog = id);

const always: Handlers = {
  'new-network': () => library.create('Untitled network', createNetwork({ settings: { metric: 'euclidean' } })),
  generate: dialog('generate'),
  examples: () => {
    view.screen = 'network';
    return library.open(null);
  },
  'show-network': () => (view.screen = 'network'),
  'show-what-if': () => (view.screen = 'what-if'),
  'show-compare': () => (view.screen = 'compare'),
  'show-history': () => (view.screen = 'history'),
  shortcuts: dialog('shortcuts'),
};

const withNetwork: Handlers = {
  'export-links': () => exportAs('links-csv'),
  'export-project': () => exportAs('project'),
  'rename-network': dialog('rename'),
  'duplicate-network': () => library.current && library.duplicate(library.current.id),
  'delete-network': () => library.current && library.delete(library.current),
  solve: () => solveWith('auto'),
  'solve-with': dialog('solve'),
  stop: () => solving.stop(),
  requirements: () => {
    view.screen = 'network';
    view.panel = 'requirements';
  },
  'link-rules': dialog('link-rules'),
  'add-demands': dialog('demand-rules'),
  'add-to-risk-group': () => {
    if (selection.links.size === 0) throw new InputError('First select the links or spans that fail together.');
    view.dialog = 'risk-group';
  },
};

/** The commands that work on every screen. */
export function registerAppCommands(): void {
  for (const [id, handler] of Object.entries(always)) onCommand(id as CommandId, handler);
  for (const [id, handler] of Object.entries(withNetwork)) {
    onCommand(id as CommandId, () => editor.networkId !== null && handler());
  }
}
