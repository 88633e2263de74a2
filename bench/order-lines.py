"""Times pandas's groupby on the order lines that come as CSV, once they have been read."""

import json
import sys
import time

import pandas as pd

lines = pd.read_csv(sys.stdin)
times = []
for _ in range(3):
    start = time.perf_counter()
    dated = lines if lines["Date"].dtype.kind == "i" else lines.assign(Date=pd.to_datetime(lines["Date"]))
    customers = dated.groupby("Customer").agg(
        last=("Date", "max"), frequency=(sys.argv[1], "nunique"), monetary=("Amount", "sum")
    )
    times.append(time.perf_counter() - start)
print(json.dumps({"seconds": min(times), "customers": len(customers)}))
