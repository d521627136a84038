"""Times SciPy on the speed study's data: python3 peers.py DATA.csv ROUNDS

Prints job, peer, seconds and a result to compare, separated by tabs.
"""

import sys
import time

import numpy as np
from scipy import stats

BATCHES = (10, 100)

data = np.genfromtxt(sys.argv[1], delimiter=",", names=True)
rounds = int(sys.argv[2])
x = np.ascontiguousarray(data["x"])
samples = (x[data["g"] == 0], x[data["g"] == 1])
random = np.random.default_rng(1)


def report(job, compute):
    """Takes the best of all rounds and batch sizes."""
    best = float("inf")
    for batch in BATCHES * rounds:
        start = time.perf_counter()
        result = compute(dict(n_resamples=9999, vectorized=True, batch=batch, random_state=random))
        best = min(best, time.perf_counter() - start)
    print(job, "SciPy", best, result, sep="\t")


def difference(first, second, axis):
    return first.mean(axis=axis) - second.mean(axis=axis)


report("mean", lambda options: stats.bootstrap((x,), np.mean, **options).confidence_interval.high)
report("median", lambda options: stats.bootstrap((x,), np.median, **options).confidence_interval.high)
report("permutation", lambda options: stats.permutation_test(samples, difference, alternative="less", **options).pvalue)
