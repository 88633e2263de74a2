"""Runs the cases on standard input in a local Spark, and compares its answers with predict's."""

import json
import os
import sys
import tempfile

from pyspark.sql import SparkSession

# The query takes Spark's times of day and durations as text.
TYPES = {"TEXT": "STRING", "FLOAT8": "DOUBLE", "TIME": "STRING", "INTERVAL": "STRING"}


def store(case):
    plain = [f"c{j}" for j in range(len(case["header"]))]
    schema = ", ".join(["place INT"] + [f"{name} STRING" for name in plain])
    texts = spark.createDataFrame([[at, *row] for at, row in enumerate(case["rows"])], schema)
    typed = [texts[name].cast(TYPES.get(own, own)) for name, own in zip(plain, case["types"])]
    texts.select("place", *typed).toDF("place", *case["header"]).createOrReplaceTempView("data")


def faults(case):
    rows = sorted(spark.sql(case["sql"]["spark"]).collect())
    for row, cluster, distance in zip(rows, case["clusters"], case["distances"], strict=True):
        expected = (cluster, cluster and case["names"][cluster - 1])
        own = row[1 + len(case["header"]) :]
        if own[:2] != expected or (cluster and not abs(own[2] - distance) < 5e-7):
            yield f"row {row[0] + 1} has {own}, and not {(*expected, distance)}"


os.environ.update(PYSPARK_PYTHON=sys.executable, SPARK_LOCAL_IP="127.0.0.1")
cases = json.load(sys.stdin)
found = []
with tempfile.TemporaryDirectory() as folder:
    settings = {
        "spark.driver.host": "127.0.0.1",
        "spark.driver.bindAddress": "127.0.0.1",
        # Compiling a query takes far longer than running it on a few rows.
        "spark.sql.codegen.wholeStage": "false",
        "spark.sql.adaptive.enabled": "false",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
        "spark.sql.shuffle.partitions": "1",
        "spark.sql.warehouse.dir": folder,
    }
    spark = SparkSession.builder.master("local[1]").config(map=settings).getOrCreate()
    spark.sparkContext.setLogLevel("ERROR")
    for case in cases:
        print(case["name"], flush=True)
        store(case)
        # Spark 4 starts in ANSI mode, and Spark 3 does not.
        for ansi in ["true", "false"]:
            spark.conf.set("spark.sql.ansi.enabled", ansi)
            for fault in faults(case):
                found.append(fault)
                print(f"  ANSI {ansi}: {fault}", flush=True)
    print(f"Spark {spark.version}: {len(cases)} cases; {len(found)} faults")
    spark.stop()
sys.exit(bool(found))
