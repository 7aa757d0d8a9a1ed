import type { Network } from '../network/network';
import { REQUIREMENT_RULES, rulesInForce, type RequirementRule } from '../network/requirements';

export const ALGORITHM_IDS = ['auto', 'grasp-pr', 'dm-grasp-pr', 'mdm-grasp-pr', 'star', 'exact'] as const;
export type AlgorithmId = (typeof ALGORITHM_IDS)[number];

/** The form field, the flag (`minSupport` is `--min-support`) and the validation all come from this. */
export interface Parameter {
  readonly name: string;
  readonly label: string;
  readonly help: string;
  readonly integer: boolean;
  readonly min: number;
  readonly max: number;
  readonly default: number;
}

export interface Algorithm {
  readonly label: string;
  readonly summary: string;
  /** One colour-blind-safe colour, the same in every chart and canvas. */
  readonly colour: string;
  readonly parameters: readonly Parameter[];
  /** Applies unless the run has an iteration limit or a time limit of its own. */
  readonly defaultIterations?: number;
  /** Whether the seed changes the result. */
  readonly seeded: boolean;
  /** Whether one run can use several processes. */
  readonly parallel: boolean;
  /** Whether it can begin from an earlier design. */
  readonly warmStart: boolean;
  /** The rules that it meets. Given others it solves the thesis's problem, and its design is marked with what it breaks. */
  readonly supports: readonly RequirementRule[];
}

const poolSize: Parameter = {
  name: 'poolSize',
  label: 'Pool size',
  help: 'Designs kept for path-relinking',
  integer: true,
  min: 2,
  max: 100,
  default: 10,
};

const mining: Parameter[] = [
  {
    name: 'eliteSize',
    label: 'Elite set size',
    help: 'Designs kept for mining',
    integer: true,
    min: 2,
    max: 16,
    default: 10,
  },
  {
    name: 'minSupport',
    label: 'Minimum support',
    help: 'Elite designs that must share a pattern',
    integer: true,
    min: 1,
    max: 16,
    default: 2,
  },
  {
    name: 'patterns',
    label: 'Patterns',
    help: 'Largest patterns kept from a mining',
    integer: true,
    min: 1,
    max: 100,
    default: 10,
  },
];

const stablePercent: Parameter = {
  name: 'stablePercent',
  label: 'Stable period (%)',
  help: 'Share of the iterations for which the elite set must stand still before it is mined',
  integer: false,
  min: 0,
  max: 100,
  default: 1,
};

const thesis = { defaultIterations: 1000, seeded: true, parallel: false, warmStart: false, supports: [] };

/** Descriptions only, so that screens can read them without loading a solver. Colours are Okabe and Ito's. */
export const ALGORITHMS: Record<AlgorithmId, Algorithm> = {
  auto: {
    label: 'Auto',
    summary: 'The best choice for most networks. Improves for as long as it is given.',
    colour: '#0072b2',
    parameters: [],
    seeded: true,
    parallel: true,
    warmStart: true,
    supports: REQUIREMENT_RULES,
  },
  'grasp-pr': {
    ...thesis,
    label: 'GRASP-PR',
    summary: 'Random construction, local search and path-relinking, as in the thesis.',
    colour: '#e69f00',
    parameters: [poolSize],
  },
  'dm-grasp-pr': {
    ...thesis,
    label: 'DM-GRASP-PR',
    summary: 'GRASP-PR that mines its best designs once, halfway, and builds on the patterns.',
    colour: '#009e73',
    parameters: [poolSize, ...mining],
  },
  'mdm-grasp-pr': {
    ...thesis,
    label: 'MDM-GRASP-PR',
    summary: 'GRASP-PR that mines its best designs each time they settle.',
    colour: '#cc79a7',
    parameters: [poolSize, ...mining, stablePercent],
  },
  star: {
    label: 'Star',
    summary: 'The cheapest single hub: a baseline.',
    colour: '#7f7f7f',
    parameters: [],
    seeded: false,
    parallel: false,
    warmStart: false,
    supports: [],
  },
  exact: {
    label: 'Exact',
    summary: 'Proves the optimum on small networks, and otherwise gives a lower bound.',
    colour: '#d55e00',
    parameters: [],
    seeded: true,
    parallel: false,
    warmStart: true,
    supports: REQUIREMENT_RULES,
  },
};

/** Whether the network has a rule that the algorithm does not support. */
export function ignoresRules(algorithm: AlgorithmId, network: Network): boolean {
  return rulesInForce(network).some((rule) => !ALGORITHMS[algorithm].supports.includes(rule));
}
