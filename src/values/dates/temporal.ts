import { loadBundle } from "../../support/bundles.ts";
import { once } from "../../support/lazy.ts";
import type * as Polyfill from "../temporal-polyfill.ts";

const polyfill = once(() => loadBundle("temporal") as typeof Polyfill);

/** Only named zones and the odd corners of the calendar need it, so a table of dates does not wait for it. */
export const temporal = (): typeof Polyfill.Temporal => polyfill().Temporal;
