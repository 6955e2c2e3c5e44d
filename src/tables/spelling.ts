import { plainPunctuation } from "../support/text.ts";

export type DecimalMark = "." | ",";

/**
 * A number as people write it, with the plain decimal that it means under each decimal mark.
 * `1.5` has only a reading for the point, `1,234` has two that differ, and `12` has the same one twice.
 */
export type Spelling = Readonly<Record<DecimalMark, string | undefined>>;

const CURRENCY = String.raw`(?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF|JPY|CNY|INR|CAD|AUD|SEK|NOK|DKK|PLN|kr\.?|zł|Kč|Rs\.?|Fr\.)`;
const CURRENCY_BEFORE = new RegExp(`^([-+]?) ?${CURRENCY} *`, "u");
const CURRENCY_AFTER = new RegExp(` ?${CURRENCY}$`, "u");

/** Where these signs come first, the decimal mark is a point and prices do not have three places. */
const THOUSANDS_OF_MONEY = /^[-+(]?[$£¥₹] ?-?[1-9]\d{0,2},\d{3}\)?$/;

const FULL_WIDTH = /[\uff01-\uffe6]+/g;
const WHOLE = /^-?\d+$/;
const PLAIN_WITH_POINT = /^-?\d+\.\d+$/;
const POINT_MAY_GROUP = /^-?[1-9]\d{0,2}\.\d{3}$/;

function unsignedPattern(mark: DecimalMark): RegExp {
  const inThrees = String.raw`[1-9]\d{0,2}(?<separator>[${mark === "." ? "," : "."} '])\d{3}(?:\k<separator>\d{3})*`;
  const indian = mark === "." ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : "";
  const fraction = String.raw`(?:[${mark}](?<fraction>\d${mark === "." ? "*" : "+"}))?`;
  const scientific = String.raw`e(?<exponent>[-+]?\d+)`;
  return new RegExp(String.raw`^(?=[${mark}]?\d)(?<whole>\d*|${inThrees}${indian})${fraction}(?:${scientific})?$`, "i");
}

const UNSIGNED = { ".": unsignedPattern("."), ",": unsignedPattern(",") };

/** Undefined if the text, which has no white space around it, is not a number under either mark. */
export function spell(text: string): Spelling | undefined {
  if (WHOLE.test(text)) return { ".": text, ",": text };
  if (PLAIN_WITH_POINT.test(text)) {
    return { ".": text, ",": POINT_MAY_GROUP.test(text) ? text.replace(".", "") : undefined };
  }
  if (!/[\d０-９]/.test(text)) return undefined;
  const plain = unquoted(plainPunctuation(text).replace(FULL_WIDTH, (wide) => wide.normalize("NFKC")));
  const { sign, digits, percent } = undress(plain);
  const read = (mark: DecimalMark): string | undefined => {
    const parts = UNSIGNED[mark].exec(digits)?.groups;
    // A mantissa is never grouped, so 1,234e5 has a decimal comma.
    if (!parts || (parts.exponent && (percent || /\D/.test(parts.whole ?? "")))) return undefined;
    const fraction = parts.fraction ? `.${parts.fraction}` : "";
    const exponent = percent ? "-2" : parts.exponent;
    return `${sign}${parts.whole?.replace(/\D/g, "") || "0"}${fraction}${exponent ? `e${exponent}` : ""}`;
  };
  const spelling = { ".": read("."), ",": THOUSANDS_OF_MONEY.test(plain) ? undefined : read(",") };
  return (spelling["."] ?? spelling[","]) === undefined ? undefined : spelling;
}

/** Spreadsheets keep a number as text by writing `'12` or `="12"`. */
function unquoted(text: string): string {
  return text.replace(/^=?"(.*)"$|^'([^']*)'?$/, "$1$2").trim();
}

/** Takes off what stands around the digits: a currency, a percent sign, and a sign in any of its places. */
function undress(text: string): { sign: "" | "-"; digits: string; percent: boolean } {
  const withoutCurrency = (amount: string): string =>
    CURRENCY_BEFORE.test(amount) ? amount.replace(CURRENCY_BEFORE, "$1") : amount.replace(CURRENCY_AFTER, "");
  const amount = withoutCurrency(text);
  const inParentheses = amount.startsWith("(") && amount.endsWith(")");
  const signed = inParentheses ? `-${withoutCurrency(amount.slice(1, -1).trim())}` : amount;
  const percent = signed.endsWith("%");
  const number = percent ? signed.slice(0, -1).trimEnd() : signed;
  if (number.startsWith("-")) return { sign: "-", digits: number.slice(1), percent };
  if (number.endsWith("-")) return { sign: "-", digits: number.slice(0, -1), percent };
  return { sign: "", digits: number.replace(/^\+/, ""), percent };
}

/** The only decimal mark that this number can have, if there is just one. */
export function requiredMark(spelling: Spelling): DecimalMark | undefined {
  if (spelling[","] === undefined) return ".";
  return spelling["."] === undefined ? "," : undefined;
}

export function isAmbiguous(spelling: Spelling): boolean {
  return requiredMark(spelling) === undefined && spelling["."] !== spelling[","];
}

/** Every decimal mark that one of these numbers requires. */
export function requiredMarks(spellings: Iterable<Spelling | undefined>): DecimalMark[] {
  const marks = new Set<DecimalMark | undefined>();
  for (const spelling of spellings) if (spelling) marks.add(requiredMark(spelling));
  return [...marks].filter((mark) => mark !== undefined);
}
