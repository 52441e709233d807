package net.tinyos.packet;

import java.io.IOException;
import mate.link.PatientLink;
import mate.link.Source;
import net.tinyos.util.Messenger;

/** A source that is opened again whenever it fails. */
public final class PhoenixSource {
  private final PatientLink link;

  PhoenixSource(String source, Messenger messenger) {
    try {
      link = new PatientLink(Source.parse(source), null, messenger::message);
    } catch (IOException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  /** Does nothing: every source of this library comes back by itself. */
  public void setResurrection() {}

  /** Closes the source, which ends the thread that delivers its messages. */
  public void shutdown() {
    link.close();
  }

  /** For this library's own use. */
  public PatientLink link() {
    return link;
  }
}
