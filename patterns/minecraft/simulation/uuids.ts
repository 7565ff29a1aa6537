/** A well-formed uuid that depends on the text alone, so that a simulated player has the same one in every run. */
export function uuidFor(text: string): string {
  let digits = "";
  for (let round = 0, hash = 0x811c9dc5; round < 4; round++) {
    for (const character of `${round}${text}`) hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
    digits += ((hash ^ (hash >>> 13)) >>> 0).toString(16).padStart(8, "0");
  }
  return digits.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, "$1-$2-4$3-a$4-$5");
}
