using System;
using System.Collections.Concurrent;

namespace Refine.Specs;

// Other threads change this collection by design, so nothing is promised about its count.
[SpecFor(typeof(ConcurrentQueue<>))]
public static class ConcurrentQueue1Spec<T>
{
    [NoThrow]
    [return: Refine("Fresh(v)")]
    public static ConcurrentQueue<T> New() => throw null!;

    [NoThrow, Writes("self")]
    public static void Enqueue(ConcurrentQueue<T> self, [Keeps] T item) => throw null!;

    [NoThrow, Writes("self")]
    public static bool TryDequeue(ConcurrentQueue<T> self, out T result) => throw null!;

    [NoThrow, Writes("self")]
    public static void Clear(ConcurrentQueue<T> self) => throw null!;
}
