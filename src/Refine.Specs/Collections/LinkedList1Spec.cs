using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(LinkedList<>))]
public static class LinkedList1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static LinkedList<T> New() => throw null!;

    [return: Refine("Fresh(v) && v.Count == collection.Count()")]
    public static LinkedList<T> New(IEnumerable<T> collection) => throw null!;

    [NoThrow]
    public static int get_Count(LinkedList<T> self) => throw null!;

    [NoThrow]
    [return: Refine("(v == null) == (self.Count == 0)")]
    public static LinkedListNode<T> get_First([Keeps] LinkedList<T> self) => throw null!;

    [NoThrow]
    [return: Refine("(v == null) == (self.Count == 0)")]
    public static LinkedListNode<T> get_Last([Keeps] LinkedList<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1")]
    public static LinkedListNode<T> AddFirst([Keeps] LinkedList<T> self, [Keeps] T value) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1")]
    public static LinkedListNode<T> AddLast([Keeps] LinkedList<T> self, [Keeps] T value) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException)), Writes("self")]
    [Requires("self.Count > 0")]
    [Ensures("self.Count == old(self.Count) - 1")]
    public static void RemoveFirst(LinkedList<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException)), Writes("self")]
    [Requires("self.Count > 0")]
    [Ensures("self.Count == old(self.Count) - 1")]
    public static void RemoveLast(LinkedList<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(LinkedList<T> self) => throw null!;
}
