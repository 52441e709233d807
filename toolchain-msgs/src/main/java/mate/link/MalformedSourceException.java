package mate.link;

/** Text that names no source at all. */
public final class MalformedSourceException extends LinkException {
  private static final long serialVersionUID = 1;

  MalformedSourceException(String problem, String advice) {
    super(problem, advice);
  }
}
