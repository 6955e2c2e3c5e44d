/**
 * The words of each release, in the order that it registered them. What a prefix selects follows from that order and
 * must never change, so a word only ever takes its place after those of the releases before it.
 */
const RELEASES = [
  `add sub mult div neg sign mod idiv min2 max2 percent pctchange rand pow inv sq sqrt root abs abssq hypot floor
   ceil round trunc clean toint toreal fdiv tofrac approx numer denom exp ln 10^ log10 log2 logb expm1 lnp1 euler
   sinh cosh tanh asinh acosh atanh sin cos tan asin acos atan atan2 pi todeg torad arg conj re im tocomplex fact
   binom perm gamma lngamma digamma erf erfc utpn gcd lcm isqrt powmod invmod isprime nextprime factor totient and
   or xor not shl shr ashr rotl rotr clip popcount wordsize signed unsigned tohms fromhms plusminus interval modulo
   trans trace det rank identity solvelin lstsq dot cross eigenvalues polyroots total mean median sumsq var varbias
   stdev stdevbias min max sort linfit corr uconvert ustand uvalue drop clear swap dup over rot pick depth lastargs
   sumall pack unpack widen store recall purge < <= > >= == != simplify expand subst rewrite deriv antideriv taylor
   findroot integrate symbolic nosymbolic simpnone simpbasic simpfull eval if ifelse times while map reduce range
   plot hist prec rad deg hmsmode toggleangle rect polar togglecomplex bin oct dec hex cyclebase radix fracmode
   nofracmode resetmodes fix sci eng digits general group nogroup decimalcomma decimalpoint inotation jnotation
   pairnotation mixed nomixed zeros nozeros justifyleft justifycenter justifyright langnormal langflat langbig
   langunformatted langc langpascal langfortran langtex langmathematica undo redo quit help about refresh view edit
   inspect copy yank browse abbrev constant variable words algebra page trail savetrail inverse hyperbolic record
   replay showmacro recover`,
];

export const RELEASED_WORDS: readonly (readonly string[])[] = RELEASES.map((words) => words.split(/\s+/));

const FIRST_WORDS = new Set(RELEASED_WORDS[0]);

/** Whether a built-in word came after the first release, so that a user may have had the name first. */
export const isLate = (word: string): boolean => !FIRST_WORDS.has(word);
