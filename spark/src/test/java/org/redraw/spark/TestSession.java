package org.redraw.spark;

import java.nio.file.Path;
import org.apache.spark.sql.SparkSession;

/** One Spark in local mode for all tests, since starting it takes seconds. It stops when Java does. */
final class TestSession {
    /** Two cores, and a second try for a task that fails. Kryo is the serializer that can do least. */
    static final SparkSession SPARK = SparkSession.builder()
            .master("local[2,2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
            .config("spark.sql.shuffle.partitions", 2)
            .config(
                    "spark.sql.warehouse.dir",
                    Path.of("target/warehouse").toAbsolutePath().toString())
            .getOrCreate();

    private TestSession() {}
}
