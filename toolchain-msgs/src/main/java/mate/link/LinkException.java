package mate.link;

import java.io.IOException;

/** A mote that cannot be reached, and what to do about it. */
public class LinkException extends IOException {
  private static final long serialVersionUID = 1;

  private final String advice;

  public LinkException(String problem, String advice) {
    super(problem);
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }
}
