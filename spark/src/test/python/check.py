"""Calls Redraw from PySpark, and prints the interval that the cluster's check compares with the local one."""

import sys

import redraw
from pyspark.sql import SparkSession

spark = SparkSession.builder.getOrCreate()
data = spark.read.parquet(sys.argv[1])
with redraw.run(
    data, "bootstrap", columns=["x"], with_="y", statistic="ratio-of-means",
    scheme="poisson", clusters="user", replicates=199, seed=1, replicates_table=True,
) as result:
    assert result.replicates.count() == 199
    assert "<html" in result.report()
    row = result.summary.first()
try:
    redraw.run(data, "bootstrap", columns="absent")
    raise AssertionError("An absent column was not refused")
except ValueError as refusal:
    assert "'absent'" in str(refusal)
print(row["Lower"], row["Upper"])
spark.stop()
