import { keysIn, type Inventory } from './inventory';
import { namesIn, withInventories } from './known-network';
import type { KnownNetwork } from './origin';
import { mentions } from './text/headings';

/**
 * A sheet or a packed file that lies beside a network and is no part of it, such as its parameters or its authors:
 * it has no links, no places and none of the network's sites, and its `title` does not say that it belongs.
 */
export function isAside(
  own: readonly Inventory[],
  title: string,
  all: readonly Inventory[],
  known: KnownNetwork,
): boolean {
  const isNetwork = ({ links, sites }: Inventory): boolean =>
    links.length > 0 || sites.some(({ location }) => location);
  if (own.some(isNetwork) || !all.some(isNetwork) || mentions(title, 'demands') || mentions(title, 'sites'))
    return false;
  const names = own.flatMap((part) => [...namesIn(part), ...keysIn(part)]);
  const { hasSite } = withInventories(
    known,
    all.filter((part) => !own.includes(part)),
  );
  return names.length > 0 && !names.some(hasSite);
}
