/** A bundle of its own. It gives the built-in Temporal where there is one. */
export { Temporal } from "temporal-polyfill";
