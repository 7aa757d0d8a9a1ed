import { deleteDemands } from '../../core/network/edits/demands';
import { deleteLinks } from '../../core/network/edits/links';
import { addSite, deleteSites } from '../../core/network/edits/sites';
import type { Pair } from '../../core/network/network';
import { keyOf } from '../../core/network/pairs';
import type { Violation } from '../../core/network/requirements';
import { counted } from '../../core/wording';
import { editor } from './editor.svelte';
import { handEdit } from './hand-edit.svelte';
import { selection } from './selection.svelte';
import { shown } from './shown.svelte';
import { view } from './view.svelte';

/** "2 sites and 1 link". Under the `routed` rule, a listed link is a span. */
export function describeSelection(): string {
  const { sites, links, demands } = selection;
  const { settings, links: listed } = editor.network;
  const spans = settings.linkRule === 'routed' ? listed.filter((span) => links.has(keyOf(span))).length : 0;
  return Object.entries({ site: sites.size, span: spans, link: links.size - spans, demand: demands.size })
    .filter(([, count]) => count > 0)
    .map(([noun, count]) => counted(count, noun))
    .join(' and ');
}

export async function deleteSelection(): Promise<void> {
  const { sites, links, demands, size } = selection;
  if (size === 0) return;
  if (handEdit.isOn) return handEdit.toggle(...(shown.design?.links.filter((link) => links.has(keyOf(link))) ?? []));
  await editor.edit(`Delete ${describeSelection()}`, (network) =>
    deleteSites(deleteLinks(deleteDemands(network, [...demands.values()]), [...links.values()]), sites),
  );
}

export function listDemands(demands: readonly Pair[]): void {
  selection.reveal({ demands });
  selection.keepWithin(editor.network);
  view.panel = 'demands';
}

const LINK_RULES: readonly Violation['rule'][] = ['must-build', 'existing', 'not-a-candidate'];

/** Selects what some violations of one rule are about: links, demands or sites. */
export function revealViolations(violations: readonly Violation[]): void {
  const [{ rule }] = violations;
  const pairs = violations.map(({ sites: [source, target] }) => ({ source, target }));
  if (rule === 'max-hubs' || violations.some(({ sites }) => sites.length !== 2))
    selection.reveal({ sites: violations.flatMap(({ sites }) => sites) });
  else if (LINK_RULES.includes(rule)) selection.reveal({ links: pairs });
  else if (pairs.length > 1) listDemands(pairs);
  else selection.reveal({ demands: pairs });
  selection.keepWithin(editor.network);
}

export function selectAllSites(): void {
  selection.set({ sites: editor.network.sites.map((site) => site.id) });
}

/** A site with no place yet, for the planner who works from the table. */
export async function addUnplacedSite(): Promise<void> {
  const id = editor.newSiteId();
  if (await editor.edit('Add a site', (network) => addSite(network, undefined, id))) selection.reveal({ sites: [id] });
}
