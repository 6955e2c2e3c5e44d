"""Prints reference.json from mpmath: python3 make-reference.py > reference.json"""

import json
import random

import mpmath as mp

mp.mp.dps = 400
random.seed(7)
DIGITS = 60


def degrees_out(f):
    return lambda *args: mp.degrees(f(*args))


def decimal(low, high):
    return "%.11f" % random.uniform(low, high)


# name: (function, range of random arguments, hard arguments)
REAL = {
    "exp": (mp.exp, (-50, 50), ["1e-30", "123456.7"]),
    "expm1": (mp.expm1, (-2, 2), ["1e-25"]),
    "ln": (mp.ln, (0, 9), ["1.0000000000000000000000000007", "3e-99999999"]),
    "ln1p": (mp.log1p, (-1, 3), ["-0.9999999999999999999999993"]),
    "sqrt": (mp.sqrt, (0, 99), ["3e99999999"]),
    "sin": (mp.sin, (-9, 9), ["7e200", "6.2831853071795864769252867666"]),
    "cos": (mp.cos, (-9, 9), ["4.71238898038468985769396507"]),
    "tan": (mp.tan, (-9, 9), ["4.71238898038468985769396507"]),
    "asin": (mp.asin, (-1, 1), ["-0.999999999999999999999997"]),
    "acos": (mp.acos, (-1, 1), ["0.999999999999999999999997"]),
    "atan": (mp.atan, (-9, 9), ["3e40"]),
    "sinDegrees": (lambda x: mp.sinpi(x / 180), (-720, 720), ["180.00000000000000000003"]),
    "tanDegrees": (lambda x: mp.tan(mp.radians(x)), (-720, 720), ["89.99999999999999999997"]),
    "acosDegrees": (degrees_out(mp.acos), (-1, 1), ["0.50000000000000000001"]),
    "sinh": (mp.sinh, (-9, 9), ["3e-12"]),
    "cosh": (mp.cosh, (-9, 9), ["54321"]),
    "tanh": (mp.tanh, (-9, 9), ["31"]),
    "asinh": (mp.asinh, (-9, 9), ["-7e50"]),
    "acosh": (mp.acosh, (1, 9), ["1.0000000000000000000000003"]),
    "atanh": (mp.atanh, (-1, 1), ["-0.9999999999999999999999993"]),
    "gamma": (mp.gamma, (-20, 20), ["-3.00000000000000000001", "54321.5"]),
    "lnGamma": (lambda x: mp.loggamma(x).real, (-20, 20), ["2.00000000000000000003"]),
    "digamma": (mp.digamma, (-20, 20), ["1.46163214496836234126"]),
    "erf": (mp.erf, (-4, 4), ["3e-40"]),
    "erfc": (mp.erfc, (-4, 4), ["321"]),
}
COMPLEX = "exp expm1 ln sin cos tan sinh cosh tanh asin acos atan asinh acosh atanh sqrt".split()
ON_CUTS = [("3", "0"), ("-3", "0"), ("0", "3"), ("0", "-3"), ("0.6", "0.8"), ("-1", "1e-40")]


def text(x):
    return mp.nstr(x, DIGITS) if abs(x) > mp.mpf("1e-300") or x == 0 else "0"


rows = []
for name, (f, bounds, hard) in REAL.items():
    for x in [decimal(*bounds) for _ in range(3)] + hard:
        rows.append([name, [x], [mp.nstr(f(mp.mpf(x)), DIGITS)]])
for name in COMPLEX:
    for re, im in [(decimal(-4, 4), decimal(-4, 4)) for _ in range(2)] + ON_CUTS:
        z = mp.mpc(getattr(mp, name)(mp.mpc(re, im)))
        rows.append([name, [re, im], [text(z.real), text(z.imag)]])
print("[\n" + ",\n".join("  " + json.dumps(row) for row in rows) + "\n]")
