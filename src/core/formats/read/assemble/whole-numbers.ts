import type { Network } from '../../../network/network';
import { keysIn, withKeys, type Inventory } from '../inventory';
import { withoutPointZero } from '../text/names';

const isWholeNumber = (name: string): boolean => /^(0|[1-9]\d*)$/.test(withoutPointZero(name));

/** Its names, if every one is a whole number with no leading zero, and it does not list both 2 and 2.0 as sites. */
function numberedSites(inventory: Inventory): Set<string> | undefined {
  const names = new Set<string>();
  for (const name of keysIn(inventory)) {
    if (!names.has(name) && !isWholeNumber(name)) return undefined;
    names.add(name);
  }
  const listed = new Set(inventory.sites.map(({ key }) => key));
  return new Set(Array.from(listed, withoutPointZero)).size === listed.size ? names : undefined;
}

/** 2 and 2.0 are one site where sites are numbered: a program has only kept one column as decimals. */
export function withWholeNumbersMatched(base: Network, inventories: readonly Inventory[]): readonly Inventory[] {
  const numbered = inventories.map(numberedSites);
  const names = new Set(numbered.flatMap((own) => [...(own ?? [])]));
  if (names.size === 0) return inventories;
  // These keep their spelling, and the numbered files follow it.
  const settled = new Set(base.sites.map(({ name }) => name));
  const hasDecimals = [...names, ...settled].some((name) => withoutPointZero(name) !== name);
  if (!hasDecimals) return inventories;
  inventories.forEach((inventory, i) => {
    if (!numbered[i]) for (const name of keysIn(inventory)) settled.add(name);
  });
  const all = new Set([...names, ...settled]);
  const byNumber = new Map(Array.from(settled, (name) => [withoutPointZero(name), name]));
  if (new Set(Array.from(all, withoutPointZero)).size === all.size) return inventories;

  const spell = (name: string): string => {
    const number = withoutPointZero(name);
    return settled.has(name) ? name : settled.has(number) ? number : (byNumber.get(number) ?? number);
  };
  return inventories.map((inventory, i) => (numbered[i] ? withKeys(inventory, spell) : inventory));
}
