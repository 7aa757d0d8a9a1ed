import { checkedLocation, locateSites } from '../../../core/network/edits/sites';
import { isGeographic, type Network, type Point, type Site, type SiteId } from '../../../core/network/network';
import { findSite } from '../../../core/network/sites';
import { axesOf } from '../../ui/labels';
import type { Column } from '../../ui/table/columns';
import { mapTyped } from '../../ui/typed-number';
import { coordinatesIn, readCoordinates } from '../../ui/typed-point';
import { figureColumn } from './shared-columns';

/** A network holds whole locations only, so a latitude waits in `halves` until its longitude is entered. */
export function coordinateColumns(network: Network, halves: Map<SiteId, Partial<Point>>): Column<Site>[] {
  const inDegrees = isGeographic(network.settings);
  const shownOf = (site?: Site): Partial<Point> | undefined => site && (site.location ?? halves.get(site.id));

  function locate(edited: Network, sites: readonly Site[], typed: readonly Partial<Point>[]): Network {
    const points = sites.map(({ id }, index) => [id, { ...shownOf(findSite(edited, id)), ...typed[index] }] as const);
    for (const [, { x = 0, y = 0 }] of points) checkedLocation(edited, { x, y });
    const locations = new Map<SiteId, Point | undefined>();
    for (const [id, { x, y }] of points) {
      locations.set(id, x === undefined || y === undefined ? undefined : { x, y });
      if ((x === undefined) === (y === undefined)) halves.delete(id);
      else halves.set(id, { x, y });
    }
    return locateSites(edited, locations);
  }

  return axesOf(network.settings).map(([axis, label]) => {
    const column = figureColumn(label, network.sites, (site: Site) => shownOf(site)?.[axis]);
    const isHalf = (site: Site): boolean => !site.location && halves.has(site.id);
    return {
      ...column,
      width: Math.max(column.width ?? 0, 68),
      hint: 'A site’s location is saved once it has both coordinates. Either cell takes both.',
      text: (site) => column.text(site) || (isHalf(site) ? 'needed' : ''),
      tone: (site) => (isHalf(site) ? 'warning' : undefined),
      accepts: (text) => coordinatesIn(text, inDegrees) !== undefined,
      enter: (sites, texts) =>
        mapTyped(readCoordinates(texts, axis, inDegrees), (typed) => (edited) => locate(edited, sites, typed)),
    };
  });
}
