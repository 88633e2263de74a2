"""Prints, as JSON, the clusters that scikit-learn finds in each table named on the command line."""

import json
import sys

import pandas as pd
from sklearn.cluster import HDBSCAN, KMeans
from sklearn.metrics import silhouette_score
from sklearn.mixture import GaussianMixture
from sklearn.preprocessing import scale
from threadpoolctl import threadpool_limits


def prepared(file):
    """Z-scores, with gaps at the mean and categories one-hot."""
    table = pd.read_csv(file)
    numbers = table.select_dtypes("number")
    words = table.drop(columns=numbers.columns)
    parts = [pd.DataFrame(scale(numbers.fillna(numbers.mean())))] if numbers.size else []
    parts += [pd.get_dummies(words.astype("string")).astype(float)] if words.size else []
    return pd.concat(parts, axis=1).to_numpy()


def k_means(data):
    fits = [KMeans(k, n_init=10, random_state=1).fit_predict(data) for k in range(2, 11)]
    return max(fits, key=lambda labels: silhouette_score(data, labels))


def mixture(data):
    is_wide = data.shape[1] > len(data) / 2
    forms = ["spherical", "diag"] + ([] if is_wide else ["tied", "full"])
    fits = [GaussianMixture(k, covariance_type=form, random_state=1).fit(data) for form in forms for k in range(1, 11)]
    return min(fits, key=lambda fit: fit.bic(data)).predict(data)


def hdbscan(data):
    return HDBSCAN(max(5, len(data) // 40), copy=True).fit_predict(data)


PEERS = {"KMeans, silhouette": k_means, "GaussianMixture, BIC": mixture, "HDBSCAN": hdbscan}

with threadpool_limits(1):
    tables = map(prepared, sys.argv[1:])
    print(json.dumps([{name: peer(data).tolist() for name, peer in PEERS.items()} for data in tables]))
