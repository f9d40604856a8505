package org.harmolog.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;

/** A standalone master and two workers of one core each, all on loopback. */
final class Cluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final Path HOME = Path.of("target/spark").toAbsolutePath();

  private final Path folder;
  private final String compilation;
  private final String url;
  private final List<Process> daemons = new ArrayList<>();

  /** {@code compilation} is a JVM option for the executors. */
  Cluster(Path folder, String compilation) throws Exception {
    this.compilation = compilation;
    this.folder = folder;
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    url = "spark://" + HOST + ":" + port;
    daemons.add(
        start(
            "master",
            "org.apache.spark.deploy.master.Master",
            "--host",
            HOST,
            "--port",
            String.valueOf(port),
            "--webui-port",
            "0"));
    await("the master", () -> log("master").contains("elected leader"));
    for (String worker : List.of("worker1", "worker2")) {
      daemons.add(
          start(
              worker,
              "org.apache.spark.deploy.worker.Worker",
              "--host",
              HOST,
              "--webui-port",
              "0",
              "--cores",
              "1",
              "--memory",
              "1g",
              "--work-dir",
              folder.resolve(worker).toString(),
              url));
    }
    await(
        "the workers",
        () ->
            log("worker1").contains("Successfully registered")
                && log("worker2").contains("Successfully registered"));
  }

  static void await(String what, Callable<Boolean> holds) throws Exception {
    for (int tries = 0; !holds.call(); tries++) {
      if (tries == 3600) {
        throw new TimeoutException("gave up waiting for " + what);
      }
      Thread.sleep(50);
    }
  }

  String log(String name) throws IOException {
    return Files.readString(folder.resolve(name + ".log"));
  }

  private Process start(String name, String... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                HOME + "/jars/*"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(name + ".log").toFile());
    builder.environment().put("SPARK_HOME", HOME.toString());
    builder.environment().put("SPARK_SCALA_VERSION", "2.13");
    builder.environment().put("SPARK_LOCAL_IP", HOST);
    builder.environment().put("SPARK_LOCAL_HOSTNAME", HOST);
    return builder.start();
  }

  /** Starts the class that the script {@code spark-submit} runs. */
  Process submit(String name, Path input, Path output) throws IOException {
    return start(
        name,
        "org.apache.spark.deploy.SparkSubmit",
        "--master",
        url,
        "--conf",
        "spark.ui.enabled=false",
        "--conf",
        "spark.driver.host=" + HOST,
        "--conf",
        "spark.executor.extraJavaOptions=-XX:+UseSerialGC " + compilation,
        "--conf",
        "spark.scheduler.minRegisteredResourcesRatio=1",
        "--total-executor-cores",
        String.valueOf(daemons.size() - 1),
        "target/harmolog-spark.jar",
        input.toString(),
        output.toString());
  }

  private static void kill(Process process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }

  /** Kills a worker and its executor with no warning. */
  void killWorker() {
    kill(daemons.remove(daemons.size() - 1));
  }

  @Override
  public void close() {
    daemons.forEach(Cluster::kill);
  }
}
