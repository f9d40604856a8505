package org.harmolog.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;

/**
 * Lists the recordings under a path, leaves out those that an earlier run has done, and shares out
 * the rest.
 */
public final class LibraryJob {
  private static final Pattern RECORDING =
      Pattern.compile(
          "(?is).*(?:\\.(?:wave?|aif[fc]?|au|flac|mp3|og[ga]|m4[ab]|mp4|aac|opus|wma|webm|caf|ape|wv|npz)|chroma\\.csv(?:\\.gz)?)");

  /** A task is done again if its worker is lost, so it has at most so many recordings. */
  private static final int MOST_A_TASK = 200;

  /** So many tasks for each core even out recordings of different lengths. */
  private static final int TASKS_A_CORE = 4;

  private LibraryJob() {}

  /** Takes the folder of recordings and the folder for the results. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      System.err.println("usage: spark-submit harmolog-spark.jar RECORDINGS RESULTS");
      System.exit(2);
    }
    try (JavaSparkContext spark =
        new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Harmolog"))) {
      System.out.println(run(spark, new Path(args[0]), new Path(args[1])));
    } catch (FileNotFoundException e) {
      System.err.println("harmolog-spark: " + e.getMessage());
      System.exit(1);
    }
  }

  private static String run(JavaSparkContext spark, Path input, Path output) throws IOException {
    Configuration hadoop = spark.hadoopConfiguration();
    Broadcast<SerializableConfiguration> shared =
        spark.broadcast(new SerializableConfiguration(hadoop));
    FileSystem files = input.getFileSystem(hadoop);
    FileStatus root = files.getFileStatus(input);
    List<String> recordings = new ArrayList<>();
    addRecordings(files, root, recordings);
    if (recordings.isEmpty()) {
      throw new FileNotFoundException("there are no recordings under " + input);
    }
    Collections.sort(recordings);
    int all = recordings.size();

    String results = output.getFileSystem(hadoop).makeQualified(output).toString();
    List<String> parts = new Results(hadoop, results).finishedParts();
    if (!parts.isEmpty()) {
      Set<String> done =
          new HashSet<>(
              spark
                  .parallelize(parts)
                  .flatMap(
                      part -> new Results(shared.value().value(), results).paths(part).iterator())
                  .collect());
      recordings.removeIf(done::contains);
    }

    int tasks =
        Math.min(
            recordings.size(),
            Math.max(
                TASKS_A_CORE * spark.defaultParallelism(), 1 + recordings.size() / MOST_A_TASK));
    String base = (root.isDirectory() ? root.getPath() : root.getPath().getParent()).toString();
    long start = System.nanoTime();
    int failed =
        spark
            .parallelize(recordings, Math.max(1, tasks))
            .glom()
            .map(own -> new LibraryTask(shared.value().value(), base, results).run(own))
            .fold(0, Integer::sum);
    return String.format(
        Locale.ROOT,
        "%d recordings: %d transcribed, %d failed, %d done before; %.1f s",
        all,
        recordings.size() - failed,
        failed,
        all - recordings.size(),
        (System.nanoTime() - start) / 1e9);
  }

  /**
   * Hadoop's own recursive listing also looks up every block and owner, which is many times slower.
   */
  private static void addRecordings(FileSystem files, FileStatus place, List<String> recordings)
      throws IOException {
    if (place.isDirectory()) {
      for (FileStatus child :
          files.listStatus(place.getPath(), path -> !path.getName().startsWith("."))) {
        addRecordings(files, child, recordings);
      }
    } else if (RECORDING.matcher(place.getPath().getName()).matches()) {
      recordings.add(place.getPath().toString());
    }
  }
}
