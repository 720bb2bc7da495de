using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IEqualityComparer<>))]
public static class IEqualityComparer1Spec<T>
{
    public static bool Equals(IEqualityComparer<T> self, T x, T y) => throw null!;

    public static int GetHashCode(IEqualityComparer<T> self, T obj) => throw null!;
}
