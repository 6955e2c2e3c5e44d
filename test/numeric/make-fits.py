"""Writes fits.json: hard regressions on made-up data, solved by mpmath with 150 digits."""
import json, random
from mpmath import *

mp.dps = 150
random.seed(1)


def solved(model, rows, start):
    """Gauss-Newton steps from near the answer, and the standard errors there."""
    points, p = [[mpf(cell) for cell in row] for row in rows], matrix(start)
    for _ in range(200):
        r = matrix([row[-1] - model(*p, *row[:-1]) for row in points])
        slope = lambda row, k: diff(lambda t: model(*p[:k], t, *p[k + 1 :], *row[:-1]), p[k], h=mpf(10) ** -50)
        jacobian = matrix([[slope(row, k) for k in range(len(p))] for row in points])
        spread = (jacobian.T * jacobian) ** -1
        step = spread * (jacobian.T * r)
        p += step
        if all(abs(s) < abs(x) * 1e-50 for s, x in zip(step, p)):
            break
    variance = (r.T * r)[0] / (len(rows) - len(p))
    return [nstr(x, 45) for k in range(len(p)) for x in (p[k], sqrt(spread[k, k] * variance))]


def case(name, rows, words, model, start):
    data = "".join(f"[{', '.join(row)}]" for row in rows)
    return {"name": name, "words": f"[{data}] {words}", "expected": " ".join(solved(model, rows, start))}


def curve(name, formula, truth, guesses, low, high, count, noise):
    names = list("abcdfg"[: len(truth)])
    model = eval(f"lambda {','.join(names)},x: {formula.replace('^', '**')}")
    xs = [f"{low + (high - low) * k / (count - 1):.5g}" for k in range(count)]
    rows = [[x, f"{float(model(*truth, mpf(x))) + random.gauss(0, noise):.7g}"] for x in xs]
    return case(name, rows, f"'{formula}' {names} {guesses} fit", model, truth)


def polynomial(name, rows, degree):
    return case(name, rows, f"{degree} polyfiterr", lambda *p: polyval(list(p[:-1]), p[-1]), [1] * (degree + 1))


years = [[str(1950 + k), str(108000 + 1450 * k + random.randint(0, 9)), str(random.randint(60000, 70000))] for k in range(10)]
cases = [
    polynomial("degree 10 far from zero", [[f"{-9 + k / 5:.1f}", f"{random.random():.4f}"] for k in range(25)], 10),
    polynomial("noise that dwarfs a quintic", [[str(x), str(x**5 + random.randint(-(10**8), 10**8))] for x in range(15)], 5),
    case("nearly dependent columns", years, "'a + b u + c v' ['a', 'b', 'c'] [0, 0, 0] fit", lambda a, b, c, u, v: a + b * u + c * v, [1] * 3),
    curve("a plateau beside the guesses", "a*exp(-x/b)+c", [50, 30, 20], [1, 1, 1], 0, 100, 12, 1),
    curve("a pole beside the guesses", "a*x/(b+x)", [200, 0.06], [1, 1], 0.02, 1.1, 12, 8),
    curve("guesses that overflow doubles", "a*exp(b*x)", [3, 0.002], [1, 1], 0, 2000, 10, 1),
    curve("a width that is squared", "a*exp(-((x-b)/c)^2)", [10, 3, 0.7], [1, 1, 1], 0, 6, 20, 0.2),
    curve("three decays", "a*exp(-b*x)+c*exp(-d*x)+f*exp(-g*x)", [0.1, 1, 0.9, 3, 1.5, 5], [0.5, 0.7, 3.6, 4.2, 4, 6.3], 0, 1.2, 16, 1e-7),
    curve("a function that doubles lack", "a*erf(b*x)", [4, 0.5], [1, 1], 0, 5, 8, 0.05),
]
with open(__file__.replace("make-fits.py", "fits.json"), "w") as file:
    json.dump(cases, file, indent=2)
    file.write("\n")
