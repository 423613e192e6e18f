// Ranges of years, as in teigraph/search/years.py. -44 is 44 BCE, and there is no year 0.
const BEYOND = 1e6;
const MAX_STEPS = 12;

/** [first, last] from 1700..1799, 1700.., ..1799 or 1750; null from anything else. */
export function readYears(value) {
  const [, first, last] =
    /^(-?\d{1,6})?\.\.(-?\d{1,6})?$/.exec(value.includes("..") ? value : `${value}..${value}`) ?? [];
  const [low, high] = [Number(first ?? -BEYOND), Number(last ?? BEYOND)].sort((a, b) => a - b);
  return (first || last) && (low || high) ? [low || 1, high || -1] : null;
}

export const endsOf = (years) => years.map((year) => (Math.abs(year) < BEYOND ? String(year) : ""));

const nameOf = (year) => (year < 0 ? `${-year} BCE` : year < 1000 ? `${year} CE` : String(year));

export function labelOf(years) {
  const [first, last] = endsOf(years);
  if (!first || !last) return first ? `from ${nameOf(years[0])}` : `until ${nameOf(years[1])}`;
  if (years[0] < 0 && years[1] > 0) return `${nameOf(years[0])} – ${last} CE`;
  return first === last ? nameOf(years[1]) : `${Math.abs(years[0])}–${nameOf(years[1])}`;
}

/** Round ranges within the chosen ones, as values of a facet. A period is [first, last, hits]. */
export function steps(periods, chosen) {
  const low = chosen.length ? Math.min(...chosen.map(([first]) => first)) : -BEYOND;
  const high = chosen.length ? Math.max(...chosen.map(([, last]) => last)) : BEYOND;
  for (let round = 0; ; round++) {
    const size = [1, 2, 5][round % 3] * 10 ** Math.floor(round / 3);
    const found = new Map();
    for (const [first, last, hits] of periods) {
      const end = Math.floor(Math.min(last, high) / size);
      for (
        let step = Math.floor(Math.max(first, low) / size);
        step <= end && found.size <= MAX_STEPS;
        step++
      ) {
        found.set(step, (found.get(step) ?? 0) + hits);
      }
    }
    if (found.size > MAX_STEPS) continue;
    return [...found]
      .filter(([step]) => step || size > 1)
      .sort(([a], [b]) => a - b)
      .map(([step, count]) => {
        const years = [Math.max(step * size, low) || 1, Math.min(step * size + size - 1, high)];
        return { value: endsOf(years).join(".."), label: labelOf(years), count };
      });
  }
}
