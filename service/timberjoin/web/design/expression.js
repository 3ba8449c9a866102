// Parses a step's formula. A node is `{ number }`, `{ name }`, `{ call, args }`, `{ negated }`
// or `{ operator, left, right }`.

export const PRECEDENCE = { "+": 1, "-": 1, "*": 2, "/": 2, "**": 4 };
const NEGATION = 3;

export function parseExpression(formula) {
  const tokens = formula.match(/\d+\.?\d*(?:e[+-]?\d+)?|\w+|\*\*|\S/g);

  function expression(least = 1) {
    let left = operand();
    while (PRECEDENCE[tokens[0]] >= least) {
      const operator = tokens.shift();
      const right = expression(operator === "**" ? NEGATION : PRECEDENCE[operator] + 1);
      left = { operator, left, right };
    }
    return left;
  }

  function operand() {
    const token = tokens.shift();
    if (token === "-") return { negated: expression(NEGATION) };
    if (token === "(") return list()[0];
    if (/^\d/.test(token)) return { number: Number(token) };
    if (tokens[0] !== "(") return { name: token };
    tokens.shift();
    return { call: token, args: list() };
  }

  function list() {
    const items = [expression()];
    while (tokens.shift() === ",") items.push(expression());
    return items;
  }

  return expression();
}
