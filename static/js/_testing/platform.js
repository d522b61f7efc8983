// What browsers have and goja lacks, as far as the pure modules use it.

globalThis.console = { log: (...values) => globalThis.host.log(values.join(" ")) };

URL.canParse ??= (text, base) => {
  try {
    return Boolean(new URL(text, base));
  } catch {
    return false;
  }
};

Map.groupBy ??= (items, keyOf) => {
  const groups = new Map();
  for (const [i, item] of [...items].entries()) {
    const key = keyOf(item, i);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
};
