/** The settings for link sizes, diversity and hops, and the assumptions behind delay, availability and growth. */
import type { Requirement, Setting } from './attribute';
import { MAX_COST } from './limits';

const requirement = { role: 'requirement', since: 3 } as const;
const volumeLimit = { ...requirement, range: { min: 0 }, unit: 'volume', neutral: Infinity, looser: 'higher' } as const;

export const TRAFFIC_REQUIREMENTS = {
  maxHops: {
    ...requirement,
    rule: 'max-hops',
    label: 'Links in a route',
    help: 'The most links in a route. With three, a route may pass through two hubs',
    range: { min: 1, max: 3, integer: true },
    neutral: 2,
    looser: 'higher',
  },
  maxLoad: {
    ...volumeLimit,
    rule: 'max-load',
    label: 'Load limit',
    help: 'The most traffic that a link may carry, after a failure too',
  },
  maxTransit: {
    ...volumeLimit,
    rule: 'max-transit',
    label: 'Transit limit',
    help: 'The most traffic that may pass through a hub, after a failure too',
  },
  maxUtilisation: {
    ...requirement,
    rule: 'max-utilisation',
    label: 'Utilisation limit',
    help: 'The most of its capacity that a link may use',
    range: { min: 1, max: 100 },
    unit: 'percent',
    bindsWith: 'tariff',
    neutral: 100,
    looser: 'higher',
  },
  trafficFactor: {
    ...requirement,
    rule: 'traffic-factor',
    label: 'Traffic factor',
    help: 'Multiplies every volume',
    range: { min: 0, max: 1e9 },
    unit: 'factor',
    bindsWith: 'volumes',
    neutral: 1,
    looser: 'lower',
  },
  trafficCost: {
    ...requirement,
    rule: 'traffic-cost',
    label: 'Traffic cost',
    help: 'Paid for each unit of volume and each unit of length, on main routes',
    range: { min: 0, max: MAX_COST },
    unit: 'cost',
    neutral: 0,
    looser: 'lower',
  },
  horizon: {
    ...requirement,
    rule: 'horizon',
    label: 'Horizon',
    help: 'One-off costs are spread over this many periods',
    range: { min: 1, max: 1e6 },
    unit: 'periods',
    bindsWith: 'tariff',
    neutral: 36,
    looser: 'higher',
  },
} as const satisfies Record<string, Requirement>;

export const CHOICES = {
  diversity: {
    ...requirement,
    rule: 'diversity',
    label: 'Survive',
    help: 'The failures that a demand with two or more routes must survive',
    choices: { link: 'A link or a hub', span: 'A cut or a risk group too', site: 'A whole site too' },
    neutral: 'link',
  },
  spare: {
    ...requirement,
    rule: 'spare',
    label: 'Spare capacity',
    help: 'Whether backups share their capacity, or each has its own',
    choices: { shared: 'Shared', dedicated: 'Dedicated (1+1)' },
    bindsWith: 'volumes',
    neutral: 'shared',
  },
  bothWays: {
    ...requirement,
    rule: 'both-ways',
    label: 'Traffic both ways',
    help: 'The capacity that a demand takes up where it has a volume in each direction',
    choices: { larger: 'The larger direction', sum: 'The sum of both' },
    bindsWith: 'volumes',
    neutral: 'larger',
  },
} as const satisfies Record<string, Setting<string>>;

const assumption = { role: 'information', since: 3 } as const;

/** They change what is reported, and no design. The rates of cuts and repairs are Net2Plan's defaults. */
export const ASSUMPTIONS = {
  speed: {
    ...assumption,
    rule: 'speed',
    label: 'Speed',
    help: 'How fast traffic travels, in km/s. The default is light in fibre',
    range: { min: 1e-6, max: 300_000 },
    neutral: 200_000,
  },
  hubDelay: {
    ...assumption,
    rule: 'hub-delay',
    label: 'Time at a hub',
    help: 'The delay that each hub adds to a route, in ms',
    range: { min: 0 },
    neutral: 0,
  },
  cutRate: {
    ...assumption,
    rule: 'cut-rate',
    label: 'Cuts',
    help: 'How often a span is cut, per 1,000 km and year',
    range: { min: 0 },
    neutral: 2,
  },
  repairHours: {
    ...assumption,
    rule: 'repair-hours',
    label: 'Repair time',
    help: 'The hours that it takes to repair a cut',
    range: { min: 0 },
    neutral: 24,
  },
  growth: {
    ...assumption,
    rule: 'growth',
    label: 'Growth',
    help: 'How much the traffic grows each year',
    range: { min: 0, max: 1000 },
    unit: 'percent',
    neutral: 0,
  },
  years: {
    ...assumption,
    rule: 'years',
    label: 'Years',
    help: 'The years of growth to price',
    range: { min: 0, max: 30, integer: true },
    neutral: 0,
  },
} as const satisfies Record<string, Setting<number>>;
