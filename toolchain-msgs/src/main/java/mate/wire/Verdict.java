package mate.wire;

import java.util.Arrays;
import java.util.Optional;

/** What a mote made of a capsule that it received whole. */
public enum Verdict {
  OTHER_VM(1, "it was compiled for another VM than the one on the mote"),
  BAD_SEAL(2, "its seal does not match its contents"),
  BAD_CODE(3, "its code did not pass the mote's verifier"),
  TOO_LARGE(4, "it is larger than the mote's capsules"),
  ACCEPTED(5, "it runs as soon as the capsules injected with it are there too"),
  RUNNING(6, "it and the capsules injected with it are live"),
  /** Answers a version request that has a payload. The version is the VM's fingerprint. */
  IDENTITY(7, "this is the mote's VM, and the cause says whether it has a key");

  private final int code;
  private final String meaning;

  Verdict(int code, String meaning) {
    this.code = code;
    this.meaning = meaning;
  }

  public int code() {
    return code;
  }

  public String meaning() {
    return meaning;
  }

  public static Optional<Verdict> of(int code) {
    return Arrays.stream(values()).filter(reason -> reason.code == code).findFirst();
  }
}
