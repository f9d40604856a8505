package org.harmolog;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;

/**
 * Notes each test that is skipped for want of real data. Tests run in several processes, so each
 * has a line in a file, and the build's last step counts the lines.
 */
public final class SkipCounter implements TestExecutionListener {
  static final String NO_DATA = " is absent, so this test on real data cannot run";

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    boolean lacksData =
        result.getStatus() == TestExecutionResult.Status.ABORTED
            && result
                .getThrowable()
                .map(Throwable::getMessage)
                .filter(message -> message.endsWith(NO_DATA))
                .isPresent();
    if (lacksData) {
      try {
        Files.writeString(
            Path.of("target/skipped-for-data.txt"),
            test.getUniqueId().replace('\n', ' ') + "\n",
            StandardOpenOption.CREATE,
            StandardOpenOption.APPEND);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
