"""Does one job of the speed study with SciPy: python3 peers.py JOB DATA.csv

Prints the seconds of the computation, and a result to compare.
"""

import sys
import time

import numpy as np
from scipy import stats

# Batches of about this many values stay in the cache, which is quicker than one array for all resamples.
BATCH_VALUES = 200_000
# BCa's jackknife has a cost for each batch, so the bootstrap is quickest with no fewer resamples than these.
BOOTSTRAP_BATCH = 50

with open(sys.argv[2]) as file:
    data = dict(zip(file.readline().strip().split(","), np.loadtxt(file, delimiter=",", ndmin=2).T.copy()))
random = np.random.default_rng(1)


def options(rows, least_batch=2):
    return dict(n_resamples=9999, vectorized=True, batch=max(least_batch, BATCH_VALUES // rows), random_state=random)


def upper_end(x, statistic):
    return stats.bootstrap((x,), statistic, **options(len(x), BOOTSTRAP_BATCH)).confidence_interval.high


def groups():
    order = np.argsort(data["small"], kind="stable")
    parts = np.split(data["x"][order], np.flatnonzero(np.diff(data["small"][order])) + 1)
    return [upper_end(part, np.mean) for part in parts][0]


def p_value(statistic):
    samples = [data["x"][data["g"] == sample] for sample in (0, 1)]
    return stats.permutation_test(
        samples, lambda first, second, axis: statistic(first, axis) - statistic(second, axis), **options(len(data["x"]))
    ).pvalue


JOBS = {
    "mean": lambda: upper_end(data["x"], np.mean),
    "median": lambda: upper_end(data["x"], np.median),
    "groups": groups,
    "permutation": lambda: p_value(np.mean),
    "permuted_medians": lambda: p_value(np.median),
}

start = time.perf_counter()
result = JOBS[sys.argv[1]]()
print(time.perf_counter() - start, result)
