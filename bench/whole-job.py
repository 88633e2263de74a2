"""What an analyst would script for a CSV file with a label column: read, cluster, score and print."""

import json
import sys

import pandas as pd
from sklearn.cluster import KMeans
from sklearn.metrics import silhouette_score

table = pd.read_csv(sys.argv[1], index_col=0)
fit = KMeans(int(sys.argv[2]), n_init=10, random_state=0).fit(table)
score = silhouette_score(table, fit.labels_, sample_size=5_000, random_state=0)
print(json.dumps({"objective": fit.inertia_, "silhouette": score, "clusters": fit.labels_.tolist()}))
