"""Redraw from PySpark. Give Redraw's jar to both --jars and --py-files."""

from py4j.java_gateway import JavaClass
from py4j.protocol import Py4JJavaError
from pyspark.sql import DataFrame


class Result:
    """The tables of a run, as DataFrames. They lie on the executors' disks until it is closed."""

    def __init__(self, java, session):
        self._java = java
        self._session = session
        self.warnings = list(java.warnings())

    @property
    def summary(self):
        return self.table("summary")

    @property
    def replicates(self):
        return self.table("replicates")

    def table(self, name):
        """Any table by the name of its file on the command line, such as "covariance"."""
        return DataFrame(_call(self._java.table, name), self._session)

    def report(self):
        """The node's view, as a page of HTML."""
        return self._java.report()

    def close(self):
        self._java.close()

    def __enter__(self):
        return self

    def __exit__(self, *failure):
        self.close()


def run(data, command, **options):
    """Runs a command on a DataFrame. An option is its flag with _ for -; --with is with_. Bad input raises ValueError."""
    session = data.sparkSession
    given = {key.rstrip("_").replace("_", "-"): _text(value) for key, value in options.items() if value is not None}
    entry = session._jvm.org.redraw.spark.Redraw
    if not isinstance(entry, JavaClass):
        raise RuntimeError("Spark does not have Redraw's classes. Give the jar to --jars too.")
    return Result(_call(entry.run, data._jdf, command, given), session)


def _text(value):
    if isinstance(value, (list, tuple)):
        return ",".join(_text(item).replace(",", "\\,") for item in value)
    return str(value).lower() if isinstance(value, bool) else str(value)


def _call(method, *arguments):
    try:
        return method(*arguments)
    except Py4JJavaError as failure:
        if failure.java_exception.getClass().getName() == "org.redraw.engine.InputException":
            raise ValueError(failure.java_exception.getMessage()) from None
        raise
