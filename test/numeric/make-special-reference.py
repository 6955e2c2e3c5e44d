"""Prints special-reference.json from mpmath: python3 make-special-reference.py > special-reference.json"""

import json

from mpmath import *

mp.dps = 200
DIGITS = 60


def gammap(a, x):
    return exp(a * ln(x) - x - loggamma(a + 1)) * hyp1f1(1, a + 1, x, maxterms=10**6)


def gammaq(a, x):
    return gammainc(a, x, regularized=True) if a < 1000 else 1 - gammap(a, x)


def betai(a, b, x):
    if a + b < 1000:
        return betainc(a, b, 0, x, regularized=True)
    if x > 0.5:
        return 1 - betai(b, a, 1 - x)
    total, term, k = 0, x**a * (1 - x) ** b / (a * beta(a, b)), 0
    while term > total * eps:
        total, term, k = total + term, term * x * (a + b + k) / (a + 1 + k), k + 1
    return total


def tsf(t, n):
    half = betai(n / 2, mpf(0.5), n / (n + t * t)) / 2
    return half if t > 0 else 1 - half


def inverse(cdf, p, guess):
    return guess * exp(findroot(lambda u: ln(cdf(guess * exp(u)) / p), (0, 1e-6), tol=1e-150))


def fcdf(x, m, n):
    return betai(m / 2, n / 2, m * x / (m * x + n))


def binopdf(k, n, p):
    return binomial(n, k) * p**k * (1 - p) ** (n - k)


lngamma = loggamma
normpdf, normcdf = npdf, ncdf
normsf = lambda x, mean, sd: ncdf(-x, -mean, sd)
tpdf = lambda t, n: (1 + t * t / n) ** (-(n + 1) / 2) / sqrt(n) / beta(0.5, n / 2)
tcdf = lambda t, n: tsf(-t, n)
chi2pdf = lambda x, n: (x / 2) ** (n / 2 - 1) * exp(-x / 2) / 2 / gamma(n / 2)
chi2cdf = lambda x, n: gammap(n / 2, x / 2)
chi2sf = lambda x, n: gammaq(n / 2, x / 2)
fpdf = lambda x, m, n: (m * x / n) ** (m / 2) * (1 + m * x / n) ** (-(m + n) / 2) / x / beta(m / 2, n / 2)
fsf = lambda x, m, n: fcdf(1 / x, n, m)
binocdf = lambda k, n, p: betai(n - k, k + 1, 1 - p)
binosf = lambda k, n, p: fsum(binopdf(j, n, p) for j in arange(k + 1, n + 1))
poisspdf = lambda k, mean: exp(-mean) * mean**k / factorial(k)
poisscdf = lambda k, mean: gammaq(k + 1, mean)
poisssf = lambda k, mean: gammap(k + 1, mean)

# For each word, its arguments: ordinary ones, one for each method, and some beside zeros and poles.
ARGUMENTS = {
    "sec csc cot sech csch coth acot acsch": "0.83; -7.5; 4.71238898038468985769; (1.5,-0.25)",
    "asec acsc acoth asech": "1.00000000000000000003; -7.5; 0.3; -0.3; (1.5,-0.25); (0,2)",
    "cbrt": "7.3; 2e-400",
    "beta": "0.3 7.9; -2.5 0.7; 3e5 4.5e5; 1e-30 2",
    "gammap gammaq": "3.3 1.2; 3.3 47; 0.2 900; 12 400; 1e-20 0.5; 4.5 1e-50; 5e5 501234.5",
    "betai": "2.2 5.1 0.1; 2.2 5.1 0.97; 400.5 0.5 0.6; 1e-20 3e-20 0.4; 3 4 1e-70; 4e5 6e5 0.399",
    "besselj bessely besseli besselk": "0 0.7; 3 41.5; 2.7 9.1; -2.7 9.1; -3 2; 1.5 200; 0.3 7e4; 90 150; 250 3; 1 1e-30; 2.00000000000000000001 5",
    "besselj": "1 3.8317059702075123156144358863; 3 -2.5; 0 1e40",
    "zeta": "3.3; 0.4; -0.7; -13.2; 150; 0.99999999999999999997; -4.00000000000000000001; (0.5,21.022039638771554992); (-7.2,3); (2,300)",
    "lambertw": "0.4; 7e300; -0.2; -3e-20; -0.36787944117144232159; -0.36787944117144232160; -40",
    "erfinv": "0.23; -0.9; 4e-40; 0.99999999999999999999999999999997",
    "ellipk ellipe": "0.37; -250; 3e-30; 0.99999999999999999999999999999997",
    "ei si ci": "0.6; 37; -37; 400; -400; 3e-20; 0.372507410781366634461; 0.616505485620716233797",
    "agm": "3 1e-40; 2.5 2.5000000000000000001; 17 4",
    "gamma lngamma digamma": "(0.3,2); (-6.5,0.1); (-2.25,-40); (3,1e-40); (0,-1); (80,500)",
    "erf erfc": "(0.3,2); (-5,4); (0.1,25); (9,-30); (1,1e-40)",
    "normpdf normcdf normsf": "1.3 0.2 2; -55 0 1; 1e20 100000000000000000001 3",
    "tpdf tcdf tsf": "0.8 4; -250 2.5; 1e-20 9; 3 1e6; 45 500",
    "chi2pdf chi2cdf chi2sf": "2.2 5; 800 3; 1e-20 1; 998000 1e6",
    "fpdf fcdf fsf": "2.2 4 11; 1e9 2 7.5; 1e-12 3 3; 1.001 1e6 1e6",
    "binopdf binocdf": "6 15 0.35; 2 900 0.41237; 299000 1e6 0.3",
    "binosf": "6 15 0.35; 880 900 0.41237",
    "poisspdf poisscdf poisssf": "5 3.7; 300 2; 1 700; 1001000 1e6",
}

# The words, the tail that they invert, and a guess.
QUANTILES = [
    ("0.12 3 2 norminv", lambda x: ncdf(x, 3, 2), 0.6),
    ("1e-500 0 1 norminv", ncdf, -48),
    ("0.500000000000000000001 0 1 norminv", ncdf, 2.5e-21),
    ("0.99 6 tinv", lambda t: tcdf(t, mpf(6)), 3),
    ("1e-40 2.5 tinv", lambda t: tcdf(t, mpf(2.5)), -1e16),
    ("0.9 1e6 tinv", lambda t: tcdf(t, mpf(1e6)), 1.28),
    ("0.3 0.25 chi2inv", lambda x: chi2cdf(x, mpf(0.25)), 1e-4),
    ("0.999999999999 8 chi2inv", lambda x: chi2cdf(x, mpf(8)), 73),
    ("0.01 1e6 chi2inv", lambda x: chi2cdf(x, mpf(1e6)), 996700),
    ("0.9 4 11 finv", lambda x: fcdf(x, mpf(4), mpf(11)), 2.5),
    ("1e-25 9 2 finv", lambda x: fcdf(x, mpf(9), mpf(2)), 6e-7),
]


def number(text):
    return mpc(*text[1:-1].split(",")) if text[0] == "(" else mpf(text)


def row(words, value):
    return "  " + json.dumps([words, nstr(mpc(value).real, DIGITS), nstr(mpc(value).imag, DIGITS)])


rows = [
    row(f"{args} {word}", globals()[word](*map(number, args.split())))
    for words, cases in ARGUMENTS.items()
    for word in words.split()
    for args in cases.split("; ")
]
rows += [row(words, inverse(cdf, mpf(words.split()[0]), guess)) for words, cdf, guess in QUANTILES]
print("[\n" + ",\n".join(rows) + "\n]")
