package dev.rotable.studies.internal;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Tells one build of Rotable from another, which the version number does not in a checkout. */
final class Build {
  /**
   * The checksums of all of Rotable's classes and SQL files. The command's manifest is among them,
   * and names each library with its version. If they cannot be listed, no other process shares it.
   */
  static final String ID = id(Build.class.getClassLoader());

  private Build() {}

  static String id(ClassLoader classes) {
    List<String> checksums = new ArrayList<>();
    try {
      for (URL place : Collections.list(classes.getResources("dev/rotable"))) {
        if (place.openConnection() instanceof JarURLConnection jar) {
          jar.getJarFile().stream()
              .forEach(entry -> checksums.add(entry.getName() + entry.getCrc()));
        } else {
          try (Stream<Path> files = Files.walk(Path.of(place.toURI()))) {
            files.filter(Files::isRegularFile).map(LastAnalysis::checksum).forEach(checksums::add);
          }
        }
      }
    } catch (IOException | URISyntaxException | FileSystemNotFoundException cannotList) {
      checksums.clear();
    }
    Collections.sort(checksums);
    return checksums.isEmpty() ? UUID.randomUUID().toString() : checksums.toString();
  }
}
