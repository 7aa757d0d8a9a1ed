import { createHash } from 'node:crypto';
import { applyChange, type Change } from '../../core/network/change';
import { checkNetwork } from '../../core/network/check-network';
import { problemFingerprint } from '../../core/network/fingerprint';
import type { Network } from '../../core/network/network';
import { costUnit } from '../../core/network/units';
import { decode, encode, encodeNetwork, replay, type Recipe } from './blobs';
import type { Database } from './database';

/** The most changes that opening a revision replays. */
const MOST_REPLAY_STEPS = 64;
/** Replaying a change copies each list that it touches. Copying this many items takes about as long as decoding one. */
const COPIES_PER_DECODE = 8;
const CACHED_NETWORKS = 4;

export interface Derivation {
  readonly parentId: number;
  readonly change: Change;
  /** Without a label, the step cannot be undone. */
  readonly label?: string;
}

/** The changes since the last snapshot, and the items that they handle. */
interface Replay {
  readonly steps: number;
  readonly items: number;
}

/** A revision's row. Making it is the slow part of storing one, and needs no database. */
export interface EncodedRevision extends Replay {
  readonly sites: number;
  readonly demands: number;
  readonly unit: string;
  readonly fingerprint: string;
  readonly namesHash: string;
  readonly change: Uint8Array | null;
  readonly snapshot: Uint8Array | null;
}

/** Immutable states of networks. Each is a change to its parent, and now and then also a snapshot. */
export class Revisions {
  readonly #database: Database;
  /** The most recently used comes last. */
  readonly #cache = new Map<number, Network>();

  constructor(database: Database) {
    this.#database = database;
  }

  add(networkId: number, network: Network, from: Derivation): number {
    const parent = this.#database.require<Replay>(
      'network',
      'SELECT replay_steps AS steps, replay_items AS items FROM revisions WHERE id = :parentId',
      { parentId: from.parentId },
    );
    return this.insert(networkId, encodeRevision(network, { parent, change: from.change }), from.parentId, from.label);
  }

  /** A revision that undo and redo never reach: the network as a scenario would have it. */
  addAside(networkId: number, network: Network): number {
    return this.insert(networkId, encodeRevision(network), null);
  }

  insert(networkId: number, revision: EncodedRevision, parentId: number | null, label: string | null = null): number {
    const { change, snapshot, ...figures } = revision;
    const revisionId = this.#database.run(
      `INSERT INTO revisions (network_id, number, parent_id, label, sites, demands, unit, fingerprint, names_hash,
         replay_steps, replay_items)
       VALUES (:networkId, (SELECT coalesce(max(number), 0) + 1 FROM revisions WHERE network_id = :networkId),
         :parentId, :label, :sites, :demands, :unit, :fingerprint, :namesHash, :steps, :items)`,
      { networkId, parentId, label, ...figures },
    );
    this.#database.run('INSERT INTO revision_data VALUES (:revisionId, :change, :snapshot)', {
      revisionId,
      change,
      snapshot,
    });
    return revisionId;
  }

  load(revisionId: number): Network {
    const network = replay(this.recipe(revisionId, this.#cache), this.#cache);
    this.remember(revisionId, network);
    return network;
  }

  networkIdOf(revisionId: number): number {
    const sql = 'SELECT network_id AS networkId FROM revisions WHERE id = :revisionId';
    return this.#database.require<{ networkId: number }>('network', sql, { revisionId }).networkId;
  }

  fingerprintOf(revisionId: number): string {
    const sql = 'SELECT fingerprint FROM revisions WHERE id = :revisionId';
    return this.#database.require<{ fingerprint: string }>('network', sql, { revisionId }).fingerprint;
  }

  /** Above the id of every site that an edit of the network has added or deleted. It reads all those edits. */
  nextSiteIdAfterEdits(networkId: number): number {
    const sql = 'SELECT id FROM revisions WHERE network_id = :networkId AND parent_id IS NOT NULL';
    return this.#database.all<{ id: number }>(sql, { networkId }).reduce((next, { id }) => {
      const { removed = [], inserted = [] } = this.change(id).sites ?? {};
      return [...removed, ...inserted].reduce((most, [, site]) => Math.max(most, site.id + 1), next);
    }, 0);
  }

  remember(revisionId: number, network: Network): void {
    // An id from a transaction that is then rolled back would be given to another revision.
    if (this.#database.isWriting) return;
    this.#cache.delete(revisionId);
    this.#cache.set(revisionId, network);
    const [oldest] = this.#cache.keys();
    if (this.#cache.size > CACHED_NETWORKS) this.#cache.delete(oldest);
  }

  recipe(revisionId: number, atHand: { has(revisionId: number): boolean }): Recipe {
    const changes: Uint8Array[] = [];
    for (let id = revisionId; ;) {
      const { parentId } = this.#database.require<{ parentId: number }>(
        'network',
        'SELECT parent_id AS parentId FROM revisions WHERE id = :id',
        { id },
      );
      const base = atHand.has(id) ? id : this.#blob(id, 'snapshot');
      if (base) return { base, changes: changes.reverse() };
      changes.push(this.#blob(id, 'change') as Uint8Array);
      id = parentId;
    }
  }

  /** The change that made this revision from its parent. */
  change(revisionId: number): Change {
    return decode(this.#blob(revisionId, 'change') as Uint8Array);
  }

  /** A revision that poses the same problem under the same site names, by preference one with any of these runs. */
  findLike(
    { fingerprint, namesHash }: EncodedRevision,
    name: string,
    runUids: readonly string[],
  ): { networkId: number; revisionId: number } | undefined {
    return this.#database.get(
      `SELECT n.id AS networkId, v.id AS revisionId FROM revisions v JOIN networks n ON n.id = v.network_id
       WHERE NOT n.deleted AND v.fingerprint = :fingerprint AND v.names_hash = :namesHash
       ORDER BY v.id IN (SELECT revision_id FROM runs WHERE uid IN (SELECT value FROM json_each(:uids))) DESC,
         n.name = :name DESC, v.id = n.head_id DESC, v.id DESC
       LIMIT 1`,
      { fingerprint, namesHash, name, uids: JSON.stringify(runUids) },
    );
  }

  #blob(id: number, column: 'change' | 'snapshot'): Uint8Array | null {
    const sql = `SELECT ${column} AS blob FROM revision_data WHERE revision_id = :id`;
    return this.#database.require<{ blob: Uint8Array | null }>('network', sql, { id }).blob;
  }
}

/** Checks and encodes the revisions of a new network. `later` leads from the first to the current one. */
export function encodeRevisions(first: Network, later: readonly Change[]): EncodedRevision[] {
  let network = first;
  checkNetwork(network);
  const revisions = [encodeRevision(network)];
  for (const change of later) {
    network = applyChange(network, change);
    checkNetwork(network);
    revisions.push(encodeRevision(network, { parent: revisions[revisions.length - 1], change }));
  }
  return revisions;
}

function encodeRevision(network: Network, from?: { parent: Replay; change: Change }): EncodedRevision {
  const replayed = from && replayCost(from.parent, from.change, network);
  const names = JSON.stringify(network.sites.map(({ name }) => name));
  return {
    sites: network.sites.length,
    demands: network.demands.length,
    unit: costUnit(network),
    fingerprint: problemFingerprint(network),
    namesHash: createHash('sha256').update(names).digest('base64'),
    ...(replayed ?? { steps: 0, items: 0 }),
    change: from ? encode(from.change) : null,
    snapshot: replayed ? null : encodeNetwork(network),
  };
}

/** What replaying up to this change takes, unless a snapshot would be quicker to read. */
function replayCost(parent: Replay, change: Change, network: Network): Replay | undefined {
  const steps = parent.steps + 1;
  const items = parent.items + sumOverLists((list) => replayWork(change[list], network[list]?.length ?? 0));
  const size = sumOverLists((list) => network[list]?.length ?? 0);
  return steps <= MOST_REPLAY_STEPS && items <= size ? { steps, items } : undefined;
}

type List = Exclude<keyof Network, 'settings'>;

function sumOverLists(count: (list: List) => number): number {
  return count('sites') + count('links') + count('overrides') + count('demands') + count('tariff');
}

function replayWork(change: Change[List], length: number): number {
  return change ? change.removed.length + change.inserted.length + Math.floor(length / COPIES_PER_DECODE) : 0;
}
