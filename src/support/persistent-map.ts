interface Entry<T> {
  readonly key: string;
  readonly value: T;
  /** When the key was first set. */
  readonly order: number;
}

type Bucket<T> = readonly Entry<T>[];
type Branch<T> = readonly (Bucket<T> | undefined)[];

const WIDTH = 64;

/** The branch and the bucket within it, by FNV-1a. */
function placeOf(key: string): [number, number] {
  let hash = 0x811c9dc5;
  for (let index = 0; index < key.length; index++) hash = Math.imul(hash ^ key.charCodeAt(index), 0x01000193);
  return [(hash >>> 20) % WIDTH, (hash >>> 8) % WIDTH];
}

function replaced<Item>(items: readonly Item[], index: number, item: Item): Item[] {
  const copy = items.slice();
  copy[index] = item;
  return copy;
}

/** A map that never changes. A changed copy shares all but one bucket with it. It lists keys in the order they came. */
export class PersistentMap<T> implements ReadonlyMap<string, T> {
  private constructor(
    private readonly branches: readonly (Branch<T> | undefined)[],
    readonly size: number,
    private readonly added: number,
  ) {}

  static from<T>(entries: Iterable<readonly [string, T]> = []): PersistentMap<T> {
    if (entries instanceof PersistentMap) return entries as PersistentMap<T>;
    let map = new PersistentMap<T>([], 0, 0);
    for (const [key, value] of entries) map = map.with(key, value);
    return map;
  }

  get(key: string): T | undefined {
    if (this.size === 0) return undefined;
    const [branch, bucket] = placeOf(key);
    return this.branches[branch]?.[bucket]?.find((entry) => entry.key === key)?.value;
  }

  has(key: string): boolean {
    return this.get(key) !== undefined;
  }

  /** With a key set, or removed. */
  with(key: string, value: T | undefined): PersistentMap<T> {
    const [branch, bucket] = placeOf(key);
    const before = this.branches[branch]?.[bucket] ?? [];
    const order = before.find((entry) => entry.key === key)?.order ?? this.added;
    const after = before.filter((entry) => entry.key !== key);
    if (value !== undefined) after.push({ key, value, order });
    const branches = replaced(this.branches, branch, replaced(this.branches[branch] ?? [], bucket, after));
    return new PersistentMap(branches, this.size + after.length - before.length, this.added + 1);
  }

  /** What must be set or removed in `other` to make this. It costs only as much as the two do not share. */
  changesFrom(other: PersistentMap<T>): [key: string, value: T | undefined][] {
    const changes: Entry<T | undefined>[] = [];
    for (let branch = 0; branch < WIDTH; branch++) {
      const [ours, theirs] = [this.branches[branch], other.branches[branch]];
      for (let bucket = 0; ours !== theirs && bucket < WIDTH; bucket++) {
        if (ours?.[bucket] === theirs?.[bucket]) continue;
        for (const entry of ours?.[bucket] ?? []) if (other.get(entry.key) !== entry.value) changes.push(entry);
        for (const entry of theirs?.[bucket] ?? [])
          if (!this.has(entry.key)) changes.push({ ...entry, value: undefined });
      }
    }
    return changes.sort((a, b) => a.order - b.order).map(({ key, value }) => [key, value]);
  }

  private asMap(): Map<string, T> {
    const entries = this.branches.flatMap((branch) => branch ?? []).flatMap((bucket) => bucket ?? []);
    return new Map(entries.sort((a, b) => a.order - b.order).map(({ key, value }) => [key, value]));
  }

  entries(): MapIterator<[string, T]> {
    return this.asMap().entries();
  }

  keys(): MapIterator<string> {
    return this.asMap().keys();
  }

  values(): MapIterator<T> {
    return this.asMap().values();
  }

  forEach(visit: (value: T, key: string, map: ReadonlyMap<string, T>) => void): void {
    for (const [key, value] of this) visit(value, key, this);
  }

  [Symbol.iterator](): MapIterator<[string, T]> {
    return this.entries();
  }
}
