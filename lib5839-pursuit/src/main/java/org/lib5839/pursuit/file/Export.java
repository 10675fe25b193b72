package org.lib5839.pursuit.file;

import java.util.List;

/**
 * Paths written in another tool's format.
 *
 * @param text the file's content, to be saved as UTF-8 with no byte-order mark
 * @param losses what the format could not carry, in words for the user
 */
public record Export(String text, List<String> losses) {
  public Export {
    losses = List.copyOf(losses);
  }
}
