package net.tinyos.message;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import mate.wire.Bytes;
import mate.wire.Packet;
import net.tinyos.packet.BuildSource;
import net.tinyos.packet.PhoenixSource;
import net.tinyos.util.Messenger;
import net.tinyos.util.PrintStreamMessenger;
import org.jspecify.annotations.Nullable;

/**
 * Sends messages to a mote and delivers its messages to listeners, as the class of TinyOS does.
 * While the mote is away it says so to the messenger and keeps trying. Once there is a listener,
 * its thread keeps the program alive until {@code getSource().shutdown()}.
 */
public class MoteIF {
  public static final int TOS_BCAST_ADDR = Packet.BROADCAST;

  private static final int POLL_MS = 100;

  private record Registration(Message template, MessageListener listener) {}

  private final PhoenixSource source;
  private final List<Registration> registrations = new CopyOnWriteArrayList<>();
  private final AtomicBoolean started = new AtomicBoolean();

  /** Connects to what MOTECOM names. */
  public MoteIF() {
    this(BuildSource.makePhoenix(PrintStreamMessenger.err));
  }

  /** Connects to what MOTECOM names. */
  public MoteIF(@Nullable Messenger messenger) {
    this(BuildSource.makePhoenix(messenger));
  }

  /** Takes messages of every group, whichever is given. */
  public MoteIF(@Nullable Messenger messenger, int group) {
    this(messenger);
  }

  public MoteIF(PhoenixSource source) {
    this.source = source;
  }

  /** Takes messages of every group, whichever is given. */
  public MoteIF(PhoenixSource source, int group) {
    this(source);
  }

  public PhoenixSource getSource() {
    return source;
  }

  /** Begins to receive. Registering a listener does that too. */
  public void start() {
    if (!started.getAndSet(true)) {
      new Thread(this::deliver, "MoteIF").start();
    }
  }

  public void registerListener(Message template, MessageListener listener) {
    registrations.add(new Registration(template, listener));
    start();
  }

  public void deregisterListener(Message template, MessageListener listener) {
    registrations.removeIf(
        each -> each.listener().equals(listener) && each.template().amType() == template.amType());
  }

  public void send(int to, Message message) throws IOException {
    Bytes payload =
        Bytes.of(message.dataGet())
            .slice(message.baseOffset(), message.baseOffset() + message.dataLength());
    source.link().send(new Packet(to, message.amType(), payload));
  }

  private void deliver() {
    while (!source.link().isClosed()) {
      source.link().receive(POLL_MS).ifPresent(this::dispatch);
    }
  }

  /** A packet that is shorter than its class is padded with zeros, not dropped. */
  private void dispatch(Packet packet) {
    for (Registration each : registrations) {
      if (each.template().amType() == packet.am()) {
        Message message =
            each.template()
                .clone(Math.max(each.template().dataLength(), packet.payload().length()));
        message.dataSet(packet.payload().toArray());
        try {
          each.listener().messageReceived(packet.destination(), message);
        } catch (RuntimeException e) {
          // A listener's fault is shown as an uncaught one is, but the other messages still come.
          Thread.currentThread()
              .getUncaughtExceptionHandler()
              .uncaughtException(Thread.currentThread(), e);
        }
      }
    }
  }
}
