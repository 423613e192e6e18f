// Dates as numbers, and an axis for them. web/pictures/axis.py is its twin, and says why.

export const MONTH = 31,
  YEAR = 372;
const DATE = /^(-?\d{1,6})(?:-(0[1-9]|1[0-2])(?:-(0[1-9]|[12]\d|3[01]))?(?!\d))?(?!\d)/;
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const STEPS = [
  MONTH,
  3 * MONTH,
  6 * MONTH,
  ...[0, 1, 2, 3, 4, 5, 6].flatMap((power) => [1, 2, 5].map((n) => YEAR * n * 10 ** power)),
];
const MAX_TICKS = 8,
  MAX_PERIODS = 80,
  REFORM = 1583;

export const floored = (day, step) => Math.floor(day / step) * step;

function dayOf(text, isEnd) {
  const found = DATE.exec(text);
  if (!found || (found[0].length < 3 && found[0] !== text)) return null;
  const year = Number(found[1]),
    month = found[2] ?? (isEnd ? 12 : 1),
    day = found[3] ?? (isEnd ? 31 : 1);
  return (year > 0 ? year : year - 1) * YEAR + (month - 1) * MONTH + (day - 1);
}

/** As in teigraph/search/julian.py. */
function julianYear(text, isEnd) {
  const found = /^(-?\d{4})-(01|12)-(\d\d)$/.exec(text);
  if (!found) return null;
  const isDecember = found[2] === "12",
    before = Number(found[1]) - (isDecember ? 0 : 1);
  const shift = Math.floor(before / 100) - Math.floor(before / 400) - (isEnd ? 3 : 2);
  return Math.abs(shift) <= 30 && shift === found[3] - (isDecember ? 32 : 1)
    ? before + (isEnd ? 0 : 1)
    : null;
}

export function daysOf(...bounds) {
  const years = bounds.map((text, n) => julianYear(text, n === 1));
  const isWhole =
    !years.includes(null) || years.every((year, n) => (year === null ? !bounds[n] : year < REFORM));
  return bounds.map((text, n) => dayOf(isWhole ? String(years[n] ?? "") : text, n === 1));
}

export function yearName(day) {
  const year = Math.floor(day / YEAR);
  return year < 0 ? `${-year} BCE` : String(year || 1);
}

export const dayName = (day, step) =>
  step >= YEAR ? yearName(day) : `${MONTHS[Math.floor((day - floored(day, YEAR)) / MONTH)]} ${yearName(day)}`;

export function stepName(step) {
  const [count, unit] = step >= YEAR ? [step / YEAR, "year"] : [step / MONTH, "month"];
  return count === 1 ? `one ${unit}` : `${count} ${unit}s`;
}

export function axisOver(low, high) {
  const tick = STEPS.find((step) => floored(high, step) - floored(low, step) < MAX_TICKS * step);
  const period = STEPS.find(
    (step) => tick % step === 0 && floored(high, step) - floored(low, step) < MAX_PERIODS * step,
  );
  const start = floored(low, period),
    end = floored(high, period) + period;
  return {
    start,
    end,
    tick,
    period,
    share: (day) => Math.min(1, Math.max(0, (day - start) / (end - start))),
  };
}
