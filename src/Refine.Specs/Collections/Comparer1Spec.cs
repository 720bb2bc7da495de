using System;
using System.Collections.Generic;

namespace Refine.Specs;

[SpecFor(typeof(Comparer<>))]
public static class Comparer1Spec<T>
{
    [NoThrow]
    public static Comparer<T> get_Default() => throw null!;
}
