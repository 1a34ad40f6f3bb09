package dev.arcbreak.bench.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.Digraph;
import dev.arcbreak.bench.frame.Project;
import dev.arcbreak.bench.frame.Tsv;
import dev.arcbreak.io.GraphFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Brings one graph from its address into the form that the benchmarks read. */
final class Download {
  private static final int SILENT_MILLIS = 60_000;

  private Download() {}

  /** The file appears only once it is whole and checked. */
  static void to(Path file, Tsv.Row graph) throws IOException {
    Path folder = Files.createDirectories(file.toAbsolutePath().resolve("..").normalize());
    Path partial = folder.resolve("partial-" + file.getFileName());
    String address = graph.text("address");
    try {
      switch (graph.text("form")) {
        case "copy" -> get(address, partial);
        case "bvgraph" -> listArcs(address, partial);
        case "lists-from-0" -> numberFromOne(address, partial);
        default -> throw new IOException("there is no form '" + graph.text("form") + "'");
      }
      Fingerprint.check(partial, graph);
      Files.move(partial, file);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static Path get(String address, Path file) throws IOException {
    HttpURLConnection connection = (HttpURLConnection) URI.create(address).toURL().openConnection();
    connection.setConnectTimeout(SILENT_MILLIS);
    connection.setReadTimeout(SILENT_MILLIS);
    try {
      if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
        throw new IOException("status " + connection.getResponseCode());
      }
      try (InputStream body = connection.getInputStream()) {
        Files.copy(body, file, StandardCopyOption.REPLACE_EXISTING);
      }
      return file;
    } catch (IOException failure) {
      throw new IOException("cannot get " + address + ": " + failure.getMessage(), failure);
    } finally {
      connection.disconnect();
    }
  }

  /** The address lacks the endings of a BVGraph's two files. The peers read only edge lists. */
  private static void listArcs(String address, Path file) throws IOException {
    get(address + ".properties", Project.scratch("download.properties"));
    Digraph graph =
        GraphFiles.read(get(address + ".graph", Project.scratch("download.graph"))).graph();
    try (Writer out = gzipped(file)) {
      for (int arc = 0; arc < graph.arcCount(); arc++) {
        out.write(graph.from(arc) + " " + graph.to(arc) + "\n");
      }
    }
  }

  /** Turns "n m" and lists of heads numbered from 0 into the format of PACE 2022. */
  private static void numberFromOne(String address, Path file) throws IOException {
    List<String> lines = Files.readAllLines(get(address, Project.scratch("download.txt")));
    try (Writer out = gzipped(file)) {
      for (int i = 0; i < lines.size(); i++) {
        for (String number : lines.get(i).strip().split("\\s+", -1)) {
          out.write(number.isEmpty() ? "" : (Long.parseLong(number) + (i == 0 ? 0 : 1)) + " ");
        }
        out.write(i == 0 ? "0\n" : "\n");
      }
    } catch (NumberFormatException notANumber) {
      throw new IOException(address + " holds more than numbers", notANumber);
    }
  }

  private static Writer gzipped(Path file) throws IOException {
    return new BufferedWriter(
        new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8));
  }
}
