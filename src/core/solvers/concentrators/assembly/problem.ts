// The problem, as `../problem.ts` defines it. `../kernel.ts` supplies the constants by name and writes the rest.
import { array } from '../../assembly/memory';

export declare const facilityCount: i32;
export declare const clientCount: i32;
export declare const offerCount: i32;
export declare const maxHubs: i32;
export declare const totalLoad: f64;
/** Every price is a multiple of this, or it is 0. */
export declare const priceGrain: f64;

export const NONE = -1;

export const openingPrice = array<f64>(facilityCount);
export const capacity = array<f64>(facilityCount);
/** The most of the clients' loads that it can serve. */
export const reach = array<f64>(facilityCount);
export const isHub = array<bool>(facilityCount);
/** A site's link to the root may be two facilities, with its hub and without. Only one of them may be used. */
export const twin = array<i32>(facilityCount);
/** How large a client is beside the others. It is never 0. */
export const heft = array<f64>(clientCount);

/** In the order of their facilities. */
export const offerFacility = array<i32>(offerCount);
export const offerClient = array<i32>(offerCount);
export const offerPrice = array<f64>(offerCount);
export const offerLoad = array<f64>(offerCount);
