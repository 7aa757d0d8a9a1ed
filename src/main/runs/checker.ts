import type { Reply } from '../../contract/call';
import { isQuickToAnalyse } from '../../core/design/analysis/analysis';
import { adoptVerdict } from '../../core/design/analysis/verdict';
import type { Design } from '../../core/design/design';
import { InputError } from '../../core/input-error';
import type { Network } from '../../core/network/network';
import { limitsLengths } from '../../core/network/requirements';
import { hasCapacities } from '../../core/network/traffic';
import { runCheck, type ArgumentsOf, type Check, type ResultOf } from './checks';
import type { Child, Spawn } from './child';
import { packDesign, packNetwork, type PackedDesign } from './packing';

/** Without paths, lengths or loads to work out, even a huge design is checked in less time than it takes to send. */
function isSlowToCheck(network: Network): boolean {
  const isInvolved = network.settings.linkRule === 'routed' || limitsLengths(network) || hasCapacities(network);
  return isInvolved && !isQuickToAnalyse(network);
}

/**
 * Makes main's checks on one network. Where they would freeze the window, it has a process of its own make them. That
 * one runs no solver, starts with the first question, and keeps the paths that it has found until `close`.
 */
export class Checker {
  readonly #spawn: Spawn;
  readonly #network: Network;
  readonly #waiting: ((reply: Reply<unknown>) => void)[] = [];
  #child?: Child;

  constructor(spawn: Spawn, network: Network) {
    this.#spawn = spawn;
    this.#network = network;
  }

  /** For one piece of work, after which the process is gone. */
  static async once<Result>(spawn: Spawn, network: Network, work: (checker: Checker) => Promise<Result>) {
    const checker = new Checker(spawn, network);
    return await work(checker).finally(() => checker.close());
  }

  /** Once this resolves, `evaluateDesign` is quick for the design. */
  async evaluate(design: Design, packed?: PackedDesign): Promise<void> {
    const network = this.#network;
    if (isSlowToCheck(network))
      adoptVerdict({ network, design }, await this.ask('verdict', packed ?? packDesign(design)));
  }

  async ask<Name extends Check>(check: Name, ...given: ArgumentsOf<Name>): Promise<ResultOf<Name>> {
    if (!isSlowToCheck(this.#network)) return runCheck(this.#network, check, given) as ResultOf<Name>;
    (this.#child ??= this.#start()).send({ check, given });
    const reply = await new Promise<Reply<unknown>>((resolve) => this.#waiting.push(resolve));
    if (reply.ok) return reply.result as ResultOf<Name>;
    throw reply.fault.kind === 'input' ? new InputError(reply.fault.message) : new Error(reply.fault.message);
  }

  close(): void {
    this.#child?.kill();
  }

  #start(): Child {
    const child = this.#spawn('check-process');
    child.onMessage((reply) => this.#waiting.shift()?.(reply as Reply<unknown>));
    child.onExit((detail) => {
      this.#child = undefined;
      const message = `The check ended early (${detail.split('\n')[0]}), perhaps for lack of memory.`;
      for (const resolve of this.#waiting.splice(0)) resolve({ ok: false, fault: { kind: 'internal', message } });
    });
    child.send({ network: packNetwork(this.#network) });
    return child;
  }
}
