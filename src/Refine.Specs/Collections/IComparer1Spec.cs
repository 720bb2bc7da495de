using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(IComparer<>))]
public static class IComparer1Spec<T>
{
    public static int Compare(IComparer<T> self, T x, T y) => throw null!;
}
