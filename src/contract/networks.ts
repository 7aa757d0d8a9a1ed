import { z } from 'zod';
import type { Change } from '../core/network/change';
import type { Network, SiteId } from '../core/network/network';
import { changeSchema, networkSchema } from '../core/network/schema';
import { id, name, nothing, takes } from './call';
import { designRef } from './drafts';

export interface NetworkSummary {
  readonly id: number;
  readonly name: string;
  readonly sites: number;
  readonly demands: number;
  readonly updatedAt: string;
  /** Deleted networks keep their runs, and can be restored. */
  readonly deleted: boolean;
}

/** Where a network stands among its revisions. Undo and redo move along them, and survive a restart. */
export interface Head {
  readonly revisionId: number;
  /** Counts from 1 within the network. */
  readonly revisionNumber: number;
  /** The label of the step that undo would take back, or redo would make again: of the network, or of its design. */
  readonly undo: string | null;
  readonly redo: string | null;
  /** Changes with the design on screen. `null` while that is simply the latest run's. */
  readonly draftId: number | null;
  /** The run whose first design will go on screen. */
  readonly awaitedRunId: number | null;
}

export interface OpenedNetwork {
  readonly summary: NetworkSummary;
  readonly head: Head;
  readonly network: Network;
  /** No site of any of its revisions has had this id, or a higher one. */
  readonly nextSiteId: SiteId;
}

export interface Step {
  readonly head: Head;
  /** Turns the network at `base` into the one at `head`. */
  readonly change: Change;
}

const network = z.object({ networkId: id });

/** `base` is the revision that the caller sees. If the network has moved on, the call fails with a conflict. */
const atRevision = network.extend({ base: id });

export const networkCalls = {
  /** Newest first, by creation. */
  'networks.list': takes(nothing).gives<NetworkSummary[]>(),
  'networks.create': takes(z.object({ name, network: networkSchema })).gives<NetworkSummary>(),
  'networks.createThesisInstance': takes(z.object({ sites: z.int(), seed: z.int() })).gives<NetworkSummary>(),
  'networks.open': takes(network).gives<OpenedNetwork>(),
  'networks.head': takes(network).gives<Head>(),
  'networks.rename': takes(network.extend({ name })).gives<null>(),
  'networks.duplicate': takes(network).gives<NetworkSummary>(),
  'networks.setDeleted': takes(network.extend({ deleted: z.boolean() })).gives<null>(),
  /** Removes a deleted network and its runs for good. */
  'networks.purge': takes(network).gives<null>(),
  /**
   * Answers once the edit is on disk. `show` puts a design on screen in the same step. With `showAs`, that is a copy
   * under this name, which follows the edit as an adopted scenario would.
   */
  'networks.edit': takes(
    atRevision.extend({ label: name, change: changeSchema, show: designRef.optional(), showAs: name.optional() }),
  ).gives<Head>(),
  'networks.undo': takes(atRevision).gives<Step>(),
  'networks.redo': takes(atRevision).gives<Step>(),
  'revisions.get': takes(z.object({ revisionId: id })).gives<Network>(),
};
