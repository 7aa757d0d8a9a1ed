import { setImmediate } from 'node:timers/promises';
import type { Design } from '../../core/design/design';
import { InputError, messageOf } from '../../core/input-error';
import { solve } from '../../core/solvers/solve';
import { packDesign, unpackDesign, unpackNetwork, type PackedDesign } from './packing';
import { connectToParent } from './parent-port';
import type { FromSolver, SolveOrder, ToSolver } from './solver-messages';

const parent = connectToParent<ToSolver, FromSolver>();
let stopRequested = false;
let shared: PackedDesign | undefined;

parent.onMessage((message) => {
  if (message.type === 'stop') stopRequested = true;
  else if (message.type === 'shared') shared = message.design;
  else {
    carryOut(message).catch((error: unknown) =>
      parent.send({ type: 'failed', message: messageOf(error), input: error instanceof InputError }),
    );
  }
});

async function carryOut({ network: packed, request, start, lane }: SolveOrder): Promise<void> {
  const network = unpackNetwork(packed);
  parent.send({ type: 'started' });
  let sent: Design | undefined;
  const result = await solve(network, request, {
    start,
    lane,
    onProgress: (progress, improvements) => parent.send({ type: 'progress', progress, improvements }),
    onDesign: (best) => parent.send({ type: 'design', design: packDesign((sent = best)) }),
    breathe: () => setImmediate(),
    stopRequested: () => stopRequested,
    takeShared: () => {
      const taken = shared && unpackDesign(shared);
      shared = undefined;
      return taken;
    },
  });
  if (!result.design) return parent.send({ type: 'no-design', result });
  const { design, ...figures } = result;
  parent.send({ type: 'done', figures, ...(design !== sent && { design: packDesign(design) }) });
}
