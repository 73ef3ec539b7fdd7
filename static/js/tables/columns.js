// Reads the rows that ziggu/site/columns.py packed.

const ZERO = 48;

export function unpacked({ columns, choices, words }) {
  for (const [key, spelled] of Object.entries(words)) {
    let short = "";
    columns[key][0] = columns[key][0].map((text) => {
      short = short.slice(0, text.charCodeAt(0) - ZERO) + text.slice(1);
      return short.replace(/./gs, (letter) => spelled[letter.charCodeAt(0) - ZERO]);
    });
  }

  function cell(key, rank) {
    const [values, chooser] = columns[key] ?? [[]];
    return values[chooser === undefined ? rank : choices[chooser].charCodeAt(rank) - ZERO];
  }

  /** The cells whose keys start with `prefix`, without it. */
  function group(prefix) {
    const keys = Object.keys(columns).filter((key) => key.startsWith(prefix));
    return (rank) => Object.fromEntries(keys.map((key) => [key.slice(prefix.length), cell(key, rank)]));
  }

  return { cell, pose: group("pose "), aim: group("aim "), states: columns.state[0] };
}
