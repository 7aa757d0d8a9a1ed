import type { Handlers } from '../../contract';
import type { networkCalls, NetworkSummary } from '../../contract/networks';
import { InputError } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import { thesisInstance } from '../../core/network/thesis-instance';
import type { Networks } from '../store/networks';
import type { Context } from './context';
import { copyOf, namedCopyOf } from './drafts';
import { refuseIfUnderWay } from './runs';
import type { Scheduler } from './scheduler';

export function networkHandlers(context: Context, scheduler: Scheduler): Handlers<keyof typeof networkCalls> {
  function change<Result>(work: (networks: Networks) => Result): Result {
    const result = work(context.store.networks);
    context.emit({ type: 'networks' });
    return result;
  }

  /** History shows networks' names and hides the deleted ones' runs, so these changes concern it too. */
  function changeListing(work: (networks: Networks) => void): null {
    change(work);
    context.emit({ type: 'history' });
    return null;
  }

  function create(name: string, network: Network): NetworkSummary {
    return change((networks) => networks.summary(networks.create(name, network).networkId));
  }

  return {
    'networks.list': () => context.store.networks.list(),
    'networks.create': ({ name, network }) => create(name, network),
    'networks.createThesisInstance': ({ sites, seed }) => create(`a${sites}-${seed}`, thesisInstance(sites, seed)),
    'networks.open': ({ networkId }) => context.store.networks.open(networkId),
    'networks.head': ({ networkId }) => context.store.networks.head(networkId),
    'networks.rename': ({ networkId, name }) => changeListing((networks) => networks.rename(networkId, name)),
    'networks.duplicate'({ networkId }) {
      const { summary, network } = context.store.networks.open(networkId);
      return create(`${summary.name} copy`, network);
    },
    async 'networks.setDeleted'({ networkId, deleted }) {
      if (deleted) await scheduler.haltNetwork(networkId);
      return changeListing((networks) => networks.setDeleted(networkId, deleted));
    },
    'networks.purge'({ networkId }) {
      const { networks, history, comparisons } = context.store;
      if (!networks.summary(networkId).deleted) throw new InputError('Only a deleted network can be removed for good.');
      for (const work of [...history.ofNetwork(networkId), ...comparisons.list(networkId)])
        refuseIfUnderWay('network', work);
      return changeListing(() => networks.purge(networkId));
    },
    async 'networks.edit'({ networkId, base, label, change: edit, show, showAs }) {
      const { store } = context;
      const named = show && showAs !== undefined ? await namedCopyOf(context, show, base, showAs) : undefined;
      const alongside =
        show &&
        (() => store.drafts.show(networkId, named ?? copyOf(store, networkId, show), { label, withEdit: true }));
      return change((networks) => networks.edit(networkId, base, label, edit, alongside));
    },
    'networks.undo': ({ networkId, base }) => change((networks) => networks.step(networkId, base, 'undo')),
    'networks.redo': ({ networkId, base }) => change((networks) => networks.step(networkId, base, 'redo')),
    'revisions.get': ({ revisionId }) => context.store.revisions.load(revisionId),
  };
}
