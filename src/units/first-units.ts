/**
 * The units of the first release. These and the user's own take every prefix, and are tried before any other unit, so
 * that adding one to the catalog can never change what a spelling meant.
 */
export const FIRST_UNITS: ReadonlySet<string> = new Set(
  `m g s A K mol cd bit in ft yd mi furlong point pica nmi Ang AU pc lyr ha acre L l gal qt pt cup ozfl lb oz gr
  lbt slug ton tonl tonm ct min hr h day week yr mph knot R degC degF N lbf dyne kip J erg cal BTU eV Wh Hz W hp
  Pa bar atm mmHg inHg psi C V Ohm S F Wb H T G Mw rad deg sr lm lx Bq Gy Sv kat B`.split(/\s+/),
);
