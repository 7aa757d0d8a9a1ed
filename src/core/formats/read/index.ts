import { InputError } from '../../input-error';
import { changeSettings } from '../../network/edits/settings';
import { createNetwork, isGeographic, type LinkRule, type Network } from '../../network/network';
import type { Project } from '../project';
import { isRequired } from '../../network/requirements';
import { costUnit } from '../../network/units';
import { addToNetwork } from './assemble/addition';
import { assemble } from './assemble/assemble';
import { withTariffOf } from './assemble/tariff';
import type { Inventory } from './inventory';
import { Warnings } from './origin';
import { readFiles, emptyAccounts } from './read-files';
import type { InputFile, Reading, ReadOptions, Success } from './reading';

type ReadNetwork = Pick<Success, 'name' | 'network' | 'project'>;

/** Reads a new network from one file or several. A fault in the files is returned, with the account so far. */
export function readNetwork(files: readonly InputFile[], options: ReadOptions = {}): Promise<Reading> {
  return read(files, createNetwork(), (inventories, warnings, fileName) => {
    const project = inventories.find((inventory) => inventory.project)?.project;
    const others = inventories.filter((inventory) => inventory.project !== project || !project);
    let base = project?.revisions.at(-1) ?? createNetwork();
    if (others.some((inventory) => inventory.demands.length > 0)) base = { ...base, demands: [] };
    const network = built(base, others, options, (all) => (all.length > 0 ? assemble(base, all, warnings) : base));
    if (!project && network.sites.length === 0) throw new InputError(`${fileName}: it has no sites or links.`);
    const name = project?.name ?? stemOf(fileName);
    return { name, network, project: project && withRevision(project, network) };
  });
}

/** Adds the files' sites, links and demands to a network, or updates them. All else keeps its identity. */
export function readInto(network: Network, files: readonly InputFile[], options: ReadOptions = {}): Promise<Reading> {
  return read(files, network, (inventories, warnings, fileName) => {
    const added = built(network, inventories, options, (all) => addToNetwork(network, all, warnings));
    const unit = costUnit(network);
    if (unit !== '' && unit !== costUnit(added) && isRequired(network, 'hubCost'))
      warnings.say(`Costs are no longer in ${unit}. Hub costs keep their figures, so check them.`);
    return { name: stemOf(fileName), network: added };
  });
}

/** The link rule comes before the tariff, since it decides which pairs can be quoted. */
function built(
  base: Network,
  inventories: readonly Inventory[],
  { linkRule, volumeUnit }: ReadOptions,
  build: (inventories: Inventory[]) => Network,
): Network {
  const measured = volumeUnit ? changeSettings(base, { volumeUnit }) : base;
  return withTariffOf(measured, inventories, (all) => withLinkRule(build(all), linkRule));
}

async function read(
  files: readonly InputFile[],
  base: Network,
  build: (inventories: readonly Inventory[], warnings: Warnings, fileName: string) => ReadNetwork,
): Promise<Reading> {
  const warnings = new Warnings();
  const accounts = emptyAccounts(files);
  try {
    if (files.length === 0) throw new InputError('There is no file to read.');
    const inventories = await readFiles(files, accounts, base, warnings);
    const main = accounts.find(({ role }) => role === 'network') ?? accounts.find(({ role }) => role === 'sites');
    const made = build(inventories, warnings, (main ?? accounts[0]).name);
    return { ...made, files: accounts, warnings: warnings.sentences };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { error: error.message, files: accounts, warnings: warnings.sentences };
  }
}

export function withLinkRule(network: Network, linkRule: LinkRule = network.settings.linkRule): Network {
  const { settings, sites, links } = network;
  if (linkRule === settings.linkRule) return network;
  if (linkRule === 'direct' && !(settings.metric && sites.some((site) => site.location)))
    throw new InputError('Direct links are priced by distance, and the sites have no real coordinates.');
  if (linkRule === 'routed' && links.length === 0)
    throw new InputError('Routed links run over the listed ones, and the network lists none.');
  const unit = linkRule !== 'direct' ? settings.unit : isGeographic(settings) ? 'km' : '';
  return changeSettings(network, { linkRule, unit });
}

function withRevision(project: Project, network: Network): Project {
  return project.revisions.at(-1) === network ? project : { ...project, revisions: [...project.revisions, network] };
}

function stemOf(fileName: string): string {
  return (
    fileName
      .replace(/\.gz$/i, '')
      .replace(/^.*[/\\]|([._]links|_net)?\.\w+$/gi, '')
      .trim() || 'Network'
  );
}
