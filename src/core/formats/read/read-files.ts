import { InputError } from '../../input-error';
import type { Network } from '../../network/network';
import type { Role } from './corrections';
import { byLabel, hasOwnLinks, inventoryOf, NO_LINK, type Inventory, type DemandRecord } from './inventory';
import { fromNetwork, withInventories } from './known-network';
import { Origin, type DesignRecord, type Warnings } from './origin';
import { readFile } from './read-file';
import type { FileAccount, InputFile } from './reading';

export function emptyAccounts(files: readonly InputFile[]): FileAccount[] {
  return files.map(({ name, role = 'network' }) => ({ name, role, tables: [] }));
}

const READING_ORDER = ['network', undefined, 'sites', 'demands', 'modules'];

/** Reads every file, so that each has its account, and then throws the first fault. */
export async function readFiles(
  files: readonly InputFile[],
  accounts: readonly FileAccount[],
  base: Network,
  warnings: Warnings,
  records?: DesignRecord[],
): Promise<Inventory[]> {
  const inventories: Inventory[] = [];
  let fault: InputError | undefined;
  const order = [...files.keys()].sort(
    (a, b) => READING_ORDER.indexOf(files[a].role) - READING_ORDER.indexOf(files[b].role),
  );
  for (const index of order) {
    const { name, bytes, role, corrections: given } = files[index];
    // Scripts give every file a role, and pass lists of links with capacities that are no tariff.
    const modules = role === 'modules' ? 'listed' : (given?.modules ?? (role && 'none'));
    const corrections = { ...given, modules };
    const [origin, account] = [new Origin(name, warnings), accounts[index]];
    try {
      const knownNetwork = withInventories(fromNetwork(base, files.length), inventories);
      const found = await readFile(bytes, { origin, role, corrections, account, knownNetwork, records });
      if (modules === 'listed' && !found.some(({ tariff }) => tariff))
        throw origin.error(0, 'it has no table of modules. That takes a column headed “capacity”.');
      account.role = role ?? roleOf(found);
      const own = role && role !== 'network' ? partFor(role, found, origin) : found;
      if (account.role === 'demands') dropNetworkDemands(inventories, origin);
      inventories.push(...own);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      account.error = error.message.startsWith(name) ? error.message : `${name}: ${error.message}`;
      fault ??= new InputError(account.error);
    }
    if (warnings.offers.length > 0) account.offers = warnings.offers.splice(0);
  }
  if (fault) throw fault;
  return inventories;
}

/** Pairs that are given by coordinates have sites only until those of a network are found there. */
const hasOnlyEnds = ({ sites }: Inventory): boolean => sites.every(({ reach }) => reach !== undefined);

function roleOf(inventories: readonly Inventory[]): Role {
  const has = (part: 'sites' | 'links' | 'demands'): boolean =>
    inventories.some((inventory) => (part === 'sites' ? !hasOnlyEnds(inventory) : inventory[part].length > 0));
  if (inventories.every((inventory) => inventory.tariff && !hasOwnLinks(inventory))) return 'modules';
  if (has('links') || has('sites') === has('demands') || inventories.some((inventory) => inventory.project))
    return 'network';
  return has('sites') ? 'sites' : 'demands';
}

function partFor(role: Exclude<Role, 'network'>, inventories: readonly Inventory[], origin: Origin): Inventory[] {
  if (role === 'modules') return inventories.map(({ origin, tariff }) => inventoryOf(origin, { tariff }));
  if (role === 'sites') {
    if (inventories.every((inventory) => inventory.sites.length === 0))
      throw origin.error(0, 'it has no list of sites.');
    return inventories.map(({ origin, sites, metric }) => inventoryOf(origin, { sites, metric }));
  }
  // A graph file without demands stands for the pairs that it joins.
  const pairs = inventories.some((inventory) => inventory.demands.length > 0) ? 'demands' : 'links';
  const pairsOf = ({ links, demands }: Inventory): readonly DemandRecord[] =>
    pairs === 'demands' ? demands : links.filter(({ cost }) => cost !== NO_LINK);
  if (inventories.every((inventory) => inventory[pairs].length === 0)) origin.warn(0, 'it has no demands.');
  return inventories.map((inventory) =>
    inventoryOf(inventory.origin, {
      ...(hasOnlyEnds(inventory) && { sites: inventory.sites, metric: inventory.metric }),
      demands: pairsOf(byLabel(inventory)),
      volumeUnit: inventory.volumeUnit,
      hasZones: inventory.hasZones,
    }),
  );
}

function dropNetworkDemands(inventories: Inventory[], replacement: Origin): void {
  inventories.forEach((inventory, i) => {
    if (inventory.demands.length === 0 || inventory.project || (hasOnlyEnds(inventory) && inventory.links.length === 0))
      return;
    replacement.warn(0, `its demands replace those of ${inventory.origin.name}.`);
    inventories[i] = { ...inventory, demands: [] };
  });
}
