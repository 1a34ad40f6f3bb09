package dev.arcbreak.deps;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files of a jar or folder, or one loose class file. Safe to read from several threads. */
final class Container implements Closeable {
  private static final int LARGEST_MEGABYTES = 64;
  private static final Pattern VERSIONED = Pattern.compile("(?:^|/)META-INF/versions/(\\d{1,6})/");

  /** Maven's folder, Gradle's for each kind of test, and IntelliJ's for each module. */
  private static final Pattern TEST_OUTPUT =
      Pattern.compile("(?:^|/)(?:test-classes|test|testFixtures|\\w+Test|out/test/[^/]+)/$");

  private static final String BOOT_LOADER = "org/springframework/boot/loader/";

  private final Path path;
  private final @Nullable ZipFile zip;
  private final List<String> files;

  private Container(Path path, @Nullable ZipFile zip, List<String> files) {
    this.path = path;
    this.zip = zip;
    // macOS leaves a "._" file of metadata beside each file that it archives.
    this.files = files.stream().filter(f -> !("/" + f).contains("/._")).sorted().toList();
  }

  static Container open(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      return new Container(path, null, filesUnder(path));
    }
    if (!Files.exists(path)) {
      throw new BytecodeException(path + ": no such file or folder");
    }
    if (path.toString().endsWith(".class")) {
      return new Container(path, null, List.of(""));
    }
    return archive(path, path, ZipFile.OPEN_READ);
  }

  private static Container archive(Path name, Path file, int mode) throws IOException {
    try {
      // Unlike UTF-8 it accepts any name; entries that are marked as UTF-8 are still read so.
      Charset fallback = StandardCharsets.ISO_8859_1;
      ZipFile zip = new ZipFile(file.toFile(), mode, fallback);
      return new Container(name, zip, zip.stream().map(ZipEntry::getName).distinct().toList());
    } catch (ZipException | EOFException e) {
      throw new BytecodeException(
          name + ": not a jar, or a damaged one; give jars, folders of classes, or one graph");
    }
  }

  /** Opens one of the {@link #jars}. A jar's index is at its end, so it needs a file. */
  Container inner(String jar) throws IOException {
    if (zip == null) {
      return open(path.resolve(jar));
    }
    Path copy = Files.createTempFile("arcbreak", ".jar");
    try (InputStream in = zip.getInputStream(zip.getEntry(jar));
        OutputStream out = Files.newOutputStream(copy)) {
      in.transferTo(out);
      out.flush();
      return archive(Path.of(locate(jar)), copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  static List<String> filesUnder(Path folder) throws IOException {
    List<String> files = new ArrayList<>();
    Files.walkFileTree(
        folder,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            String name = folder.relativize(file).toString();
            files.add(name.replace(folder.getFileSystem().getSeparator(), "/"));
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (e instanceof FileSystemLoopException) {
              return FileVisitResult.CONTINUE;
            }
            throw new BytecodeException(file + ": cannot be read; check its permissions");
          }
        });
    return files;
  }

  Path path() {
    return path;
  }

  boolean isArchive() {
    return zip != null;
  }

  List<String> classFiles() {
    return files.stream().filter(file -> isClass(file.isEmpty() ? path.toString() : file)).toList();
  }

  private static boolean isClass(String name) {
    return name.endsWith(".class") && !name.endsWith("module-info.class");
  }

  /** The jars inside; in an ear, its wars too. */
  List<String> jars() {
    Pattern ending = Pattern.compile(zip == null ? "(?i)\\.jar$" : "(?i)\\.[jw]ar$");
    return files.stream().filter(ending.asPredicate()).toList();
  }

  /** Spring Boot puts its loader at the top of an application, whose own classes lie deeper. */
  boolean isBootLoader(String file) {
    return file.startsWith(BOOT_LOADER)
        && files.stream().anyMatch(f -> f.startsWith("BOOT-INF/") || f.startsWith("WEB-INF/"));
  }

  /** Tells whether a class lies in a folder where builds put test classes. */
  boolean isInTestOutput(String file, String className) {
    int end = file.length() - className.length() - ".class".length();
    return zip == null && end > 0 && TEST_OUTPUT.matcher(file).region(0, end).find();
  }

  /** The Java release that a file is for, or 0 for all. */
  static int releaseOf(String file) {
    if (!file.contains("META-INF/")) {
      return 0;
    }
    Matcher versioned = VERSIONED.matcher(file);
    return versioned.find() ? Integer.parseInt(versioned.group(1)) : 0;
  }

  /** A folder counts too, since builds add the manifest only when they pack it. */
  boolean isMultiRelease() throws IOException {
    if (zip == null || zip.getEntry(JarFile.MANIFEST_NAME) == null) {
      return zip == null;
    }
    try {
      Manifest manifest = new Manifest(new ByteArrayInputStream(read(JarFile.MANIFEST_NAME)));
      return Boolean.parseBoolean(
          manifest.getMainAttributes().getValue(Attributes.Name.MULTI_RELEASE));
    } catch (IOException e) {
      throw new BytecodeException(locate(JarFile.MANIFEST_NAME) + ": damaged manifest");
    }
  }

  /** How a message names the file. */
  String locate(String file) {
    return zip == null ? path.resolve(file).toString() : path + "!/" + file;
  }

  byte[] read(String file) throws IOException {
    if (zip == null) {
      Path loose = path.resolve(file);
      checkSize(Files.size(loose), file);
      return Files.readAllBytes(loose);
    }
    ZipEntry entry = zip.getEntry(file);
    checkSize(entry.getSize(), file);
    byte[] bytes = new byte[(int) entry.getSize()];
    try (DataInputStream in = new DataInputStream(zip.getInputStream(entry))) {
      in.readFully(bytes);
    }
    // ZipFile does not check this itself.
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw new ZipException("wrong checksum");
    }
    return bytes;
  }

  private void checkSize(long bytes, String file) throws BytecodeException {
    if (bytes > LARGEST_MEGABYTES << 20) {
      throw new BytecodeException(
          locate(file) + ": larger than " + LARGEST_MEGABYTES + " MB, the limit for a class file");
    }
  }

  @Override
  public void close() throws IOException {
    if (zip != null) {
      zip.close();
    }
  }
}
