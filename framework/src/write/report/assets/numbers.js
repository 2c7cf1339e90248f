// Cells as numbers and as text.

const isNumber = (cell) => /^-?\d/.test(cell);
const holdsNumbers = (column) => ["rank", "number", "rise"].includes(column.kind);

// A word among numbers, such as "none", stands for what no number reaches.
function numberIn(cell) {
  if (!isNumber(cell)) return Infinity;
  const [numerator, denominator = 1] = cell.split("/");
  return numerator / denominator;
}

// As the program rounds for a page: four digits, but none is dropped before the point below a
// million.
const rounded = (() => {
  const format = (options) => new Intl.NumberFormat("en", options).format;
  const small = format({ maximumSignificantDigits: 4 });
  const whole = format({ maximumFractionDigits: 0 });
  const large =
    format({ maximumSignificantDigits: 4, notation: "compact", compactDisplay: "long" });
  return (value) => {
    const size = Math.abs(value);
    if (size >= 1e15) return Number(value.toPrecision(4)).toExponential().replace("+", "");
    return (size >= 1e6 ? large : size >= 1e3 ? whole : small)(value);
  };
})();

function shown(cell, column, isExact = false) {
  if (!holdsNumbers(column) || !isNumber(cell)) return cell;
  const withSeparators = (digits) => digits.replace(/\B(?=(\d{3})+$)/g, ",");
  const text = isExact ? cell.replace(/\d+/, withSeparators) : rounded(numberIn(cell));
  return column.kind === "rise" && cell !== "0" ? `+${text}` : text;
}
