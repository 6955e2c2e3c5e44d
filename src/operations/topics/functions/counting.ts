import { bernoulli } from "../../../numeric/integers/bernoulli.ts";
import { doubleFactorial, fibonacci, stirlingSecond } from "../../../numeric/integers/sequences.ts";
import { fail } from "../../../support/errors.ts";
import { taking } from "../../behaviours.ts";
import { type Topic, operation } from "../../operation.ts";
import { WHOLE } from "../../parameters.ts";

export const COUNTING: Topic = {
  title: "Sequences of numbers",
  operations: [
    operation({
      word: "fib",
      summary: "Fibonacci number: 0, 1, 1, 2, 3, 5, … from n = 0",
      effect: "n → F(n)",
      examples: [["10 fib", "55"]],
      run: taking([WHOLE], ([n]) => fibonacci(n)),
    }),
    operation({
      word: "dfact",
      summary: "Double factorial: n (n - 2) (n - 4) …",
      keywords: "semifactorial",
      effect: "n → n!!",
      examples: [["7 dfact", "105"]],
      run: taking([WHOLE], ([n]) => doubleFactorial(n)),
    }),
    operation({
      word: "bernoulli",
      summary: "Bernoulli number, as a fraction; that of 1 is -1:2",
      effect: "n → B(n)",
      examples: [["4 bernoulli", "-1:30"]],
      run: taking([WHOLE], ([n]) => (n < 0n ? fail("domain", "needs a number that is not negative") : bernoulli(n))),
    }),
    operation({
      word: "stirling2",
      summary: "Stirling number of the second kind: the ways to split n things into k groups",
      keywords: "set partitions",
      effect: "n k → S(n, k)",
      examples: [["4 2 stirling2", "7"]],
      run: taking([WHOLE, WHOLE], ([n, k]) => stirlingSecond(n, k)),
    }),
  ],
};
