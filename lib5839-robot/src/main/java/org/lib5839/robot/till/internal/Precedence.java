package org.lib5839.robot.till.internal;

/** How tightly each kind of expression binds, loosest first. */
enum Precedence {
  OR,
  AND,
  NOT,
  COMPARISON,
  SUM,
  PRODUCT,
  SIGN,
  ATOM;

  static Precedence of(Node node) {
    return of(node.form(), node.fields().isEmpty() ? "" : node.field(0));
  }

  static Precedence of(Form form, String operator) {
    return switch (form) {
      case LOGIC -> operator.equals("or") ? OR : AND;
      case NOT -> NOT;
      case COMPARE -> COMPARISON;
      case ARITHMETIC -> operator.equals("+") || operator.equals("-") ? SUM : PRODUCT;
      case NEGATE -> SIGN;
      default -> ATOM;
    };
  }

  boolean isLooserThan(Precedence other) {
    return compareTo(other) < 0;
  }
}
