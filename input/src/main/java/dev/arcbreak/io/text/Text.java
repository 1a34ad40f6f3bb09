package dev.arcbreak.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.arcbreak.io.source.InputException;
import dev.arcbreak.io.source.Question;
import dev.arcbreak.io.source.Question.Choice;
import dev.arcbreak.io.source.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * A source's text as valid UTF-8 without a byte-order mark. The source is UTF-8 too, unless a mark,
 * the caller or a declaration of XML or DOT says otherwise. An xlsx workbook has a sheet instead.
 */
public final class Text extends InputStream {
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long SIGNS = 0x8080808080808080L;
  private static final int BLOCK = 1 << 16;

  private static final List<String> MARKED =
      List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE");
  private static final List<String> MARKS =
      List.of("\357\273\277", "\377\376\0\0", "\0\0\376\377", "\377\376", "\376\377");

  /** A declaration that can be read as ASCII is in no UTF but UTF-8, whatever it says. */
  private static final Pattern DECLARED =
      Pattern.compile("(?i)<\\?xml[^>]{0,80}encoding\\s*=\\s*[\"'](?!utf)([a-z][\\w-]*)");

  private static final Pattern DOT_IN_LATIN_1 =
      Pattern.compile("(?i)[\\s\\[{;,]charset\\s*=\\s*\"?(latin-?1|l1|iso[-_]?8859-1)\\b");

  /** How the binary files begin for which there is better advice than to export them. */
  private static final Map<String, String> BINARIES =
      Map.of(
          "PAR1\25",
          "a Parquet file; export it as CSV, or give it to the Spark job, which reads it",
          "ARROW1\0",
          "an Arrow or Feather file; export it as CSV",
          "\320\317\21\340",
          "an xls workbook or one with a password; save it as xlsx without one, or as CSV",
          "SQLite format 3\0",
          "an SQLite database; export the arcs with sqlite3 -csv -header FILE 'select ...'",
          "%PDF-",
          "a PDF document; export the data as CSV",
          "\312\376\272\276",
          "a Java class; use 'arcbreak deps'");

  private final Source source;
  private final Reading given;
  private final Findings findings = new Findings();
  private final ByteBuffer raw = ByteBuffer.allocate(BLOCK).order(ByteOrder.nativeOrder()).limit(0);
  private final long[] words = new long[BLOCK / Long.BYTES];

  private final CRC32C checksum = new CRC32C();
  private final String head;
  private final boolean whole;
  private final @Nullable SheetRows sheet;
  private InputStream in;
  private @Nullable List<String> headLines;
  private final CharsetDecoder decoder;
  private boolean marked;
  private boolean drained;
  private boolean afterBreak;
  private ByteBuffer block = ByteBuffer.allocate(0);
  private long lineBreaks;
  private List<List<String>> shown = List.of();

  private Text(Source source, InputStream in, Reading given) throws IOException {
    this.source = source;
    this.given = given;
    this.in = in;
    fillRaw();
    String start = new String(raw.array(), 0, raw.limit(), ISO_8859_1);
    for (String magic : BINARIES.keySet()) {
      if (start.startsWith(magic)) {
        throw error("this is " + BINARIES.get(magic));
      }
    }
    sheet = start.startsWith("PK\3\4") ? readSheet() : null;
    if (sheet == null && given.has("sheet")) {
      throw error("this is no xlsx workbook; leave out --sheet");
    }
    decoder = announced(start, sheet == null ? given.encoding() : UTF_8).newDecoder();
    findings.settle("encoding", encoding());
    if (!encoding().equals(UTF_8)) {
      findings.note(encoding().name());
    }
    convert();
    head = new String(block.array(), block.position(), block.remaining(), UTF_8);
    whole = drained;
  }

  private SheetRows readSheet() throws IOException {
    try (InputStream rest = in) {
      InputStream read = new ByteArrayInputStream(raw.array(), 0, raw.limit());
      SheetRows rows = Workbook.read(this, new SequenceInputStream(read, rest));
      findings.settle("sheet", rows.name);
      findings.note("sheet " + InputException.quote(rows.name));
      in = InputStream.nullInputStream();
      raw.limit(0);
      fillRaw();
      return rows;
    } catch (NoClassDefFoundError missing) {
      throw error("reading a workbook needs the library arcbreak-io; add it, or save as CSV");
    }
  }

  /** Opens a source under a reading's encoding and sheet. A byte-order mark overrides the first. */
  public static Text open(Source source, Reading given) throws IOException {
    InputStream in = source.open();
    try {
      return new Text(source, in, given);
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }

  /** Opens the source once more, from its beginning. */
  public Text reopen() throws IOException {
    return open(source, given);
  }

  /** Returns where the text comes from. */
  public Source source() {
    return source;
  }

  /** Returns the words that it was opened with. */
  public Reading reading() {
    return given;
  }

  /** Returns the text's first 64 KiB or so, for telling formats apart. */
  public String head() {
    return head;
  }

  /** Returns the complete lines of {@link #head()}, or its one incomplete line. */
  public List<String> headLines() {
    headLines = headLines == null ? wholeLines().lines().toList() : headLines;
    return headLines;
  }

  String wholeLines() {
    int end = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return whole || end < 0 ? head : head.substring(0, end);
  }

  /** Tells whether the source is a workbook. */
  public boolean isSheet() {
    return sheet != null;
  }

  /** Returns the rows of a workbook's sheet; null for any other source. */
  @Nullable SheetRows sheet() {
    return sheet;
  }

  /** Returns what the user is to be told of this text; each step of reading adds to it. */
  public Findings findings() {
    return findings;
  }

  /** Tells whether the text ends within {@link #head()}. */
  public boolean isAllInHead() {
    return whole;
  }

  /** Returns the source's encoding. */
  public Charset encoding() {
    return decoder.charset();
  }

  /** Tells whether the file began with a byte-order mark. */
  public boolean hasByteOrderMark() {
    return marked;
  }

  /** Passes over the rest, and returns a checksum of all bytes that tells if a file has changed. */
  public long fingerprint() throws InputException {
    while (!drained) {
      raw.limit(0);
      fillRaw();
    }
    block.limit(0);
    return checksum.getValue();
  }

  /** Returns a fault of the whole file. Each {@code {}} in its cause stands for a name. */
  public InputException error(String cause, String... names) {
    return error(0, cause, names);
  }

  public InputException error(long line, String cause, String... names) {
    return new InputException(source.name(), line, InputException.quoting(cause, names));
  }

  /** Returns a question about the whole file. */
  public Question ask(String doubt, Choice... choices) {
    return ask(0, doubt, choices);
  }

  /** The choices leave out what has been given already. */
  public Question ask(long line, String doubt, Choice... choices) {
    List<Choice> open = new ArrayList<>();
    for (Choice choice : choices) {
      Map<String, String> words = new LinkedHashMap<>(choice.options());
      words.keySet().removeIf(given::has);
      if (!words.isEmpty()) {
        open.add(new Choice(choice.meaning(), words));
      }
    }
    return new Question(source.name(), line, doubt, shown, open);
  }

  /** Sets the first rows, which each question shows. */
  void show(List<List<String>> rows) {
    shown = rows;
  }

  private Charset announced(String start, @Nullable Charset named) {
    for (int i = 0; i < MARKS.size(); i++) {
      if (start.startsWith(MARKS.get(i))) {
        marked = true;
        raw.position(MARKS.get(i).length());
        return Charset.forName(MARKED.get(i));
      }
    }
    if (named != null) {
      return named;
    }
    Matcher declared = DECLARED.matcher(start);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      return Charset.forName(declared.group(1));
    }
    int dot = start.contains("charset") ? start.indexOf("digraph") : -1;
    return dot >= 0 && DOT_IN_LATIN_1.matcher(start).find(dot) ? ISO_8859_1 : UTF_8;
  }

  private void fillRaw() throws InputException {
    raw.compact();
    try {
      int count = in.readNBytes(raw.array(), raw.position(), raw.remaining());
      checksum.update(raw.array(), raw.position(), count);
      drained = count < raw.remaining();
      raw.limit(raw.position() + count).position(0);
    } catch (InputException e) {
      throw e;
    } catch (IOException e) {
      throw error(InputException.reason(e));
    }
  }

  /** Turns the raw bytes into the next block, leaving a character that is not yet complete. */
  private void convert() throws InputException {
    if (encoding().equals(UTF_8) && countIfAscii()) {
      block = raw.duplicate();
      raw.position(raw.limit());
      return;
    }
    CharBuffer decoded = CharBuffer.allocate(2 * raw.remaining());
    CoderResult result = decoder.decode(raw, decoded, drained);
    String text = decoded.flip().toString();
    boolean undecoded = result.isError() && encoding().equals(UTF_8);
    if ((undecoded ? ISO_8859_1.decode(raw.rewind()).toString() : text).indexOf(0) >= 0) {
      throw error(
          "this is a binary file, or UTF-16 without its mark; export the data as CSV, or give --encoding UTF-16LE or UTF-16BE");
    }
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      lineBreaks++;
    }
    if (result.isError()) {
      throw error(
          lineBreaks + 1,
          "this is not "
              + encoding()
              + " text; save the file as UTF-8, or name its encoding, as in --encoding windows-1252 for a Western European Windows");
    }
    // Files that were joined end to end keep their byte-order marks.
    int mark = afterBreak && text.startsWith("\uFEFF") ? 1 : 0;
    block = ByteBuffer.wrap(text.substring(mark).replace("\n\uFEFF", "\n").getBytes(UTF_8));
  }

  /** Counts the block's lines if it is all ASCII and free of zero bytes. */
  private boolean countIfAscii() {
    long signs = 0;
    int breaks = 0;
    int count = raw.remaining() / Long.BYTES;
    raw.asLongBuffer().get(words, 0, count);
    // Eight bytes at a time: adding 0x7f to an ASCII byte sets its sign unless it is zero.
    for (int at = 0; at < count; at++) {
      signs |= words[at] | ~(words[at] + 0x7f * EACH_BYTE);
      breaks += Long.bitCount(~((words[at] ^ '\n' * EACH_BYTE) + 0x7f * EACH_BYTE) & SIGNS);
    }
    for (int at = raw.position() + count * Long.BYTES; at < raw.limit(); at++) {
      signs |= raw.get(at) > 0 ? 0 : 0x80;
      breaks += raw.get(at) == '\n' ? 1 : 0;
    }
    boolean ascii = (signs & SIGNS) == 0;
    lineBreaks += ascii ? breaks : 0;
    return ascii;
  }

  @Override
  public int read() throws IOException {
    return hasMore() ? block.get() & 0xff : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!hasMore()) {
      return -1;
    }
    int count = Math.min(length, block.remaining());
    block.get(into, offset, count);
    return count;
  }

  private boolean hasMore() throws InputException {
    while (!block.hasRemaining() && !drained) {
      afterBreak = block.limit() > 0 && block.get(block.limit() - 1) == '\n';
      fillRaw();
      convert();
    }
    return block.hasRemaining();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
