/**
 * What only a host on Node can give an engine.
 * @module skriptkit/node
 */
import { createRequire } from "node:module";
import type { MemoryGauge } from "../runtime/memory.js";

const MEGABYTE = 2 ** 20;

/** The rest is for the engine's reserve, for a list that is copied as it grows, and for the collector to work in. */
const SHARE = 0.55;

/** An engine reads its gauge only once scripts have taken some megabytes, and most never do. */
const builtIn = <Module>(name: string): Module => createRequire(process.execPath)(name);

/** The room for objects that last. V8 tells only its sum with that for young ones, which differs between versions. */
function oldSpaceOf(v8: typeof import("node:v8")): number {
  const flags = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  const megabytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ]([1-9]\d*)/g)].at(-1)?.[1];
  return Math.min(Number(megabytes ?? Infinity) * MEGABYTE, v8.getHeapStatistics().heap_size_limit);
}

/** Node has no call for a collection, but a context that is made while this flag is on gets one. */
function findCollector(v8: typeof import("node:v8")): () => void {
  if (globalThis.gc) return globalThis.gc;
  v8.setFlagsFromString("--expose-gc");
  const collect = builtIn<typeof import("node:vm")>("node:vm").runInNewContext("gc");
  v8.setFlagsFromString("--no-expose-gc");
  return collect;
}

class NodeHeap implements MemoryGauge {
  private module: typeof import("node:v8") | undefined = undefined;
  private size: number | undefined = undefined;
  private collect: (() => void) | undefined = undefined;

  get limit(): number {
    this.size ??= oldSpaceOf(this.v8);
    return SHARE * this.size;
  }

  estimate(): number {
    return this.v8.getHeapStatistics().used_heap_size;
  }

  measure(): number {
    this.collect ??= findCollector(this.v8);
    this.collect();
    return this.estimate();
  }

  private get v8(): typeof import("node:v8") {
    this.module ??= builtIn<typeof import("node:v8")>("node:v8");
    return this.module;
  }
}

/** The heap of this thread, for an engine's `heap` option. Scripts are refused once a little over half of it is in use. */
export function nodeHeap(): MemoryGauge {
  return new NodeHeap();
}
