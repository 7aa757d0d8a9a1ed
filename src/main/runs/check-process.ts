import type { Reply } from '../../contract/call';
import { InputError, messageOf } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import { runCheck, type ToChecker } from './checks';
import { unpackNetwork } from './packing';
import { connectToParent } from './parent-port';

const parent = connectToParent<ToChecker, Reply<unknown>>();
let network: Network;

parent.onMessage((message) => {
  if ('network' in message) return void (network = unpackNetwork(message.network));
  try {
    parent.send({ ok: true, result: runCheck(network, message.check, message.given) });
  } catch (error) {
    const kind = error instanceof InputError ? 'input' : 'internal';
    parent.send({ ok: false, fault: { kind, message: messageOf(error) } });
  }
});
