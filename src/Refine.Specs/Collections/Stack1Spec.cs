using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(Stack<>))]
public static class Stack1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Stack<T> New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static Stack<T> New([NonNegative] int capacity) => throw null!;

    [return: Refine("Fresh(v) && v.Count == collection.Count()")]
    public static Stack<T> New(IEnumerable<T> collection) => throw null!;

    [NoThrow]
    public static int get_Count(Stack<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1")]
    [Ensures("self.All(x => x == item || old(self.Any(y => x == y)))")]
    public static void Push(Stack<T> self, [Keeps] T item) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException)), Writes("self")]
    [Requires("self.Count > 0")]
    [Ensures("self.Count == old(self.Count) - 1")]
    [Ensures("old(self).Any(y => v == y)")]
    [Ensures("self.All(x => old(self.Any(y => x == y)))")]
    public static T Pop(Stack<T> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count > 0")]
    [return: Refine("self.Any(y => v == y)")]
    public static T Peek(Stack<T> self) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("v == (old(self.Count) > 0) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    [Ensures("Implies(v, old(self).Any(y => result == y))")]
    [Ensures("self.All(x => old(self.Any(y => x == y)))")]
    public static bool TryPop(Stack<T> self, out T result) => throw null!;

    [NoThrow]
    [Ensures("v == (self.Count > 0)")]
    [Ensures("Implies(v, self.Any(y => result == y))")]
    public static bool TryPeek(Stack<T> self, out T result) => throw null!;

    [NoThrow]
    [return: Refine("Implies(v, self.Count > 0)")]
    public static bool Contains(Stack<T> self, T item) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(Stack<T> self) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Length == self.Count")]
    [return: Refine("v.All(x => self.Any(y => x == y))")]
    public static T[] ToArray(Stack<T> self) => throw null!;

    [NoThrow]
    public static void TrimExcess(Stack<T> self) => throw null!;
}
