/** A doubly linked list. An array or a `Set` would not remove from the front and the middle in constant time. */

export interface Link<A> {
  readonly value: A
  previous: Link<A> | undefined
  next: Link<A> | undefined
}

export class Queue<A> {
  first: Link<A> | undefined = undefined
  private last: Link<A> | undefined = undefined

  push(value: A): Link<A> {
    const link: Link<A> = { value, previous: this.last, next: undefined }
    if (this.last === undefined) this.first = link
    else this.last.next = link
    return (this.last = link)
  }

  /** The link must be in this queue. It forgets its neighbours, so that whoever holds it keeps nothing else alive. */
  remove(link: Link<A>): A {
    const { previous, next } = link
    if (previous === undefined) this.first = next
    else previous.next = next
    if (next === undefined) this.last = previous
    else next.previous = previous
    link.previous = link.next = undefined
    return link.value
  }
}
