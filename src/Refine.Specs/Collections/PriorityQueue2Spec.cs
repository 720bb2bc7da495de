using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(PriorityQueue<,>))]
public static class PriorityQueue2Spec<TElement, TPriority>
{
    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static PriorityQueue<TElement, TPriority> New() => throw null!;

    [NoThrow, Throws(typeof(ArgumentOutOfRangeException))]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static PriorityQueue<TElement, TPriority> New([NonNegative] int initialCapacity) => throw null!;

    [NoThrow]
    [return: Refine("Fresh(v) && v.Count == 0")]
    public static PriorityQueue<TElement, TPriority> New([Keeps] IComparer<TPriority> comparer) => throw null!;

    [NoThrow]
    public static int get_Count(PriorityQueue<TElement, TPriority> self) => throw null!;

    [Writes("self")]
    [Ensures("self.Count == old(self.Count) + 1")]
    public static void Enqueue(
        PriorityQueue<TElement, TPriority> self,
        [Keeps] TElement element,
        [Keeps] TPriority priority) => throw null!;

    [Throws(typeof(InvalidOperationException)), Writes("self")]
    [Requires("self.Count > 0")]
    [Ensures("self.Count == old(self.Count) - 1")]
    public static TElement Dequeue(PriorityQueue<TElement, TPriority> self) => throw null!;

    [NoThrow, Throws(typeof(InvalidOperationException))]
    [Requires("self.Count > 0")]
    public static TElement Peek(PriorityQueue<TElement, TPriority> self) => throw null!;

    [Writes("self")]
    [Ensures("v == (old(self.Count) > 0) && self.Count == old(self.Count) - (v ? 1 : 0)")]
    public static bool TryDequeue(PriorityQueue<TElement, TPriority> self, out TElement element, out TPriority priority) => throw null!;

    [NoThrow]
    [Ensures("v == (self.Count > 0)")]
    public static bool TryPeek(PriorityQueue<TElement, TPriority> self, out TElement element, out TPriority priority) => throw null!;

    [NoThrow, Writes("self")]
    [Ensures("self.Count == 0")]
    public static void Clear(PriorityQueue<TElement, TPriority> self) => throw null!;
}
