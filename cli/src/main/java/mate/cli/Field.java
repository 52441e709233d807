package mate.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import mate.diagnostic.Failure;
import mate.script.Programs;
import mate.script.Script;
import mate.vm.Vm;

/** The motes behind the studio. One thread owns their link, and does all that is asked of them. */
abstract class Field implements AutoCloseable {
  static final int POLL_MS = 20;

  final Vm vm;
  final Journal journal;
  final Events events;

  private final BlockingQueue<FutureTask<?>> requests = new LinkedBlockingQueue<>();
  private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
  private volatile boolean running = true;
  private volatile Programs record;

  Field(Vm vm, Programs record) {
    this.vm = vm;
    this.record = record;
    journal = new Journal(vm);
    events = new Events(vm, () -> this.record, journal::add, diagnostic -> {});
  }

  abstract boolean isSimulated();

  /** Pairs of motes that hear each other, where that is known. */
  abstract List<List<Integer>> links();

  /** Lets a little time pass. */
  abstract void advance() throws IOException;

  /** Gives the version that was installed. */
  abstract long install(List<Script> scripts) throws IOException;

  abstract boolean apply(String action, JsonNode arguments) throws IOException;

  abstract void release();

  Programs record() {
    return record;
  }

  void setRecord(Programs programs) {
    record = programs;
  }

  void begin() {
    Thread thread = new Thread(this::work, "field");
    thread.setDaemon(true);
    thread.start();
  }

  private void work() {
    try {
      while (running) {
        Runnable request = requests.poll();
        if (request != null) {
          request.run();
        } else {
          advance();
        }
      }
    } catch (IOException | RuntimeException e) {
      journal.setTrouble(String.valueOf(Console.asFailure(e).getMessage()).strip());
    } finally {
      running = false;
      release();
      requests.forEach(request -> request.cancel(false));
      stopped.complete(true);
    }
  }

  private <T> T ask(Callable<T> work) {
    FutureTask<T> request = new FutureTask<>(work);
    requests.add(request);
    if (!running) {
      request.cancel(false);
    }
    try {
      return request.get();
    } catch (ExecutionException e) {
      throw Console.asFailure(Objects.requireNonNullElse(e.getCause(), e));
    } catch (InterruptedException | CancellationException e) {
      throw Failure.environment("the motes have stopped", "start the studio again");
    }
  }

  long inject(List<Script> scripts) {
    return ask(() -> install(scripts));
  }

  void control(String action, JsonNode arguments) {
    if (!ask(() -> apply(action, arguments))) {
      throw Failure.usage(
          "these motes cannot do that", "only simulated motes can be stopped or given readings");
    }
  }

  @Override
  public void close() {
    running = false;
    stopped.join();
  }
}
