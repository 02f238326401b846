package dev.clipspace.processor.testing;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Validates WGSL with naga, the shader compiler of wgpu and Firefox. */
public final class Naga {
  private Naga() {}

  /** Validates each module on its own. */
  public static Tools.Result validate(List<String> modules) {
    try {
      Path folder = Files.createTempDirectory(Path.of("target"), "wgsl");
      for (int i = 0; i < modules.size(); i++) {
        Files.writeString(folder.resolve(i + ".wgsl"), modules.get(i));
      }
      return NodeJs.run("naga.mjs", "naga-wasm", folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void assertAllCompile(List<String> snippets) {
    assertThat(snippets).isNotEmpty();
    Tools.Result result = validate(snippets);
    assertWithMessage(result.output()).that(result.exitCode()).isEqualTo(0);
  }
}
