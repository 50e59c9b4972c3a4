package dev.rotable.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.List;

/** The styles and scripts that every page carries within it. */
final class Assets {
  private static final Layout FILES = Layout.read("assets.yaml");
  private static final List<String> SCRIPTS =
      List.of(
          Resources.text(FILES.text("echarts")),
          "(() => {\n'use strict';\n" + joined("scripts", "script/%s.js") + "})();");

  private Assets() {}

  static String style() {
    return joined("styles", "style/%s.css");
  }

  static List<String> scripts() {
    return SCRIPTS;
  }

  /** The content security policy: no script but these runs, and nothing is fetched. */
  static String policy() {
    return "default-src 'none'; base-uri 'none'; form-action 'none'; img-src data:;"
        + " style-src 'unsafe-inline'; script-src "
        + SCRIPTS.stream().map(Assets::hash).collect(joining(" "));
  }

  private static String joined(String list, String pattern) {
    return FILES.texts(list).stream()
        .map(name -> Resources.text(pattern.replace("%s", name)))
        .collect(joining("\n"));
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
