import type { Coordinates } from '../corrections';
import type { PairRecord, SiteRecord } from '../inventory';
import type { Attributes } from './attributes';

/** Its `location` is where the format's own means put it: in a drawing, unless the graph says what its `coordinates` are. */
export interface GraphNode extends Pick<SiteRecord, 'line' | 'key' | 'location' | 'reach'> {
  readonly attributes: Attributes;
}

export interface GraphEdge extends PairRecord {
  readonly attributes: Attributes;
  /** For a line on a map: the share of its cost that falls on this link, and the length along it. */
  readonly share?: number;
  readonly drawnLength?: number;
}

/** What all graph formats come to: nodes and edges with named attributes, whose meaning is still to be guessed. */
export interface Graph {
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
  readonly demands?: readonly GraphEdge[];
  /** The ids of the nodes that hold others. */
  readonly groups?: ReadonlySet<string>;
  /** The nodes' attribute that the edges were read from. */
  readonly neighbours?: string;
  /** Its `crs` attribute, as OSMnx and GeoPandas write it. */
  readonly crs?: unknown;
  /** What the nodes' own points are, where the format is a map. */
  readonly coordinates?: Coordinates;
  /** The units that the format fixes for attributes, by their names. */
  readonly units?: Readonly<Partial<Record<string, string>>>;
  /** The way that y grows in the format's drawings. */
  readonly screenY?: 'up' | 'down';
}
