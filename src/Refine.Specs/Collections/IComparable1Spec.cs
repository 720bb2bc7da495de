using System;

namespace Refine.Specs;

[SpecFor(typeof(IComparable<>))]
public static class IComparable1Spec<T>
{
    public static int CompareTo(IComparable<T> self, T other) => throw null!;
}
