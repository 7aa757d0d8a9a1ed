import { COMMANDS, type CommandId } from '../../../contract/commands';
import { ATTRIBUTES, LINK_FLAGS } from '../../../core/network/attributes';
import { candidatesOf } from '../../../core/network/candidates';
import { moveSites, setSiteAttributes } from '../../../core/network/edits/sites';
import type { Point } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';
import { findSite } from '../../../core/network/sites';
import { setStatus } from '../../state/edit-actions';
import { describeSelection } from '../../state/selection-actions';
import { runCommand, shortcutOf } from '../../state/commands';
import { editor } from '../../state/editor.svelte';
import { selection } from '../../state/selection.svelte';
import type { MenuItem } from '../../ui/menu';
import { addSiteAt, startTyping } from './actions';
import type { Board } from './board.svelte';
import { designItems } from './design-items';

type Items = (MenuItem | false)[];

function command(id: CommandId, item: Partial<MenuItem> = {}): MenuItem {
  return { label: COMMANDS[id].label, shortcut: shortcutOf(id), run: () => runCommand(id), ...item };
}

/** The context menu for the selection, or for the background at this pixel. */
export function menuItems(board: Board, at: Point): MenuItem[] {
  const [ofDesign, ofNetwork] = [
    designItems(board),
    board.tool === 'design' ? [command('fit')] : networkItems(board, at),
  ];
  return [ofDesign, ofNetwork].flatMap((group, place) =>
    group
      .filter((item) => item !== false)
      .map((item, index) =>
        index === 0 && place > 0 && ofDesign.some(Boolean) ? { ...item, startsGroup: true } : item,
      ),
  );
}

function networkItems(board: Board, at: Point): Items {
  return selection.size === 0
    ? [
        { label: 'Add a site here', run: () => addSiteAt(board, at) },
        command('select-all', { startsGroup: true }),
        command('fit'),
        command('link-rules', { startsGroup: true }),
        command('add-demands'),
      ]
    : [
        ...(selection.sites.size > 0 ? siteItems(board) : []),
        ...(selection.links.size > 0 ? linkItems(board) : []),
        command('delete-selection', { label: `Delete ${describeSelection()}`, startsGroup: true }),
      ];
}

/** An item for each yes-or-no attribute: it sets the attribute, unless all these rows have it. */
function flagItems<Key extends string>(
  attributes: readonly { key: Key; label: string; range?: unknown }[],
  rows: readonly Partial<Record<Key, unknown>>[],
  set: (flag: { key: Key; name: string; isOn: boolean; label: string }) => unknown,
): Items {
  return attributes.map(({ key, label: title, range }) => {
    const [name, isOn] = [title.toLowerCase(), !rows.every((row) => row[key])];
    const label = isOn ? `Mark as ${name}` : `Clear “${name}”`;
    return !range && { label, run: () => set({ key, name, isOn, label }) };
  });
}

function siteItems(board: Board): Items {
  const ids = [...selection.sites];
  const sites = ids.flatMap((id) => findSite(editor.network, id) ?? []);
  const alone = selection.size === 1;
  const home = new Map(sites.filter((site) => site.location && site.position).map(({ id }) => [id, undefined]));
  const draw = (tool: 'link' | 'demand'): MenuItem => ({
    label: `Draw a ${tool === 'link' ? board.linkNoun : tool} from here`,
    run() {
      board.use(tool);
      board.from = ids[0];
    },
  });
  return [
    alone && { label: 'Rename', shortcut: 'F2', run: () => startTyping(board) },
    ...flagItems(ATTRIBUTES.sites, sites, ({ key, isOn, label }) =>
      editor.edit(label, (network) => setSiteAttributes(network, ids, { [key]: isOn })),
    ),
    home.size > 0 && {
      label: 'Put back at its location',
      run: () => editor.edit('Put back', (network) => moveSites(network, home)),
    },
    alone && { ...draw('link'), startsGroup: true },
    alone && draw('demand'),
    command('add-demands'),
  ];
}

function linkItems(board: Board): Items {
  const pairs = [...selection.links.values()];
  const links = pairs.flatMap(({ source, target }) => candidatesOf(editor.network).get(source, target) ?? []);
  const excluded = links.every((link) => link.excluded);
  return [
    selection.size === 1 && { label: 'Set the cost', shortcut: 'F2', run: () => startTyping(board) },
    ...flagItems(LINK_FLAGS, links, ({ name, isOn }) => setStatus(pairs, isOn ? name : 'candidate')),
    { label: excluded ? 'Allow again' : 'Exclude', run: () => setStatus(pairs, excluded ? 'candidate' : 'excluded') },
    // Under the routed rule, groups are made of spans.
    (board.linkNoun === 'link' || editor.network.links.some((span) => selection.links.has(keyOf(span)))) &&
      command('add-to-risk-group'),
  ];
}
