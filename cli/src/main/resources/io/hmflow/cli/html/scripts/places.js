// A position is a line and a column, in code points, packed into one number that sorts.
// A place is a file and the positions from `start` up to, but without, `end`.

const COLUMNS = 2 ** 26;

export const position = (line, column) => line * COLUMNS + column;
export const lineOf = (at) => Math.floor(at / COLUMNS);
export const columnOf = (at) => at % COLUMNS;

export const columnsIn = (text) => (/[\ud800-\udbff]/.test(text) ? [...text] : text).length;

export const placeIn = (file, line, column, moreLines, endColumn) =>
  ({ file, start: position(line, column), end: position(line + moreLines, endColumn) });

export const encloses = (outer, inner) =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end;

/** Of the items whose places enclose `place`, the smallest. */
export function innermost(items, place) {
  let best;
  for (const item of items) {
    if (encloses(item.place, place) && (!best || encloses(best.place, item.place))) best = item;
  }
  return best;
}

export const placeName = (place) => (place ? `${place.file.name}:${lineOf(place.start)}` : "library");
