"""Prints distributions.tsv, the built-in distributions' reference values, using SciPy alone."""
import numpy as np
import scipy
from scipy import integrate, optimize, stats

SHARES = (0.001, 0.1, 0.45, 0.8, 0.999)


def row(kind, parameters, cdf, quantile, mean, variance):
    quantiles = [float(quantile(p)) for p in SHARES]
    cells = [
        kind,
        parameters,
        f"{mean:.14g}",
        f"{variance:.14g}",
        " ".join(f"{p}={q:.14g}" for p, q in zip(SHARES, quantiles)),
        " ".join(f"{t}={cdf(t):.14g}" for t in (float(f"{q:.3g}") for q in quantiles)),
    ]
    print("\t".join(cells))


def whole(kind, parameters, law):
    row(kind, parameters, law.cdf, law.ppf, law.mean(), law.var())


def moments(law, low, high, mass=1.0):
    def moment(power):
        return integrate.quad(lambda t: t**power * law.pdf(t) / mass, low, high,
                              epsabs=1e-13, epsrel=1e-13, limit=500)[0]
    return moment(1), moment(2) - moment(1) ** 2


def cut(kind, parameters, law, low=0.0, high=np.inf, shift=0.0):
    mass = law.sf(low) - law.sf(high)
    mean, variance = moments(law, low, high, mass)
    row(kind, parameters,
        lambda t: np.clip((law.sf(low) - law.sf(t - shift)) / mass, 0, 1),
        lambda p: law.isf(law.sf(low) - p * mass) + shift, mean + shift, variance)


def triangular(low, mode, high):
    return stats.triang((mode - low) / (high - low), low, high - low)


def pert(low, mode, high):
    width = high - low
    return stats.beta(1 + 4 * (mode - low) / width, 1 + 4 * (high - mode) / width, low, width)


def by_percentiles(shape, p10, mode, p90):
    """Solves for the bounds. What falls below 0 counts as a duration of 0."""
    bounds = optimize.fsolve(lambda b: shape(b[0], mode, b[1]).ppf([0.1, 0.9]) - [p10, p90],
                             [p10 - 1, p90 + 2], xtol=1e-13)
    law = shape(bounds[0], mode, bounds[1])
    row(shape.__name__, f"p10={p10} mode={mode} p90={p90}", law.cdf,
        lambda p: max(0, law.ppf(p)), *moments(law, max(0, bounds[0]), bounds[1]))


def lognormal(mean, sd):
    spread = 1 + (sd / mean) ** 2
    return stats.lognorm(np.sqrt(np.log(spread)), scale=mean / np.sqrt(spread))


def points(values, chances):
    return stats.rv_discrete(values=(values, chances))


print(f"# Made by distributions.py with SciPy {scipy.__version__}.")
print("# type\tparameters\tmean\tvariance\tprobability=quantile\ttime=cdf")
whole("constant", "value=3", points([3], [1]))
whole("constant", "value=0", points([0], [1]))
whole("uniform", "min=2 max=7.5", stats.uniform(2, 5.5))
whole("uniform", "min=2 max=2", points([2], [1]))
for shape in (triangular, pert):
    for three in ((2, 4, 8), (0, 0, 3), (1, 5, 5)):
        whole(shape.__name__, "min=%s mode=%s max=%s" % three, shape(*three))
    whole(shape.__name__, "min=4 mode=4 max=4", points([4], [1]))
    by_percentiles(shape, 5, 7, 12)
    by_percentiles(shape, 1, 3, 8)
whole("beta", "alpha=2 beta=5 min=1 max=11", stats.beta(2, 5, 1, 10))
whole("beta", "alpha=0.5 beta=0.7 min=0 max=2", stats.beta(0.5, 0.7, 0, 2))
whole("normal", "mean=100 sd=3", stats.norm(100, 3))
whole("normal", "mean=1 sd=2", stats.truncnorm(-0.5, np.inf, 1, 2))
whole("normal", "mean=5 sd=2 min=4 max=9 shift=1.5", stats.truncnorm(-0.5, 2, 6.5, 2))
whole("normal", "mean=2 sd=1 min=10", stats.truncnorm(8, np.inf, 2, 1))
whole("lognormal", "mean=4 sd=2", lognormal(4, 2))
whole("lognormal", "mean=1 sd=3", lognormal(1, 3))
cut("lognormal", "mean=4 sd=2 min=1 max=6 shift=2", lognormal(4, 2), 1, 6, 2)
whole("exponential", "mean=2.5", stats.expon(scale=2.5))
whole("exponential", "rate=4 shift=1", stats.expon(1, 0.25))
whole("exponential", "mean=2 max=3", stats.truncexpon(1.5, scale=2))
whole("gamma", "shape=3 scale=1.5", stats.gamma(3, scale=1.5))
whole("gamma", "shape=0.4 scale=2", stats.gamma(0.4, scale=2))
whole("gamma", "mean=6 sd=2", stats.gamma(9, scale=2 / 3))
cut("gamma", "shape=2 scale=2 min=1 max=8 shift=0.5", stats.gamma(2, scale=2), 1, 8, 0.5)
whole("weibull", "shape=1.7 scale=5", stats.weibull_min(1.7, scale=5))
whole("weibull", "shape=0.6 scale=2 shift=3", stats.weibull_min(0.6, 3, 2))
whole("weibull", "shape=2 scale=4 min=2 max=6", stats.truncweibull_min(2, 0.5, 1.5, scale=4))
whole("discrete", "values=5,1,2.5 probabilities=0.25,0.25,0.5",
      points([1, 2.5, 5], [0.25, 0.5, 0.25]))
whole("empirical", "samples=3,1,3,7.5", points([1, 3, 7.5], [0.25, 0.5, 0.25]))
whole("cumulative", "values=1,2,4,9 probabilities=0,0.5,0.5,1",
      stats.rv_histogram(([1, 0, 1], [1, 2, 4, 9]), density=False))
