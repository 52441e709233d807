package mate.e2e;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A random TinyScript program, made together with its meaning: each piece of text comes with a
 * function that evaluates it. It shares nothing with the compiler.
 */
final class RandomScript {
  private static final int UNSET = 0;
  private static final int INTEGER = 1;
  private static final int READING = 2;
  private static final List<String> SCALARS = List.of("a", "b", "c", "s", "t");
  private static final List<String> COUNTERS = List.of("i", "u", "k");
  private static final List<String> OPERATORS =
      List.of("+ + + - - * * / % & | # ^ = <> < <= > >= and or xor eqv imp".split(" "));
  private static final List<Integer> EDGES =
      List.of(
          0, 1, 2, 7, 8, 16, 63, 64, 127, 128, 255, 256, 257, 512, 1023, 1024, 16384, 32767, 32768,
          65535, 65280);

  private record Value(int type, int number) {}

  private record Term(String text, Supplier<Value> value) {}

  private record Step(String text, Runnable effect) {}

  private static final class Fault extends RuntimeException {
    Fault(String cause) {
      super(cause);
    }
  }

  final String text;
  final List<List<Integer>> output = new ArrayList<>();
  final List<String> errors = new ArrayList<>();

  private final Random random;
  private final boolean risky;
  private final Map<String, Value> variables = new HashMap<>();
  private final List<Integer> buffer = new ArrayList<>();

  RandomScript(long seed) {
    random = new Random(new SplittableRandom(seed).nextLong());
    risky = random.nextInt(4) == 0;
    List.of("a", "b", "c", "i", "k").forEach(name -> variables.put(name, integer(0)));
    List<Step> steps = new ArrayList<>();
    for (String name : risky ? List.of("a") : List.of("a", "b", "s", "t", "u")) {
      steps.add(assignment(name, literal()));
    }
    for (int i = 0; i < 4; i++) {
      steps.add(append(literal()));
    }
    steps.add(block(3 + random.nextInt(6), 0));
    steps.add(new Step("uart(q);\n", () -> output.add(List.copyOf(buffer))));
    SCALARS.forEach(
        name ->
            steps.add(
                print(
                    new Term(
                        "int(" + name + " + 0)",
                        () -> integer(add(read(name), integer(0)).number())))));
    Step all = sequence(steps);
    text =
        "private a; private b; private c; private i; private k; shared s; shared t; shared u;"
            + " buffer q; buffer o;\n"
            + all.text();
    try {
      all.effect().run();
    } catch (Fault fault) {
      errors.add(fault.getMessage());
    }
  }

  private static Value integer(int number) {
    return new Value(INTEGER, (short) number);
  }

  private static void require(boolean holds, String cause) {
    if (!holds) {
      throw new Fault(cause);
    }
  }

  private static int number(Value value) {
    require(value.type() == INTEGER, "TYPE_CHECK");
    return value.number();
  }

  private Value read(String name) {
    return variables.getOrDefault(name, new Value(UNSET, 0));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static Step sequence(List<Step> steps) {
    return new Step(
        steps.stream().map(Step::text).collect(joining()),
        () -> steps.forEach(step -> step.effect().run()));
  }

  private Step block(int length, int depth) {
    return sequence(IntStream.range(0, length).mapToObj(unused -> statement(depth)).toList());
  }

  private Step statement(int depth) {
    String name = pick(SCALARS);
    return switch (random.nextInt(depth < COUNTERS.size() ? 11 : 7)) {
      case 0, 1 -> assignment(name, term(3));
      case 2 -> assignment(name, binary(pick(List.of("+", "-")), variable(name), literal()));
      case 3 -> print(integerTerm(3));
      case 4 -> store(index(), integerTerm(2));
      case 5 ->
          sequence(
              List.of(
                  append(integerTerm(2)),
                  assignment(name, binary(pick(OPERATORS), term(1), tail()))));
      case 6 ->
          risky
              ? assignment(name, new Term("light()", () -> new Value(READING, 512)))
              : assignment(name, term(1));
      case 7, 8 -> choice(depth);
      default -> loop(depth);
    };
  }

  private Step assignment(String name, Term term) {
    return new Step(
        name + " = " + term.text() + ";\n",
        () -> {
          Value value = term.value().get();
          require(value.type() != UNSET, "TYPE_CHECK");
          variables.put(name, value);
        });
  }

  private Step print(Term term) {
    return new Step(
        "o = " + term.text() + "; uart(o);\n",
        () -> output.add(List.of(term.value().get().number())));
  }

  private Step append(Term term) {
    return new Step(
        "q[] = " + term.text() + ";\n",
        () -> {
          int value = number(term.value().get());
          require(buffer.size() < 10, "BUFFER_OVERFLOW");
          buffer.add(value);
        });
  }

  private Step store(Term index, Term term) {
    return new Step(
        "q[" + index.text() + "] = " + term.text() + ";\n",
        () -> {
          int value = number(term.value().get());
          int at = number(index.value().get());
          require(at >= 0 && at < 10, "INDEX_OUT_OF_BOUNDS");
          while (buffer.size() <= at) {
            buffer.add(0);
          }
          buffer.set(at, value);
        });
  }

  private Step choice(int depth) {
    Term condition =
        random.nextBoolean() ? term(2) : binary(pick(OPERATORS.subList(13, 24)), term(1), term(1));
    Step then = block(1 + random.nextInt(2), depth + 1);
    Step otherwise = block(random.nextInt(2), depth + 1);
    return new Step(
        "if "
            + condition.text()
            + " then\n"
            + then.text()
            + (otherwise.text().isEmpty() ? "" : "else\n")
            + otherwise.text()
            + "end if\n",
        () -> (number(condition.value().get()) != 0 ? then : otherwise).effect().run());
  }

  private Step loop(int depth) {
    String name = COUNTERS.get(depth);
    int start = pick(List.of(0, 0, 0, 1, -2, 254, 1000));
    int step = pick(List.of(1, 1, 1, 2, -1, 200));
    Term bound =
        depth > 0 && start == 0 && step > 0 && random.nextBoolean()
            ? binary("&", variable(COUNTERS.get(0)), constant(3))
            : constant(start + step * random.nextInt(4));
    int form = random.nextInt(3);
    Term test =
        binary(step > 0 ? (form == 2 ? ">" : "<") : (form == 2 ? "<" : ">"), variable(name), bound);
    Step first = assignment(name, constant(start));
    Step body = block(1 + random.nextInt(2), depth + 1);
    String header =
        form == 0
            ? " to " + bound.text() + " step " + step
            : " step " + step + (form == 1 ? " while " : " until ") + test.text();
    return new Step(
        "for " + name + " = " + start + header + "\n" + body.text() + "next " + name + "\n",
        () -> {
          first.effect().run();
          do {
            body.effect().run();
            variables.put(name, integer(read(name).number() + step));
          } while ((test.value().get().number() != 0) != (form == 2));
        });
  }

  private static Term constant(int number) {
    return new Term(number < 0 ? "(" + number + ")" : "" + number, () -> integer(number));
  }

  private Term literal() {
    return constant(
        random.nextBoolean()
            ? pick(EDGES)
            : random.nextBoolean() ? random.nextInt(20) - 6 : random.nextInt(65536));
  }

  private Term variable(String name) {
    return new Term(name, () -> read(name));
  }

  private Term index() {
    return switch (random.nextInt(risky ? 3 : 2)) {
      case 0 -> constant(random.nextInt(4));
      case 1 -> binary("&", term(1), constant(3));
      default -> variable(pick(COUNTERS));
    };
  }

  private Term tail() {
    return new Term("q[]", () -> integer(buffer.remove(buffer.size() - 1)));
  }

  private Term integerTerm(int depth) {
    return risky ? binary("*", term(depth - 1), literal()) : term(depth);
  }

  private Term term(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 13)) {
      case 0 -> literal();
      case 1, 2, 3 -> variable(pick(SCALARS));
      case 4 -> variable(pick(COUNTERS));
      case 5 -> entry(index());
      case 6 ->
          random.nextInt(3) == 0
              ? new Term("bsize(q)", () -> integer(buffer.size()))
              : unary(term(depth - 1));
      default ->
          binary(
              pick(OPERATORS),
              term(depth - 1),
              random.nextInt(3) == 0 ? literal() : term(depth - 1));
    };
  }

  private Term entry(Term index) {
    return new Term(
        "q[" + index.text() + "]",
        () -> {
          int at = number(index.value().get());
          require(at >= 0 && at < buffer.size(), "INDEX_OUT_OF_BOUNDS");
          return integer(buffer.get(at));
        });
  }

  private Term unary(Term operand) {
    String operator = pick(List.of("-", "~", "not "));
    return new Term(
        "(" + operator + operand.text() + ")",
        () -> {
          int number = number(operand.value().get());
          return integer(
              operator.equals("-")
                  ? -number
                  : operator.equals("~") ? ~number : number == 0 ? 1 : 0);
        });
  }

  private Term binary(String operator, Term left, Term given) {
    boolean guarded = operator.matches("[/%]") && !risky && !given.text().matches("[1-9]\\d*");
    Term right = guarded ? binary("|", given, constant(1 << random.nextInt(9))) : given;
    return new Term(
        "(" + left.text() + " " + operator + " " + right.text() + ")",
        () -> apply(operator, left.value().get(), right.value().get()));
  }

  private static Value add(Value left, Value right) {
    if ((left.type() == UNSET) != (right.type() == UNSET)) {
      return left.type() == UNSET ? right : left;
    }
    return integer(number(left) + number(right));
  }

  private static Value apply(String operator, Value left, Value right) {
    if (operator.equals("+")) {
      return add(left, right);
    }
    if (operator.matches("=|<>")) {
      require(left.type() == right.type(), "TYPE_CHECK");
    } else if (operator.matches("[<>]=?")) {
      require(left.type() == right.type() && left.type() != UNSET, "INVALID_TYPE");
    } else {
      require(left.type() == INTEGER && right.type() == INTEGER, "TYPE_CHECK");
    }
    int x = left.number();
    int y = right.number();
    require(y != 0 || !operator.matches("[/%]"), "ARITHMETIC");
    return integer(
        switch (operator) {
          case "-" -> x - y;
          case "*" -> x * y;
          case "/" -> x / y;
          case "%" -> x % y;
          case "&" -> x & y;
          case "|" -> x | y;
          case "#" -> x ^ y;
          case "^" -> IntStream.range(0, y & 0xFFFF).reduce(1, (product, unused) -> product * x);
          default -> holds(operator, x, y) ? 1 : 0;
        });
  }

  private static boolean holds(String operator, int x, int y) {
    return switch (operator) {
      case "=" -> x == y;
      case "<>" -> x != y;
      case "<" -> x < y;
      case "<=" -> x <= y;
      case ">" -> x > y;
      case ">=" -> x >= y;
      case "and" -> x != 0 && y != 0;
      case "or" -> x != 0 || y != 0;
      case "xor" -> (x != 0) != (y != 0);
      case "eqv" -> (x != 0) == (y != 0);
      default -> x == 0 || y != 0;
    };
  }
}
