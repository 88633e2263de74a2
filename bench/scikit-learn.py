"""Answers each line of JSON on standard input with the time and outcome of one fit."""

import json
import sys
import time

import numpy as np
import sklearn
from sklearn.cluster import KMeans
from threadpoolctl import threadpool_info, threadpool_limits

kernels = {library.get("architecture") for library in threadpool_info()} - {None}
print(json.dumps(f"scikit-learn {sklearn.__version__} (BLAS for {', '.join(kernels)})"), flush=True)

with threadpool_limits(1):
    for line in sys.stdin:
        job = json.loads(line)
        data = np.fromfile(job["file"]).reshape(-1, job["columns"])
        if "init" in job["options"]:
            job["options"]["init"] = np.array(job["options"]["init"])
        start = time.perf_counter()
        fit = KMeans(**job["options"]).fit(data)
        ms = 1000 * (time.perf_counter() - start)
        print(json.dumps({"ms": ms, "objective": fit.inertia_, "iterations": fit.n_iter_}), flush=True)
