package net.tinyos.packet;

import mate.link.Source;
import net.tinyos.util.Messenger;
import org.jspecify.annotations.Nullable;

/** Names the source for a {@link net.tinyos.message.MoteIF}. */
public final class BuildSource {
  private BuildSource() {}

  /** The source that MOTECOM names, or else a forwarder on this computer. */
  public static PhoenixSource makePhoenix(@Nullable Messenger messenger) {
    return makePhoenix(Source.motecom().orElse(Source.FORWARDER), messenger);
  }

  public static PhoenixSource makePhoenix(String source, @Nullable Messenger messenger) {
    return new PhoenixSource(source, messenger == null ? text -> {} : messenger);
  }
}
