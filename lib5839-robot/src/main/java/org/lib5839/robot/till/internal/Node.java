package org.lib5839.robot.till.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One event, command, option or expression of a program.
 *
 * @param line where it was read, from 1, or 0 if it was not
 * @param fields a string for each of {@link Form#fields}
 * @param inputs an expression for each of {@link Form#inputs}
 * @param otherwise the commands after {@code else}
 */
public record Node(
    Form form,
    int line,
    List<String> fields,
    List<Node> inputs,
    List<Node> options,
    List<Node> body,
    List<Node> otherwise) {
  public Node {
    fields = List.copyOf(fields);
    inputs = List.copyOf(inputs);
    options = List.copyOf(options);
    body = List.copyOf(body);
    otherwise = List.copyOf(otherwise);
  }

  /** Makes a node with no options and no commands inside. */
  public static Node of(Form form, int line, List<String> fields, List<Node> inputs) {
    return new Node(form, line, fields, inputs, List.of(), List.of(), List.of());
  }

  /** Returns one of its fields. */
  public String field(int index) {
    return fields.get(index);
  }

  /** Returns whether one of its fields is a certain word. */
  public boolean says(int index, String word) {
    return fields.get(index).equals(word);
  }

  /** Returns one of its options, if it has it. */
  public Optional<Node> option(Form kind) {
    return options.stream().filter(option -> option.form == kind).findFirst();
  }

  /** Returns the number in an input that holds plain digits. */
  public double constant(int index) {
    return Double.parseDouble(inputs.get(index).field(0));
  }

  /** Returns itself and everything inside it, in the order of the text. */
  public Stream<Node> all() {
    return Stream.concat(
        Stream.of(this),
        Stream.of(inputs, options, body, otherwise).flatMap(List::stream).flatMap(Node::all));
  }

  int depth() {
    return 1 + inputs.stream().mapToInt(Node::depth).max().orElse(0);
  }
}
