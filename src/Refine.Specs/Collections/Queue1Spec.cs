using System;
using System.Collections.Generic;

namespace Refine.Specs;

// Positions follow the order of enumeration: the head is at 0.
[SpecFor(typeof(Queue<>))]
public static class Queue1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Queue<T> New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Queue<T> New([NonNegative] int capacity) => throw null!;

    [return: Refine("Fresh(v) && v.Count == collection.Count()")]
    [return: Refine("v.All(x => collection.Any(y => x == y))")]
    public static Queue<T> New(IEnumerable<T> collection) => throw null!;

    [NoThrow]
    public static int get_Count(Queue<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1 && self[self.Count - 1] == item")]
    [Ensures("Forall(0, old(self.Count), i => self[i] == old(self[i]))")]
    public static void Enqueue(Queue<T> self, [Keeps] T item) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException)), Writes("self")]
    [Requires("self.Count > 0")]
    [Ensures("self.Count == old(self.Count) - 1 && v == old(self[0])")]
    [Ensures("Forall(0, self.Count, i => self[i] == old(self[i + 1]))")]
    public static T Dequeue(Queue<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count > 0")]
    [return: Refine("v == self[0]")]
    public static T Peek(Queue<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == (old(self.Count) > 0) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("Implies(v, result == old(self[0]))")]
    [Ensures("Forall(0, self.Count, i => self[i] == old(self[i + 1]))")]
    public static bool TryDequeue(Queue<T> self, out T result) => throw null!;

    [NoThrow]
    [Ensures("v == (self.Count > 0)")]
    [Ensures("Implies(v, result == self[0])")]
    public static bool TryPeek(Queue<T> self, out T result) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(Queue<T> self, T item) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(Queue<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Count")]
    [return: Refine("Forall(0, self.Count, i => v[i] == self[i])")]
    public static T[] ToArray(Queue<T> self) => throw null!;

    [NoThrow]
    public static void TrimExcess(Queue<T> self) => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("v >= capacity")]
    public static int EnsureCapacity(Queue<T> self, [NonNegative] int capacity) => throw null!;
}
