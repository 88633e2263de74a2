"""Answers each line of JSON on standard input with the time and outcome of one fit."""

import importlib.util
import json
import os
import sys
import time
import warnings

import numpy as np
import scipy
import sklearn
from scipy.cluster.hierarchy import linkage
from sklearn.cluster import HDBSCAN, KMeans
from sklearn.mixture import GaussianMixture
from sklearn.preprocessing import StandardScaler
from threadpoolctl import threadpool_info, threadpool_limits

kernels = {library.get("architecture") for library in threadpool_info()} - {None}
name = f"scikit-learn {sklearn.__version__} (BLAS for {', '.join(kernels)}); SciPy {scipy.__version__}"
print(json.dumps(name), flush=True)


def k_means(data, standardise=False, **options):
    if standardise:
        scaler = StandardScaler().fit(data)
        data, options["init"] = scaler.transform(data), scaler.transform(options["init"])
    fit = KMeans(**options).fit(data)
    return {"objective": fit.inertia_, "iterations": fit.n_iter_}


def ward(data, k):
    heights = linkage(data, "ward")[: len(data) - k, 2]
    return {"objective": (heights**2).sum() / 2, "iterations": 1}


def of_members(data, labels):
    clusters = [data[labels == label] for label in range(labels.max() + 1)]
    return {"objective": sum(len(rows) * rows.var(axis=0).sum() for rows in clusters), "iterations": 1}


def hdbscan(data, minClusterSize, minSamples):
    return of_members(data, HDBSCAN(minClusterSize, minSamples, copy=True).fit_predict(data))


def fast_hdbscan(data, minClusterSize, minSamples):
    """Its first run includes compiling, and so is never its best."""
    if not importlib.util.find_spec("fast_hdbscan"):
        return None
    os.environ["NUMBA_NUM_THREADS"] = "1"
    # Version 0.2 passes an argument that scikit-learn has since renamed.
    check = sklearn.utils.check_array
    sklearn.utils.check_array = lambda rows, force_all_finite=None, **rest: check(rows, **rest)
    import fast_hdbscan as peer

    sklearn.utils.check_array = check
    # It does not count a row among its own neighbours.
    model = peer.HDBSCAN(min_cluster_size=minClusterSize, min_samples=minSamples - 1)
    return of_members(data, model.fit_predict(data))


def mixture(data, means, steps):
    k, columns = np.shape(means)
    start = {"weights_init": [1 / k] * k, "means_init": means, "precisions_init": [np.eye(columns)] * k}
    with warnings.catch_warnings(action="ignore"):
        fit = GaussianMixture(k, max_iter=steps, tol=0, reg_covar=0, **start).fit(data)
    return {"objective": fit.lower_bound_ * len(data), "iterations": fit.n_iter_}


def by_mlpack(data, algorithm, centroids):
    """It does not tell its iterations. The time that the objective takes here is left out."""
    if not importlib.util.find_spec("mlpack"):
        return None
    import mlpack

    name = {"lloyd": "naive", "dual-tree": "dualtree"}.get(algorithm, algorithm)
    options = {"initial_centroids": np.array(centroids), "algorithm": name, "labels_only": True}
    # Its threads were not loaded when the limit was set.
    with threadpool_limits(1):
        start = time.perf_counter()
        fit = mlpack.kmeans(len(centroids), data, **options)
        ms = 1000 * (time.perf_counter() - start)
    return {**of_members(data, fit["output"].ravel().astype(int)), "ms": ms}


JOBS = {
    "fit": k_means,
    "ward": ward,
    "hdbscan": hdbscan,
    "fast_hdbscan": fast_hdbscan,
    "mixture": mixture,
    "mlpack": by_mlpack,
}

with threadpool_limits(1):
    for line in sys.stdin:
        job = json.loads(line)
        data = np.fromfile(job["file"]).reshape(-1, job["columns"])
        if "init" in job["options"]:
            job["options"]["init"] = np.array(job["options"]["init"])
        start = time.perf_counter()
        outcome = JOBS[job["kind"]](data, **job["options"])
        ms = 1000 * (time.perf_counter() - start)
        print(json.dumps(outcome and {"ms": ms, **outcome}), flush=True)
