import { fail } from "../../../support/errors.ts";
import { asText, text } from "../../../values/kinds/text.ts";
import { styleFor } from "../../../values/modes.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { ANYTHING, TEXT, count } from "../../parameters.ts";

const LAST_CODE_POINT = 0x10ffff;

export const TEXTS: Topic = {
  title: "Text",
  operations: [
    operation({
      word: "totext",
      summary: "A value as text, as the display modes show it",
      keywords: "string format label",
      examples: [['2 fix "pi is " pi totext +', '"pi is 3.14"']],
      run: taking([ANYTHING], ([value], env) => text(asText(value) ?? value.show(styleFor(env.modes, "words")))),
    }),
    operation({
      word: "ord",
      inverse: "chr",
      summary: "The Unicode code point of a character",
      keywords: "ascii code",
      examples: [['"A" ord', "65"]],
      run: taking([TEXT], ([string]) => {
        const point = string.codePointAt(0);
        const isOne = point !== undefined && String.fromCodePoint(point) === string;
        return isOne ? BigInt(point) : fail("domain", "needs a text of one character");
      }),
    }),
    operation({
      word: "chr",
      inverse: "ord",
      summary: "The character with a Unicode code point",
      keywords: "ascii letter",
      examples: [["0x3c0 chr", '"π"']],
      run: taking([count(0, LAST_CODE_POINT)], ([point]) => {
        const character = String.fromCodePoint(point);
        return /\p{Cs}/u.test(character) ? fail("domain", "a surrogate is no character") : text(character);
      }),
    }),
  ],
};
