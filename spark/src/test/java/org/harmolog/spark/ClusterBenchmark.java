package org.harmolog.spark;

import java.nio.file.Path;

/** Times the job on a master with two workers. */
public final class ClusterBenchmark {
  private ClusterBenchmark() {}

  /** Takes a folder of recordings and a scratch folder. */
  public static void main(String[] args) throws Exception {
    Path scratch = Path.of(args[1]);
    try (Cluster cluster = new Cluster(scratch, "-XX:TieredStopAtLevel=4")) {
      long start = System.nanoTime();
      cluster.submit("job", Path.of(args[0]), scratch.resolve("results")).waitFor();
      System.out.printf(
          "on Spark, from submission to exit: %.1f s%n", (System.nanoTime() - start) / 1e9);
      System.out.println(
          "once started: "
              + cluster
                  .log("job")
                  .lines()
                  .filter(line -> line.contains(" done before; "))
                  .findFirst()
                  .orElseThrow());
    }
  }
}
