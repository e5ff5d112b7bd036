import { show } from '@heddle/native/internal';
import { Unsendable } from '../table/row.ts';

/** Which of a value's objects hold which, by position. A writer keeps one only if some class has an `encode`. */
export class ObjectGraph {
  /** The instances that went through `encode`. */
  readonly encoded = new Map<number, object>();
  readonly #children: (number[] | undefined)[] = [];

  link(parent: number, child: number): void {
    this.#children[parent] ??= [];
    this.#children[parent].push(child);
  }

  /**
   * The positions of `encoded`, each after all that its data leads to. This is Tarjan's search for strongly connected
   * components, which finds them in that order, with a stack in place of recursion.
   * @throws `Unsendable` if an instance's data leads back to it
   */
  decodeOrder(): number[] {
    const order: number[] = [];
    /** The objects whose component is not complete, and where each object is among them. Infinity once it has left. */
    const open: number[] = [];
    const rank: number[] = [];
    const visit = (object: number) => {
      rank[object] = open.push(object) - 1;
      return { object, lowest: rank[object], children: (this.#children[object] ?? []).values() };
    };
    for (const path = [visit(0)]; path.length > 0; ) {
      const top = path.at(-1)!;
      const child = top.children.next().value;
      if (child === undefined) {
        path.pop();
        if (top.lowest < rank[top.object]!) path.at(-1)!.lowest = Math.min(path.at(-1)!.lowest, top.lowest);
        else this.#complete(open.splice(top.lowest), rank, order);
      } else if (rank[child] === undefined) {
        path.push(visit(child));
      } else {
        top.lowest = Math.min(top.lowest, rank[child]);
      }
    }
    return order;
  }

  #complete(component: number[], rank: number[], order: number[]): void {
    for (const object of component) {
      rank[object] = Infinity;
      const instance = this.encoded.get(object);
      if (!instance) continue;
      if (component.length > 1 || this.#children[object]?.includes(object)) {
        const problem =
          'whose encode gives data that leads back to it, and decode cannot make a cycle. Leave that link out.';
        throw new Unsendable(instance, show(instance), problem);
      }
      order.push(object);
    }
  }
}
