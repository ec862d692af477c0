/**
 * V8 forgets a class's layout when a full garbage collection finds no instance, and with it all code that was optimised
 * for that layout. An idle page has such collections, so the next click would run unoptimised. One instance prevents it.
 * That instance must have every field that the others ever get.
 */
export function keepOptimised(instance: object): void {
  Object.assign(instance.constructor, { instance });
}
