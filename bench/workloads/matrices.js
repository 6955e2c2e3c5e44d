import { against, calc, digits, pari, python, times, tsrpn } from "../inputs.js";
import { scratchFile } from "../measure.js";

const cells = (size) => times(size, () => times(size, () => `0.${digits(34)}`));
const ours = (rows) => `[${rows.map((row) => `[${row}]`)}]`;
const paris = (rows) => `[${rows.join(";")}]`;
const words = (text, name = "matrix") => tsrpn("-p", "34", "-f", scratchFile(name, text));

/** Each side reads the same digits and prints its result. */
function besidePari(work, most, sizes, word, expression) {
  const measure = () => {
    const matrices = sizes.map(cells);
    const script = `print(${expression(...matrices.map(paris))})`;
    return against(5, words(`${matrices.map(ours).join(" ")} ${word}`), pari(script));
  };
  return { work: `${work} at 34 digits`, beside: "PARI/GP", needs: "gp", most, measure };
}

export const WORKLOADS = [
  {
    work: "inverse of a 50×50 matrix at 34 digits",
    beside: "Calc",
    needs: "emacs",
    most: 0.25,
    measure() {
      const matrix = ours(cells(50));
      return against(3, words(`${matrix} inv`), calc(34, [`inv(${matrix})`]));
    },
  },
  {
    work: "sum, multiple and total of a column of 500,000 reals",
    beside: "PARI/GP",
    needs: "gp",
    measure: () =>
      against(
        3,
        tsrpn("1 500000 range dup + 0.3 * total"),
        pari("v = vectorv(500000, k, k * 1.); print(vecsum((v + v) * 0.3))"),
      ),
  },
  besidePari("product of 100×100 matrices", 2, [100, 100], "*", (a, b) => `${a} * ${b}`),
  besidePari("inverse of a 100×100 matrix", 3, [100], "inv", (a) => `${a}^-1`),
  besidePari("eigenvalues of a 30×30 matrix", 5, [30], "eigenvalues", (a) => `polroots(charpoly(${a}))`),
  {
    work: "singular values of a 30×30 matrix at 34 digits",
    beside: "mpmath",
    needs: "python:mpmath",
    most: 1,
    measure() {
      const matrix = cells(30);
      const script = `from mpmath import *; mp.dps = 34; print(svd_r(matrix(${JSON.stringify(matrix)}), compute_uv=False))`;
      return against(5, words(`${ours(matrix)} singularvalues`), python("mpmath", script));
    },
  },
];
