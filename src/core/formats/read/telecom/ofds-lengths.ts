// The Open Fibre Data Standard gives a span's length where the publisher knows it, in its JSON and its GeoJSON alike.
import { isGiven } from '../graph/attributes';
import type { GraphEdge } from '../graph/graph';
import type { Origin } from '../origin';

export const OFDS_UNITS = { fibreLength: 'km' };

export function completeFibreLengths(edges: GraphEdge[], origin: Origin): void {
  const isKnown = ({ attributes }: GraphEdge): boolean => isGiven(attributes.get('fibreLength'));
  if (!edges.some(isKnown)) return;
  edges.forEach((edge, index) => {
    if (isKnown(edge) || !edge.drawnLength) return;
    origin.warn(edge.line, 'a span has no fibreLength, so its length is measured along its route.');
    edges[index] = { ...edge, share: 1, attributes: new Map(edge.attributes).set('fibreLength', edge.drawnLength) };
  });
}
