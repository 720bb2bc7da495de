using System;
using System.Buffers;

namespace Refine.Specs;

[SpecFor(typeof(SearchValues<>))]
public static class SearchValues1Spec<T> where T : IEquatable<T>
{
    [NoThrow]
    public static bool Contains(SearchValues<T> self, T value) => throw null!;
}
