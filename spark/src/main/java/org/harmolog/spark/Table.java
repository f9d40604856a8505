package org.harmolog.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.example.GroupReadSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;

/**
 * A Parquet table of the results. Tasks write its files themselves, which spares the start of
 * Spark's SQL engine.
 */
record Table(MessageType schema) {
  static final Table PIECES =
      of(
          """
          message pieces {
            required binary path (STRING); required binary title (STRING); required binary key (STRING);
            required double seconds; required int32 chords;
            required binary genre (STRING); required double probability; required binary warnings (STRING);
          }\
          """);

  static final Table CHORDS =
      of(
          """
          message chords {
            required binary path (STRING); required int32 index;
            optional double start; optional double end; optional int32 bar; optional double beat;
            required binary chord (STRING); required binary key (STRING); optional double confidence;
          }\
          """);

  static final Table ERRORS =
      of("message errors { required binary path (STRING); required binary error (STRING); }");

  private static Table of(String schema) {
    return new Table(MessageTypeParser.parseMessageType(schema));
  }

  /** Its folder among the results. */
  String name() {
    return schema.getName();
  }

  Group row() {
    return new SimpleGroup(schema);
  }

  void write(Configuration hadoop, Path file, List<Group> rows) throws IOException {
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(file)
            .withConf(new Configuration(hadoop))
            .withType(schema)
            .withCompressionCodec(CompressionCodecName.SNAPPY)
            .build()) {
      for (Group row : rows) {
        out.write(row);
      }
    }
  }

  static List<Group> read(Configuration hadoop, Path file) throws IOException {
    List<Group> rows = new ArrayList<>();
    try (ParquetReader<Group> in =
        ParquetReader.builder(new GroupReadSupport(), file).withConf(hadoop).build()) {
      for (Group row = in.read(); row != null; row = in.read()) {
        rows.add(row);
      }
    }
    return rows;
  }
}
