package dev.arcbreak.deps;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * What one POM says, by itself, of where things are.
 *
 * @param classes the folder of its main classes
 * @param sources the folder of its main sources
 * @param modules the POMs of its modules, those of every profile included
 */
record Pom(Path folder, Path classes, Path sources, List<Path> modules) {
  private static final String BUILD = "/project/build/directory";
  private static final String CLASSES = "/project/build/outputDirectory";
  private static final String SOURCES = "/project/build/sourceDirectory";
  private static final Set<String> MODULES =
      Set.of("/project/modules/module", "/project/subprojects/subproject");
  private static final int DEEPEST = 200;

  static Pom read(Path file) throws IOException {
    Path folder = file.resolveSibling(".").normalize();
    Map<String, String> settings = new HashMap<>();
    List<Path> modules = new ArrayList<>();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // Maven knows HTML's entities, and they stand in names of people, never in paths.
    factory.setProperty(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, false);
    try (InputStream in = Files.newInputStream(file)) {
      XMLStreamReader xml = factory.createXMLStreamReader(Decoding.reader(in));
      String path = "";
      for (int depth = 0; xml.hasNext(); ) {
        int event = xml.next();
        if (event == XMLStreamConstants.END_ELEMENT) {
          path = depth-- > DEEPEST ? path : path.substring(0, path.lastIndexOf('/'));
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          String inner = path + "/" + xml.getLocalName();
          if (MODULES.contains(inner.replace("/profiles/profile", ""))) {
            Path module = folder.resolve(xml.getElementText().strip()).normalize();
            modules.add(Files.isRegularFile(module) ? module : module.resolve("pom.xml"));
          } else if (Set.of(BUILD, CLASSES, SOURCES).contains(inner)) {
            settings.put(
                inner, xml.getElementText().strip().replaceAll("\\$\\{(project\\.)?basedir}", "."));
          } else if (++depth <= DEEPEST) {
            path = inner;
          }
        }
      }
    } catch (XMLStreamException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNumber();
      throw new BytecodeException(file + line + ": the XML is malformed; see if Maven reads it");
    }
    String classes =
        settings
            .getOrDefault(CLASSES, "${project.build.directory}/classes")
            .replace("${project.build.directory}", settings.getOrDefault(BUILD, "target"));
    Path sources = folder.resolve(settings.getOrDefault(SOURCES, "src/main/java"));
    return new Pom(folder, folder.resolve(classes).normalize(), sources, modules);
  }
}
