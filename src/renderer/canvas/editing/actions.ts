import { candidatesOf } from '../../../core/network/candidates';
import { addDemands } from '../../../core/network/edits/demands';
import { addLink } from '../../../core/network/edits/links';
import { addSite, moveSites } from '../../../core/network/edits/sites';
import type { Pair, Point, SiteId } from '../../../core/network/network';
import { keyOf } from '../../../core/network/pairs';
import { pairName } from '../../../core/network/sites';
import type { LineMark, SiteMark } from '../../../core/picture/marks/picture';
import { counted } from '../../../core/wording';
import { editor } from '../../state/editor.svelte';
import { handEdit } from '../../state/hand-edit.svelte';
import { notify } from '../../state/notices.svelte';
import { selection } from '../../state/selection.svelte';
import type { Board } from './board.svelte';

// What the pointer, the keyboard and the menu all do. Points are pixels of the canvas.

export async function addSiteAt(board: Board, pixel: Point): Promise<void> {
  board.viewport.hold();
  const [id, at] = [editor.newSiteId(), board.coordinatesAt(pixel)];
  board.adding = { site: id, at: pixel };
  await editSelecting('Add a site', (network) => addSite(network, at, id), { sites: [id] });
  if (board.adding?.site === id) board.adding = null;
}

/** Makes what the tool makes. One that is there already is only selected. */
export async function connect(board: Board, pair: Pair): Promise<void> {
  const { network } = editor;
  board.viewport.hold();
  board.from = null;
  if (board.tool === 'design') return handEdit.toggle(pair);
  if (board.tool === 'demand') {
    if (network.demands.some((demand) => keyOf(demand) === keyOf(pair)))
      notify(`${pairName(network, pair)} is a demand already.`);
    return editSelecting('Add a demand', (current) => addDemands(current, [pair]), { demands: [pair] });
  }
  const isSpan = board.linkNoun === 'span';
  const isThere = isSpan
    ? network.links.some((span) => keyOf(span) === keyOf(pair))
    : candidatesOf(network).get(pair.source, pair.target)?.excluded === false;
  if (isThere) {
    notify(`${pairName(network, pair)} is a ${isSpan ? 'span' : 'candidate link'} already.`);
    return selection.set({ links: [pair] });
  }
  await editSelecting(`Add a ${board.linkNoun}`, (current) => addLink(current, pair), { links: [pair] });
}

/** Picks the first end of a link or demand, or the second. The first again gives up. */
export function pickEnd(board: Board, site: SiteId): void {
  if (board.from === null) board.from = site;
  else if (board.from === site) board.from = null;
  else void connect(board, { source: board.from, target: site });
}

/** Saves where the sites were dragged to. Only the drawing changes. */
export async function dropSites(board: Board): Promise<void> {
  const { dragged, picture } = board;
  if (!dragged) return;
  const positions = new Map(Array.from(dragged, ([id, point]) => [id, picture.layout.projection.invert(point)]));
  await editor.edit(`Move ${counted(dragged.size, 'site')}`, (network) => moveSites(network, positions));
  if (board.dragged === dragged) board.dragged = null;
}

export function isSelected(mark: SiteMark | LineMark): boolean {
  return 'id' in mark ? selection.sites.has(mark.id) : selection[`${mark.kind}s`].has(keyOf(mark));
}

export function select(mark: SiteMark | LineMark): void {
  selection.set('id' in mark ? { sites: [mark.id] } : { [`${mark.kind}s`]: [mark] });
}

export function toggle(mark: SiteMark | LineMark): void {
  const [sites, links, demands] = [new Set(selection.sites), new Map(selection.links), new Map(selection.demands)];
  if ('id' in mark) {
    if (!sites.delete(mark.id)) sites.add(mark.id);
  } else {
    const pairs = mark.kind === 'link' ? links : demands;
    if (!pairs.delete(keyOf(mark))) pairs.set(keyOf(mark), mark);
  }
  selection.set({ sites, links: links.values(), demands: demands.values() });
}

/** Opens the field for the one selected site's name or link's cost. */
export function startTyping(board: Board): void {
  board.typing = board.adding;
  if (board.adding || selection.size !== 1) return;
  const [[site], [link]] = [selection.sites, selection.links.values()];
  if (site !== undefined) board.typing = { site, at: board.pointOf(site) };
  else if (link) board.typing = { link };
}

/** Selects the new thing as it appears, not once it is saved: by then the planner may have moved on. */
async function editSelecting(
  label: string,
  transform: Parameters<typeof editor.edit>[1],
  chosen: Parameters<typeof selection.set>[0],
): Promise<void> {
  await editor.edit(label, (network) => {
    const next = transform(network);
    selection.set(chosen);
    return next;
  });
}
