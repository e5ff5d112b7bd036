/**
 * The `Symbol.hasInstance` of a class whose objects are known by a brand, so that those of other copies of its package
 * count too. A subclass inherits the method, and is asked in the ordinary way.
 */
export function isInstance(asked: object, Base: object, value: unknown, isBranded: boolean): boolean {
  return asked === Base ? isBranded : Function.prototype[Symbol.hasInstance].call(asked, value);
}
